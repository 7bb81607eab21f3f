"""Puts an edition together: the Comment, the paper in its own order, and the errata."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from memoryless.reports.applications.further_datasets import FURTHER_ANCHOR, further_datasets
from memoryless.reports.comment.assembly import Opening
from memoryless.reports.document.latex import prose
from memoryless.reports.document.model import Block, Document, Formula, Paragraph, Section
from memoryless.reports.edition import statistic, theory
from memoryless.reports.edition.corrections import corrections
from memoryless.reports.edition.description import Edition, Entry
from memoryless.reports.edition.efficiency import efficiency
from memoryless.reports.edition.examples import recomputed_examples
from memoryless.reports.edition.listings import listings
from memoryless.reports.edition.material import Material
from memoryless.reports.edition.performance import performance
from memoryless.reports.edition.tables import recomputed_table
from memoryless.reports.edition.written_errata import written_errata

_TOPICS: dict[str, Callable[[Material], Iterable[Block]]] = {
    "class": theory.members,
    "stated": statistic.stated,
    "scale-free": statistic.scale_free,
    "derivation": theory.derivation,
    "efficiency": efficiency,
    "censored-data": statistic.censored_data,
    "censored-forms": statistic.censored_forms,
}


def article(material: Material, edition: Edition, opening: Opening) -> Document:
    rebuilt: list[Block] = [
        Section(section.title, [b for entry in section.entries for b in _entry(material, entry)])
        for section in edition.sections
    ]
    if rebuilt:
        remark = "The words are ours. Equations, theorems, tables and figures keep their numbers."
        rebuilt.insert(0, Paragraph(remark))
    rebuilt += _unplaced(material, edition)
    rebuilt.append(performance(material))
    if material.further_datasets:
        rebuilt.append(further_datasets(material.paper.id, material.further_datasets))
    rebuilt += listings(material)
    errata = corrections(material, written_errata(material, edition.errata))
    return Document(
        f"Comment on the {material.audit.name} test of exponentiality",
        material.audit.citation,
        opening.abstract,
        [
            Section("Comment", opening.sections, "comment"),
            Section("The paper, rebuilt", rebuilt, "rebuilt"),
            Section("Errata", list(errata), "corrections"),
        ],
    )


def for_pdf(document: Document, material: Material) -> Document:
    """The same article, with a long table of further datasets cut short."""

    def cut(block: Block) -> Block:
        if isinstance(block, Section) and block.anchor == FURTHER_ANCHOR:
            return further_datasets(material.paper.id, material.further_datasets, in_pdf=True)
        return block

    parts = [replace(part, blocks=[*map(cut, part.blocks)]) for part in document.parts]
    return replace(document, parts=parts)


def _entry(material: Material, entry: Entry) -> list[Block]:
    blocks: list[Block] = [Paragraph(prose(entry.text))] if entry.text else []
    if entry.formula:
        blocks.append(Formula(entry.formula, entry.number or ""))
    if not entry.theorem:
        return [*blocks, *_results(material, entry.results)]
    in_text = [item.id for item in material.audit.statements]
    others = [name for name in entry.results if name not in in_text]
    return [*theory.theorem(material, entry, blocks), *_results(material, others)]


def _results(material: Material, names: Sequence[str]) -> Iterator[Block]:
    """Topics and tables in the order given; then the examples together, and the statements."""
    audit = material.audit
    tables = {table.id: table for table in audit.tables}
    for name in names:
        if name in _TOPICS:
            yield from _TOPICS[name](material)
        if name in tables:
            yield from recomputed_table(material, tables[name])
    if examples := [example for example in audit.examples if example.id in names]:
        yield recomputed_examples(material, examples)
    yield from theory.statements(material, [each for each in audit.statements if each.id in names])


def _unplaced(material: Material, edition: Edition) -> list[Section]:
    """Whatever the edition gives no place to, in the order usual in such papers."""
    audit = material.audit
    entries = [entry for section in edition.sections for entry in section.entries]
    placed = {name for entry in entries for name in entry.results}
    if entries:
        placed.add("stated")  # the retelling has the paper's own formula

    def rest(*names: str) -> list[Block]:
        return list(_results(material, [name for name in names if name not in placed]))

    def tables(*kinds: str, censored: bool = False) -> list[str]:
        chosen = (each for each in audit.tables if each.kind in kinds)
        return [each.id for each in chosen if bool(each.design.censoring) == censored]

    claims = [
        block
        for label in dict.fromkeys(claim.label for claim in material.theorems.claims)
        if not any(label in (entry.theorem, *entry.claims) for entry in entries)
        for block in _entry(material, Entry(theorem=label))
    ]
    efficiencies, simulated = ("efficiency", "relative-efficiency"), ("critical-values", "power")
    sections = {
        "The class": [] if "class" in placed else [*theory.definition(material), *rest("class")],
        "Further claims" if entries else "Theorems": claims,
        "The test for complete data": rest("stated", "scale-free", "derivation"),
        "Efficiency": rest("efficiency", *tables(*efficiencies)),
        "Critical values and power": rest(*tables(*simulated)),
        "The test for censored data": rest(
            "censored-data", "censored-forms", *tables(*efficiencies, *simulated, censored=True)
        ),
        "Examples": rest(*(example.id for example in audit.examples)),
    }
    return [Section(title, blocks) for title, blocks in sections.items() if blocks]
