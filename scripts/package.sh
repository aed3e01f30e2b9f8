#!/usr/bin/env bash
# Builds the packages into artifacts/.
# Usage: scripts/package.sh [tool | library | linux-x64]...    With no argument, all three.
set -euo pipefail
cd "$(dirname "$0")/.."

(($# > 0)) || set -- tool library linux-x64
for package; do
  if ! [[ $package =~ ^(tool|library|linux-x64)$ ]]; then
    echo "package.sh: there is no package \"$package\". Choose tool, library or linux-x64." >&2
    exit 2
  fi
done

for package; do
  out=artifacts/$package
  rm -rf "$out"
  case $package in
    tool) dotnet pack src/Inventory.Cli -o "$out" -v quiet ;;
    library) dotnet pack src/Inventory -o "$out" -v quiet ;;
    linux-x64)
      dotnet publish src/Inventory.Cli -r linux-x64 --self-contained -o "$out" -v quiet
      tar -czf artifacts/inventory-linux-x64.tar.gz -C artifacts linux-x64
      ;;
  esac
  echo "Built $out"
done
