#!/usr/bin/env bash
# Installs, from Debian, the outside programs that the checks use. Building and running Inventory needs none of them.
set -euo pipefail
packages=(
  mypy node-typescript chromium fonts-dejavu-core time sqlite3 gdal-bin proj-bin cdo netcdf-bin
  python3-gdal python3-geopandas python3-jsonschema python3-netcdf4 python3-pyproj python3-rtree python3-scipy python3-shapely
  munge slurm-client slurmctld slurmd
)

# dpkg-query fails on a package that it has never heard of, so each is asked for alone and only its words count.
installed() { [[ $(dpkg-query -W -f='${db:Status-Status}' "$1" 2>/dev/null) == installed ]]; }

missing=()
for package in "${packages[@]}"; do
  installed "$package" || missing+=("$package")
done
((${#missing[@]} > 0)) || exit 0

echo "Installing ${missing[*]}"
as_root=()
((EUID == 0)) || as_root=(sudo)
"${as_root[@]}" apt-get update -qq
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
