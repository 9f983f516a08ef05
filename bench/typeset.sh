#!/bin/sh
# The typesetter: a 100-page document beside Typst, and one ten times as long.
exec python3 "$(dirname "$0")/typeset.py"
