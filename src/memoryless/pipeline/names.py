"""How the names of papers and datasets appear in wildcards, rules and targets."""

import hashlib
import json
import os
import re
from collections.abc import Iterable
from dataclasses import dataclass
from types import SimpleNamespace
from typing import Any

_PLAIN = re.compile(r"[A-Za-z0-9][A-Za-z0-9_-]*")
# Tells the workflow which papers and datasets `memoryless reproduce` was asked for, as JSON.
REQUESTED = "MEMORYLESS_REQUESTED_NAMES"


def key(name: str) -> str:
    """The name itself if a shell would leave it alone, and otherwise a safe word for it."""
    if _PLAIN.fullmatch(name):
        return name
    digest = hashlib.sha256(name.encode(errors="surrogateescape")).hexdigest()[:8]
    words = re.sub("[^A-Za-z0-9]+", "-", name).strip("-")[:40] or "name"
    return f"{words}.{digest}"  # no plain name has a full stop


def one_of(names: Iterable[str]) -> str:
    """A wildcard's constraint."""
    return "|".join(map(re.escape, names)) or "(?!)"


def is_requested(name: str) -> bool:
    """Whether this run needs that paper or dataset. The comparison needs every paper."""
    requested = json.loads(os.environ.get(REQUESTED, "[]"))
    return not requested or name in requested or "comparison" in requested


@dataclass(frozen=True)
class AwkwardName:
    """Fills a rule's one wildcard with a name that cannot be a wildcard's value."""

    wildcard: str
    name: str

    def fill_in(self, items: Any) -> dict[str, Any]:
        """A rule's named inputs, outputs or params."""
        return {label: self.filled(item) for label, item in items.items()}

    def filled(self, item: Any) -> Any:
        """Files in reports/ get the name. Other files, and functions, get its key."""
        from snakemake.io import flag  # slow to import, and needed only within Snakemake

        if callable(item):
            wildcards = SimpleNamespace(**{self.wildcard: key(self.name)})
            return lambda _: item(wildcards)
        if isinstance(item, list):
            return [self.filled(each) for each in item]
        if not isinstance(item, str):
            return item
        is_report = re.search(r"(^|/)reports/(\w+/)?\{", item)
        value = self.name if is_report else key(self.name)
        path = re.sub(rf"\{{{self.wildcard}(,[^}}]*)?\}}", lambda _: value, str(item))
        for mark, setting in getattr(item, "flags", {}).items():  # such as directory()
            path = flag(path, mark, setting)
        return path
