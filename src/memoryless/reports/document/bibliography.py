"""The works in data/references.bib, formatted once by Typst for the PDFs, pages and manual."""

import re
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache
from xml.etree import ElementTree

from memoryless.errors import InputError
from memoryless.reports.document.compiler import compiled
from memoryless.storage.locations import PROJECT

BIBLIOGRAPHY = PROJECT / "data/references.bib"


@dataclass(frozen=True)
class Run:
    """A stretch of a reference in one style. A DOI has the `address` that it links to."""

    text: str
    italic: bool = False
    address: str = ""


@dataclass(frozen=True)
class Work:
    """`authors` and `year` are what a sentence cites it by; `runs` make up its full reference."""

    key: str
    authors: str
    year: str
    runs: tuple[Run, ...]

    @property
    def text(self) -> str:
        return "".join(run.text for run in self.runs)


@cache
def works() -> dict[str, Work]:
    """By key, in the alphabetical order of a list of references."""
    [page] = compiled("bibliography.typ", "", "html", BIBLIOGRAPHY.read_text(encoding="utf-8"))
    [body] = re.findall(r"<body>.*</body>", page.decode(), re.DOTALL)
    root = ElementTree.fromstring(body)
    citations = {_target(citation): citation for citation in root.iterfind("p")}
    found = {}
    for reference in root.iter("li"):
        citation = citations[reference.attrib["id"]]
        key = citation.attrib["data-key"]
        authors, _, year = "".join(citation.itertext()).removesuffix(")").rpartition(" (")
        found[key] = Work(key, authors.replace(" & ", " and "), year, _runs(reference))
    return found


def work(key: str) -> Work:
    check_key(key)
    return works()[key]


def check_key(key: str) -> None:
    """It formats no reference, because every start of the workflow checks the editions' keys."""
    if key not in _keys():
        nearest = ", ".join(get_close_matches(key, _keys(), n=3, cutoff=0))
        raise InputError(
            f"No work in the bibliography has the key {key!r}. The nearest keys are {nearest}. "
            "A work that is not in the bibliography can be written out under `references`."
        )


@cache
def _keys() -> list[str]:
    return re.findall(r"(?m)^@\w+\{([^,]+),", BIBLIOGRAPHY.read_text(encoding="utf-8"))


def _target(citation: ElementTree.Element) -> str:
    """The id of the reference that a citation links to."""
    return next(citation.iter("a")).attrib["href"].removeprefix("#")


def _runs(reference: ElementTree.Element) -> tuple[Run, ...]:
    runs = [Run(reference.text or "")]
    for part in reference:
        runs.append(Run("".join(part.itertext()), part.tag == "em", part.get("href", "")))
        runs.append(Run(part.tail or ""))
    return tuple(run for run in runs if run.text)
