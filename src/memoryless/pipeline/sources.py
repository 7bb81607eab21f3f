"""The source files that a rule depends on. Snakemake does not follow imports by itself."""

import re
from functools import cache
from pathlib import Path

from memoryless.storage.locations import PACKAGE, PROJECT

# A pattern rather than `ast`, which would add a third of a second to every start.
_IMPORT = re.compile(r"^\s*from memoryless((?:\.\w+)*) import (\([^)]*\)|.*)", re.MULTILINE)


def script(name: str) -> list[Path]:
    """The script, then every module of the library that it imports, however indirectly."""
    found = [PROJECT / "scripts" / f"{name}.py"]
    for path in found:
        found += [module for module in _imports(path) if module not in found]
    return found


def templates() -> list[Path]:
    return sorted((PACKAGE / "reports/templates").glob("[!.]*[!~]"))


@cache
def _imports(path: Path) -> list[Path]:
    modules = []
    for dotted, names in _IMPORT.findall(path.read_text(encoding="utf-8")):
        home = PACKAGE.joinpath(*dotted.split("."))
        inside = [home / name for name in re.findall(r"\w+", names)] if home.is_dir() else [home]
        modules += [file for stem in inside if (file := stem.with_suffix(".py")).is_file()]
    return list(dict.fromkeys(modules))
