"""Writes docs/references.md from the bibliography. Run it with `python -m`."""

import re

from memoryless.reports.document.bibliography import BIBLIOGRAPHY, Run, works
from memoryless.storage.files import write_text
from memoryless.storage.locations import PROJECT

PAGE = PROJECT / "docs/references.md"

_INTRODUCTION = """\
# References

<!-- Written from data/references.bib by `python -m memoryless.reports.reference_page`. -->

These are the works that the reports and this manual cite. They are kept in one BibTeX file,
[data/references.bib](../data/references.bib). The key after each reference is the name by which an
[edition](reports.md) cites it.

Apart from the five papers, we have not read these works in full. Each entry was checked against
the papers' own reference lists or a published bibliography, and a detail that we could not confirm
is left out. [Methods](methods.md#statistics) says which test comes from which work, and
[the credits](../data/CREDITS.md) do the same for the datasets."""

# By the `keywords` field of an entry.
_HEADINGS = {
    "paper": "The five papers",
    "test": "Classical tests of exponentiality",
    "rival": "Other tests that the papers compare with",
    "class": "Ageing classes",
    "method": "Statistical methods",
    "data": "Sources of the data",
}


def reference_page() -> str:
    bibtex = BIBLIOGRAPHY.read_text(encoding="utf-8")
    topics = dict(re.findall(r"^@\w+\{(\w+),[^@]*?keywords = \{(\w+)\}", bibtex, re.MULTILINE))
    lists: dict[str, list[str]] = {topic: [] for topic in _HEADINGS}
    for key, work in works().items():
        lists[topics[key]].append(f"- {''.join(map(_markdown, work.runs))} `{key}`")
    sections = ["\n".join([f"## {_HEADINGS[topic]}", "", *lists[topic]]) for topic in lists]
    return "\n\n".join([_INTRODUCTION, *sections]) + "\n"


def _markdown(run: Run) -> str:
    if run.address:
        return f"<{run.address}>"
    return f"*{run.text}*" if run.italic else run.text


if __name__ == "__main__":
    write_text(PAGE, reference_page())
