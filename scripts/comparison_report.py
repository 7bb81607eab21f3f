"""Draw the comparison's conclusions, and write its page, figures and tables."""

from pathlib import Path

from memoryless.pipeline.job import run
from memoryless.figures.comparison import power_figure, ranking_figure, tuning_figure
from memoryless.reports.comparison import comparison_page, comparison_tables
from memoryless.storage.files import read_json, write_text
from memoryless.studies.comparison import plan
from memoryless.studies.comparison.conclusions import conclude
from memoryless.studies.comparison.efficiencies import Efficiencies
from memoryless.studies.comparison.powers import BatchPower, Powers
from memoryless.studies.comparison.settings import ComparisonSettings


def main(
    batches: list[Path],
    efficiencies: Path,
    papers: list[plan.PaperEntry],
    settings: ComparisonSettings,
    seed: int,
    page: Path,
    figures: Path,
    tables: Path,
) -> None:
    labels, efficiency = plan.labels(papers), read_json(efficiencies, Efficiencies)
    powers = Powers.pooled(
        list(labels), (row for path in batches for row in read_json(path, list[BatchPower]))
    )
    labels[plan.REFERENCE] = "Likelihood ratio, family known"
    found = conclude(powers, efficiency.shares, papers, settings)
    named = list(dict.fromkeys([*(paper.test for paper in papers), plan.COMBINED]))
    drawn = {
        "ranking": ranking_figure(found.ranking, labels, [paper.test for paper in papers]),
        "power": power_figure(powers, labels, named, settings.level),
        "tuning": tuning_figure(efficiency.tuning),
    }
    for name, svg in drawn.items():
        write_text(figures / f"{name}.svg", svg)
    for name, text in comparison_tables(powers, efficiency, found).items():
        write_text(tables / name, text)
    text = comparison_page(
        powers,
        labels=labels,
        efficiency=efficiency,
        found=found,
        settings=settings,
        seed=seed,
        figures=drawn,
        tables=tables.relative_to(page.parent).as_posix(),
    )
    write_text(page, text)


if __name__ == "__main__":
    run(main)
