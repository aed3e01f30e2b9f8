#!/usr/bin/env bash
# Checks the format, style and types of all code, tests included. C#'s analyzers and style rules are part of each build.
# Usage: scripts/lint.sh [--fix]    With --fix, the formatters rewrite the files first.
set -euo pipefail
cd "$(dirname "$0")/.."

if [[ $* != "" && $* != --fix ]]; then
  echo "usage: lint.sh [--fix]" >&2
  exit 2
fi

# list_files ARRAY PATTERN... takes in new files too, but none that is ignored or deleted.
list_files() {
  local -n found=$1
  local file
  while IFS= read -r -d '' file; do
    if [[ -f $file ]]; then found+=("$file"); fi
  done < <(git ls-files -z --cached --others --exclude-standard -- "${@:2}")

  if ((${#found[@]} == 0)); then
    echo "lint.sh: git lists no ${*:2}. Run this in a git checkout." >&2
    exit 2
  fi
}

# check TITLE COMMAND... notes a failure and goes on, so that one run shows them all.
check() {
  echo "-- $1"
  "${@:2}" || failed+=("$1")
}

python_files=()
shell_files=()
page_files=()
list_files python_files '*.py'
list_files shell_files '*.sh' .ci/run
list_files page_files '*.js' '*.ts' '*.css' '*/tsconfig.json'

black=(/usr/bin/python3 -m black --line-length 120)
shfmt=(shfmt --indent 2 --case-indent)

# Prettier takes its width from .editorconfig. npm keeps it in its own cache, outside the checkout.
prettier=(npm exec --yes --prefer-offline --ignore-scripts -- prettier@3.10.3 --arrow-parens avoid --log-level warn)

scripts/install-tools.sh
dotnet tool restore >/dev/null

if [[ $* == --fix ]]; then
  dotnet csharpier format .
  "${black[@]}" --quiet "${python_files[@]}"
  "${shfmt[@]}" --write "${shell_files[@]}"
  "${prettier[@]}" --write "${page_files[@]}"
fi

failed=()
check CSharpier dotnet csharpier check .
check Black "${black[@]}" --check "${python_files[@]}"
check Flake8 /usr/bin/python3 -m flake8 --max-line-length 120 --extend-ignore E203 "${python_files[@]}"
check mypy /usr/bin/python3 -m mypy --config-file scripts/mypy.ini "${python_files[@]}"
check shfmt "${shfmt[@]}" --diff "${shell_files[@]}"
check ShellCheck shellcheck "${shell_files[@]}"
check Prettier "${prettier[@]}" --check "${page_files[@]}"
check TypeScript tsc -p src/Inventory/Report/Page

if ((${#failed[@]} > 0)); then
  echo "lint.sh: failed: ${failed[*]}. To mend the format, run scripts/lint.sh --fix." >&2
  exit 1
fi
