#!/usr/bin/env bash
# Adds an EF Core migration after a change to the store's model. Usage: scripts/add-migration.sh NAME
set -euo pipefail
cd "$(dirname "$0")/.."
name=${1:?Name the migration, as in AddFactorSets}

# The project takes in the design-time tools only while Migrating is set.
dotnet tool restore
Migrating=true dotnet restore src/Inventory
Migrating=true dotnet ef migrations add "$name" --project src/Inventory --output-dir Store/Migrations
dotnet restore src/Inventory

# The tool writes public classes with a byte-order mark; they are no part of the library's public face.
perl -pi -e 's/^\xEF\xBB\xBF//; s/\r$//; s/public partial class/internal partial class/' \
  src/Inventory/Store/Migrations/*.cs
