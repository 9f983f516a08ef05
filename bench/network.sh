#!/bin/sh
# The network solver: a 100,000-node grid, and net6 and ctown beside epanet-js.
command -v node >/dev/null || { echo "network: skipped, it needs Node"; exit 0; }
exec node "$(dirname "$0")/network.mjs"
