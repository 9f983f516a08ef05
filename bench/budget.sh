#!/bin/sh
# A typed budget of 1,000 analyses and 6,000 lines, and one ten times as large.
exec python3 "$(dirname "$0")/budget.py"
