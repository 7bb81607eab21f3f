"""Write a paper's report."""

from pathlib import Path

from memoryless.files import read_json, write_text
from memoryless.pipeline.job import run
from memoryless.reports.paper import paper_page
from memoryless.reports.provenance import provenance


def main(
    audit: Path,
    derivation: Path,
    auditor: Path,
    figures: Path,
    datasets: list,
    summaries: list[Path],
    sources: list[Path],
    config: dict,
    output: Path,
) -> None:
    page = paper_page(
        read_json(audit),
        derivation=read_json(derivation),
        auditor=read_json(auditor),
        figures={path.stem: path.read_text(encoding="utf-8") for path in figures.glob("*.svg")},
        datasets={d["name"]: d | read_json(s) for d, s in zip(datasets, summaries, strict=True)},
        provenance=provenance(config, sources),
    )
    write_text(output, page)


if __name__ == "__main__":
    run(main)
