"""Write a paper's report."""

from pathlib import Path

from memoryless.asymptotics.results import Derivation
from memoryless.audit.results import Audit, AuditorRates
from memoryless.papers.study_settings import PaperSettings
from memoryless.pipeline.job import run
from memoryless.reports.paper import paper_page
from memoryless.reports.provenance import provenance
from memoryless.reports.summaries import DatasetSummary
from memoryless.storage.files import read_json, write_text


def main(
    audit: Path,
    derivation: Path,
    auditor: Path,
    figures: Path,
    summaries: list[Path],
    sources: list[Path],
    config: PaperSettings,
    output: Path,
) -> None:
    page = paper_page(
        read_json(audit, Audit),
        derivation=read_json(derivation, Derivation),
        auditor=read_json(auditor, list[AuditorRates]),
        figures={path.stem: path.read_text(encoding="utf-8") for path in figures.glob("*.svg")},
        datasets={d.name: d for d in (read_json(path, DatasetSummary) for path in summaries)},
        provenance=provenance(config, sources),
    )
    write_text(output, page)


if __name__ == "__main__":
    run(main)
