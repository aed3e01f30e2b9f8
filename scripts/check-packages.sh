#!/usr/bin/env bash
# Builds the packages and uses each as a user would, outside the checkout. It clones HEAD, so commit first.
# shellcheck disable=SC2016 # Backticks within single quotes are Markdown's.
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
  echo "check-packages.sh: $1" >&2
  exit 1
}

# build_china NAME COMMAND... builds the China example, and holds its totals against those of Sun et al. (2018).
build_china() {
  local name=$1 folder=$work/china-$1 totals
  shift
  "$@" init "$folder" --example china-2014 >/dev/null
  "$@" build "$folder/inventory.toml" --out "$folder/out" >/dev/null

  totals=$(awk -F, '
    {kg[$2] += $3}
    END {printf "%.0f Gg OC, %.0f Gg EC", kg["OC"] / 1e6, kg["EC"] / 1e6}' "$folder/out/balance.csv")
  [[ $totals == "338 Gg OC, 529 Gg EC" ]] || fail "$name gave $totals."
  echo "$name: $totals (at $SECONDS s)"
}

# installed_from FOLDER PACKAGE compares a package with the copy that NuGet keeps, under its name in lower case.
# The version is the same from one commit to the next, so only the bytes show that no cached package was installed.
installed_from() {
  local folder=$1 package=$2 name=${2##*/}
  cmp -s "$(find "$folder" -name "${name,,}")" "$package" || fail "$folder does not hold $name as it was just built."
}

check_tool() {
  dotnet tool install Inventory.Cli --tool-path tool --source "$root/artifacts/tool" >/dev/null
  installed_from tool "$root"/artifacts/tool/Inventory.Cli.linux-*.nupkg
  build_china tool tool/inventory
}

check_install_from_clone() {
  git clone --quiet "file://$root" clone
  clone/scripts/install.sh --tool-path cloned >/dev/null
  installed_from cloned clone/artifacts/tool/Inventory.Cli.linux-*.nupkg
  build_china clone cloned/inventory
}

check_self_contained() {
  tar -xzf "$root/artifacts/inventory-linux-x64.tar.gz"

  # A launcher that needs .NET takes DOTNET_ROOT before the system's folders, and fails on this one's empty host.
  mkdir -p no-dotnet/host/fxr/10.0.0
  touch no-dotnet/host/fxr/10.0.0/libhostfxr.so
  local without_dotnet=(env -i PATH="$work/no-dotnet" DOTNET_ROOT="$work/no-dotnet")
  if "${without_dotnet[@]}" tool/inventory --version &>/dev/null; then
    fail "the tool found .NET where there should be none."
  fi

  build_china self-contained "${without_dotnet[@]}" LD_DEBUG=files LD_DEBUG_OUTPUT="$work/loaded" linux-x64/inventory
  grep -q libcoreclr loaded.* || fail "the loader did not list the libraries."
  if grep -q libicu loaded.*; then
    fail "the self-contained build loads ICU."
  fi
}

bundled_packages() {
  grep -B 1 '"type": "package"' linux-x64/inventory.deps.json | grep -oP '"\K[^"/]+(?=/)'
}

# The names between backticks in the table of notices. A name may hold a *.
credited_patterns() {
  grep '^|' linux-x64/THIRD-PARTY-NOTICES.md | grep -oP '`\K[\w.*]+(?=`)'
}

# matches_any NAME PATTERN...
matches_any() {
  local pattern
  for pattern in "${@:2}"; do
    # shellcheck disable=SC2053 # The pattern is meant as a glob.
    if [[ $1 == $pattern ]]; then return 0; fi
  done
  return 1
}

check_credits() {
  local credited package
  mapfile -t credited < <(credited_patterns)
  while read -r package; do
    matches_any "$package" "${credited[@]}" ||
      fail "$package is bundled, and THIRD-PARTY-NOTICES.md does not credit it."
  done < <(bundled_packages)
}

# The library goes into a package folder of its own.
# Its dependencies come from the user's, where the build has put them.
write_program_of_the_docs() {
  local users_packages
  users_packages=$(dotnet nuget locals global-packages --list | sed 's/^[^:]*: //')

  mkdir program
  cp "$root/global.json" program
  sed -n '/^```csharp/,/^```$/{/^```/!p}' "$root/docs/install.md" >program/Program.cs
  cat >program/program.csproj <<XML
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <NuGetAudit>false</NuGetAudit>
    <RestorePackagesPath>$work/packages</RestorePackagesPath>
    <RestoreSources>$root/artifacts/library;$users_packages</RestoreSources>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="Inventory.Core" Version="$(tool/inventory --version)" />
  </ItemGroup>
</Project>
XML
}

check_library() {
  local total file
  write_program_of_the_docs
  total=$(dotnet run --project program -- china-tool) || fail "the program of docs/install.md failed: $total"
  installed_from packages "$root"/artifacts/library/*.nupkg
  [[ $total == "529 Gg of EC" ]] || fail "the library gave $total."

  local unpacked=(packages/inventory.core/*)
  for file in lib/net10.0/Inventory.Core.xml README.md LICENSE NOTICE.md; do
    [[ -s ${unpacked[0]}/$file ]] || fail "the library's package lacks $file."
  done
  echo "library: $total (at $SECONDS s)"
}

scripts/package.sh
cd "$work"

# The later checks use what the earlier ones have installed and built.
check_tool
check_install_from_clone
check_self_contained
check_credits
check_library
