#!/bin/sh
set -eu
cd "$(dirname "$0")"
for script in *.R; do [ "$script" = common.R ] || Rscript "$script" > "${script%.R}.txt"; done
for script in *.py; do "${PYTHON:-/usr/bin/python3}" "$script" > "${script%.py}.txt"; done
