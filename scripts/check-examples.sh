#!/usr/bin/env bash
# Checks every example recipe, and each of its scenarios, against its baseline.
# Arguments go to `inventory check`: --update accepts a change.
# Set INVENTORY to a program that is already built, to use that one.
set -euo pipefail
cd "$(dirname "$0")/.."

# scenarios_of RECIPE
scenarios_of() {
  sed -nE 's/^\[scenarios\.([A-Za-z0-9_-]+)\].*/\1/p' "$1"
}

# baseline_of RECIPE SCENARIO is baseline[-RECIPE][-SCENARIO].json beside the recipe. inventory.toml needs no RECIPE.
baseline_of() {
  local recipe=$1 scenario=$2 name
  name=baseline-$(basename "$recipe" .toml)
  echo "$(dirname "$recipe")/${name%-inventory}${scenario:+-$scenario}.json"
}

if [[ -n ${INVENTORY:-} ]]; then
  program=("$INVENTORY")
else
  dotnet build src/Inventory.Cli -c Release -v quiet >&2
  program=(dotnet src/Inventory.Cli/bin/Release/net10.0/inventory.dll)
fi

status=0
for recipe in data/*/*.toml; do
  for scenario in "" $(scenarios_of "$recipe"); do
    baseline=$(baseline_of "$recipe" "$scenario")
    "${program[@]}" check "$recipe" --baseline "$baseline" ${scenario:+--scenario "$scenario"} "$@" || status=1
  done
done
exit $status
