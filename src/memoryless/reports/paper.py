"""A paper's page: its edition, and then the evidence."""

from collections import Counter
from typing import Any

import yaml

from memoryless.audit.results import AuditorRates
from memoryless.reports import paper_tables
from memoryless.reports.document.model import Document, Math, formulas_in
from memoryless.reports.document.print_style import in_print
from memoryless.reports.document.typesetting import draw
from memoryless.reports.edition.corrections import printed_form
from memoryless.reports.edition.material import Material
from memoryless.reports.edition.tables import figure_caption
from memoryless.reports.edition.theory import search_details
from memoryless.reports.page import render
from memoryless.reports.provenance import Provenance
from memoryless.storage.files import plain


def paper_page(
    document: Document, material: Material, auditor: list[AuditorRates], provenance: Provenance
) -> str:
    audit = material.audit
    printed_forms = {
        item.id: Math(rf"\displaystyle {printed_form(statement, item.rows[0])}")
        for statement, item in zip(material.paper.statements, audit.statements, strict=True)
        if item.rows[0].formula
    }
    search = list(search_details(material))
    return render(
        "paper.html",
        home="index.html",
        document=document,
        drawings=draw([*formulas_in([document, search]), *printed_forms.values()]),
        printed_forms=printed_forms,
        paper=audit,
        theorems=material.theorems,
        search=search,
        figures=material.figures,
        datasets=material.datasets,
        has_further_datasets=bool(material.further_datasets),
        auditor=auditor,
        provenance=provenance,
        layout=paper_tables,
        remarks_on=lambda table: Counter(text for cell in table.rows for text in cell.findings),
        figure_caption=figure_caption,
        in_print=in_print,
        as_yaml=_as_yaml,
    )


def _as_yaml(value: Any) -> str:
    return yaml.safe_dump(
        plain(value), default_flow_style=None, sort_keys=False, width=88, allow_unicode=True
    )
