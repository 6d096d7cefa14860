#!/bin/sh
# PYTHON has SciPy, statsmodels and scikit-learn. ARCH_PYTHON has arch, which needs its own versions of NumPy and pandas.
set -eu
cd "$(dirname "$0")"
for script in *.R; do [ "$script" = common.R ] || Rscript "$script" > "${script%.R}.txt"; done
for script in *.py; do
  case "$script" in
    arch*) python="${ARCH_PYTHON:-${PYTHON:-/usr/bin/python3}}" ;;
    *) python="${PYTHON:-/usr/bin/python3}" ;;
  esac
  "$python" "$script" > "${script%.py}.txt"
done
