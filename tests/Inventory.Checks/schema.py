"""Prints what a schema finds wrong in recipes, or in the toml blocks of Markdown pages.

Usage: schema.py SCHEMA FILE...    The last line counts the recipes and blocks that were read.
"""

import importlib
import json
import re
import sys
import tomllib
from pathlib import Path

# Debian's jsonschema comes with no type annotations.
Validator = importlib.import_module("jsonschema").Draft7Validator

TOML_BLOCK = re.compile(r"^```toml\n(.*?)^```", re.DOTALL | re.MULTILINE)


def read_recipes(file: Path) -> list[dict[str, object]]:
    text = file.read_text(encoding="utf-8")
    blocks = TOML_BLOCK.findall(text) if file.suffix == ".md" else [text]
    return [tomllib.loads(block) for block in blocks]


def main(schema_path: Path, files: list[Path]) -> None:
    schema = json.loads(schema_path.read_text(encoding="utf-8"))
    Validator.check_schema(schema)
    for_recipes = Validator(schema)
    for_excerpts = Validator({**schema, "required": []})

    count = 0
    for file in files:
        for recipe in read_recipes(file):
            count += 1
            is_excerpt = file.suffix == ".md" and "format" not in recipe
            validator = for_excerpts if is_excerpt else for_recipes
            for error in validator.iter_errors(recipe):
                key = ".".join(map(str, error.absolute_path))
                print(f"{file.name}: {key}: {error.message}")
    print(count)


if __name__ == "__main__":
    main(Path(sys.argv[1]), [Path(name) for name in sys.argv[2:]])
