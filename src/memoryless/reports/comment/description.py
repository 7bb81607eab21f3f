"""The format of `comment` in edition.yaml. docs/reports.md explains each field."""

from typing import Annotated

from memoryless.papers.paper import Paper
from memoryless.storage.schema import NOT_EMPTY, FileRecord, Parameters, Text


class WrittenTable(FileRecord, frozen=True):
    caption: Text
    header: Annotated[list[str], NOT_EMPTY]
    rows: Annotated[list[list[str]], NOT_EMPTY]


class Term(FileRecord, frozen=True):
    """A value for each unit. One with a `heading`, which is LaTeX, is shown."""

    formula: Text
    heading: Text | None = None


class Calculation(FileRecord, frozen=True):
    """The statistic of a complete sample, by hand. In `statistic` a term stands for its mean."""

    example: Text
    terms: dict[str, Term]
    statistic: Text


class Passage(FileRecord, frozen=True):
    """Printed only if the findings that it `rests_on` and all that it `requires` hold."""

    title: Text | None = None
    proposition: Text | None = None
    proof: Text | None = None
    text: Text | None = None
    steps: list[Text] = []
    table: WrittenTable | None = None
    rests_on: list[Text] = []
    requires: list[Text] = []


class WrittenFor(FileRecord, frozen=True):
    """The `measure` or `weight` of paper.yaml, and the `parameters`, that the text assumes."""

    measure: Text | None = None
    weight: Text | None = None
    parameters: Parameters = {}


class Comment(FileRecord, frozen=True):
    """A generated passage takes the place of any that is left out.

    `works` are keys of the bibliography, and the other two lists are references written as text.
    `ai_written` says that an AI model wrote the edition and transcribed the paper's numbers.
    """

    in_short: Passage | None = None
    abstract: Passage | None = None
    setting: Passage | None = None
    findings: list[Passage] = []
    what_holds: Passage | None = None
    recipe: Passage | None = None
    calculation: Calculation | None = None
    example: Passage | None = None
    limits: Passage | None = None
    works: list[Text] = []
    references: list[Text] = []
    cited_from_paper: list[Text] = []
    written_for: WrittenFor = WrittenFor()
    ai_written: bool = False

    def mismatch(self, paper: Paper) -> str:
        """Why nothing written applies to this paper; empty if it does."""
        assumed, description = self.written_for, paper.description
        for name in ("measure", "weight"):
            written, used = getattr(assumed, name), getattr(description, name) or ""
            if written and "".join(written.split()) != "".join(used.split()):
                return f"the text was written for another {name} than that in paper.yaml"
        for name, written in assumed.parameters.items():
            used = paper.statistic.parameters.get(name)
            if used != written:
                now = f"no {name}" if used is None else f"{name} = {used}"
                return f"the text was written for {name} = {written}, but the paper has {now}"
        return ""

    def without_text(self) -> "Comment":
        return Comment(written_for=self.written_for, ai_written=self.ai_written)
