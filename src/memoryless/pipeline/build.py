"""What the workflow's rules ask about a build. Opening one checks every input description."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

from memoryless.audit.judge.printed import printed_files
from memoryless.errors import InputError
from memoryless.papers import plan
from memoryless.papers.description import Printing
from memoryless.papers.paper import Paper
from memoryless.papers.plan import DerivationDesign, Plan
from memoryless.papers.study_settings import PaperSettings
from memoryless.pipeline.catalogue import Catalogue
from memoryless.pipeline.config import Config, load_config
from memoryless.pipeline.data_folders import BUNDLED_PAPERS, data_folders
from memoryless.reader.datasets import Dataset
from memoryless.reports.edition.description import load_edition
from memoryless.reports.provenance import Provenance, provenance


@dataclass(frozen=True)
class Build:
    config: Config
    datasets: dict[str, Dataset]
    papers: dict[str, Paper]
    printed: dict[str, list[Path]]
    plans: dict[str, dict[str, Plan]]
    left_out: dict[str, InputError]

    def provenance(self, sources: list[Path]) -> Provenance:
        settings = PaperSettings(*(getattr(self.config, f.name) for f in fields(PaperSettings)))
        return provenance(settings, sources)

    def check_bundled_editions(self) -> None:
        """These are long and seldom change, so they are checked only when there is work to do."""
        for name, paper in self.papers.items():
            if name in BUNDLED_PAPERS:
                load_edition(paper)

    def shards(self, paper: str, name: str) -> int:
        runs = max(group.replications for group in self.plans[paper][name].groups)
        return -(-runs // self.config.shard_size)

    def derivation_design(self, paper: str) -> DerivationDesign:
        config = self.config
        return plan.derivation_design(
            self.papers[paper], config.study, config.replications, config.seed
        )

    def datasets_of(self, paper: str) -> list[Dataset]:
        names = dict.fromkeys(example.dataset for example in self.papers[paper].examples)
        return [self.datasets[name] for name in names]

    def sources_of(self, paper: str) -> list[Path]:
        data = [dataset.path for dataset in self.datasets_of(paper)]
        return [self.papers[paper].path, *self.printed[paper], *data]

    def printings(self, paper: str) -> dict[str, dict[str, Printing]]:
        """For each of the paper's datasets, how every paper that prints it does so.

        A user's paper never enters the audit of a bundled one.
        """
        others = [self.papers[name] for name in self.papers if name in BUNDLED_PAPERS]
        if paper not in BUNDLED_PAPERS:
            others = list(self.papers.values())
        return {
            dataset.name: {
                other.name: other.printing(dataset.name)
                for other in others
                if dataset in self.datasets_of(other.id)
                and (self.printed[other.id] or other.id == paper)
            }
            for dataset in self.datasets_of(paper)
        }


def open_build(
    changes: Mapping[str, Any],
    source: Path | str,
    is_needed: Callable[[str], bool] = lambda name: True,
) -> Build:
    """A paper or dataset with a mistake in it stops the build if it `is_needed`, or is left out."""
    config = load_config(changes, source)
    catalogue = Catalogue(data_folders(config.data_folders), config.datasets, is_needed)
    papers = catalogue.papers
    return Build(
        config,
        catalogue.datasets,
        papers,
        {name: printed_files(paper) for name, paper in papers.items()},
        {
            name: plan.plans(paper, config.study, config.replications, config.seed)
            for name, paper in papers.items()
        },
        catalogue.left_out,
    )
