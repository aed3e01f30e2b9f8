#!/usr/bin/env bash
# Installs, from Debian, the outside programs that the checks use. Building and running Inventory needs none of them.
set -euo pipefail

linters=(black flake8 mypy node-typescript shellcheck shfmt)
programs=(cdo chromium fonts-dejavu-core gdal-bin netcdf-bin proj-bin sqlite3 time)
python_libraries=(python3-{gdal,geopandas,jsonschema,netcdf4,pyproj,rtree,scipy,shapely})
slurm=(munge slurm-client slurmctld slurmd)

# dpkg-query fails on a package that it has never heard of, so each is asked for alone and only its words count.
installed() {
  [[ $(dpkg-query -W -f='${db:Status-Status}' "$1" 2>/dev/null) == installed ]]
}

as_root() {
  if ((EUID == 0)); then
    "$@"
  else
    sudo "$@"
  fi
}

missing=()
for package in "${linters[@]}" "${programs[@]}" "${python_libraries[@]}" "${slurm[@]}"; do
  installed "$package" || missing+=("$package")
done

# A Node.js from elsewhere brings its own npm, and conflicts with Debian's.
command -v npm >/dev/null || missing+=(npm)

((${#missing[@]} > 0)) || exit 0
echo "Installing ${missing[*]}"
as_root apt-get update -qq
as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
