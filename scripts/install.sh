#!/usr/bin/env bash
# Builds the tool from this checkout and installs it, in place of any that is there, even of the same version.
# Usage: scripts/install.sh [--tool-path DIR]    With no argument, as a global tool.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)

(($# > 0)) || set -- --global
if ! [[ $* == --global || ($# == 2 && $1 == --tool-path) ]]; then
  echo "usage: install.sh [--tool-path DIR]" >&2
  exit 2
fi

"$root/scripts/package.sh" tool
if dotnet tool list Inventory.Cli "$@" &>/dev/null; then
  dotnet tool uninstall Inventory.Cli "$@"
fi
dotnet tool install Inventory.Cli "$@" --source "$root/artifacts/tool"
