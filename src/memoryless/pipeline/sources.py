"""The source files that a rule depends on. Snakemake does not follow imports by itself."""

import re
from functools import cache
from pathlib import Path

from memoryless.storage.locations import PACKAGE, PROJECT

# A pattern rather than `ast`, which would add a third of a second to every start.
_IMPORT = re.compile(r"^\s*from memoryless((?:\.\w+)*) import (\([^)]*\)|.*)", re.MULTILINE)
# A bundled file that a module reads, such as the bibliography.
_DATA_FILE = re.compile(r'PROJECT / "(data/[\w/-]+\.\w+)"')


@cache
def sources(script: str) -> list[Path]:
    """The script, every module that it imports however indirectly, and the files those read."""
    found = [PROJECT / "scripts" / f"{script}.py"]
    seen = set(found)
    for path in found:
        found += [module for module in _imports(path) if module not in seen]
        seen.update(_imports(path))
    folders = {path.parent / "templates" for path in found}
    templates = {path for folder in folders for path in folder.glob("[!.]*[!~]")}
    data = {PROJECT / name for path in found for name in _DATA_FILE.findall(_text(path))}
    return found + sorted(templates | data)


@cache
def library() -> list[Path]:
    return sorted(path for path in PACKAGE.rglob("*.py") if PACKAGE / "project" not in path.parents)


@cache
def _text(path: Path) -> str:
    return path.read_text(encoding="utf-8")


@cache
def _imports(path: Path) -> list[Path]:
    modules = [path.parent / "__init__.py"]
    for dotted, names in _IMPORT.findall(_text(path)):
        home = PACKAGE.joinpath(*dotted.split("."))
        inside = [home / name for name in re.findall(r"\w+", names)] if home.is_dir() else [home]
        modules += [stem.with_suffix(".py") for stem in inside]
    # The top package only names what is public.
    return [m for m in dict.fromkeys(modules) if m.is_file() and m != PACKAGE / "__init__.py"]
