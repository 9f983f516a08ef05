#!/usr/bin/env bash
# Whole studies, audits, long profiles and batches.
set -euo pipefail
exec python3 "$(dirname "$0")/studies.py" "$@"
