"""What the workflow's rules ask about a build. Opening one checks every input description."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from memoryless.audit.judge.printed import load_printed, printed_files
from memoryless.audit.rebuild import plan
from memoryless.audit.rebuild.paper import Paper
from memoryless.datasets import Dataset
from memoryless.documents import Document
from memoryless.pipeline.catalogue import data_folders, find_datasets, find_papers
from memoryless.pipeline.config import load_config

_PAPER_SETTINGS = (
    "seed",
    "replications",
    "example_replications",
    "dataset_replications",
    "auditor_trials",
    "study",
)


@dataclass(frozen=True)
class Build:
    config: Document
    datasets: dict[str, Dataset]
    papers: dict[str, Paper]
    printed: dict[str, list[Path]]
    plans: dict[str, dict[str, Document]]

    @property
    def paper_settings(self) -> Document:
        return {key: self.config[key] for key in _PAPER_SETTINGS}

    def shards(self, paper: str, name: str) -> int:
        runs = max(group["replications"] for group in self.plans[paper][name]["groups"])
        return -(-runs // self.config["shard_size"])

    def derivation_design(self, paper: str) -> Document:
        return plan.derivation_design(self.papers[paper], self.config)

    def datasets_of(self, paper: str) -> list[Dataset]:
        names = dict.fromkeys(example.design["dataset"] for example in self.papers[paper].examples)
        return [self.datasets[name] for name in names]

    def sources_of(self, paper: str) -> list[Path]:
        data = [dataset.path for dataset in self.datasets_of(paper)]
        return [self.papers[paper].path, *self.printed[paper], *data]

    def printings(self, paper: str) -> dict[str, Document]:
        """For each of the paper's datasets, how every paper that prints it does so."""
        return {
            dataset.name: {
                other.name: other.document.get("printings", {}).get(dataset.name, {})
                for other in self.papers.values()
                if dataset in self.datasets_of(other.id)
                and (self.printed[other.id] or other.id == paper)
            }
            for dataset in self.datasets_of(paper)
        }


def open_build(changes: Mapping[str, Any], source: Path | str) -> Build:
    config = load_config(changes, source)
    folders = data_folders(config)
    datasets = find_datasets(folders, config["datasets"])
    papers = find_papers(folders, datasets)
    for paper in papers.values():
        load_printed(paper)  # so that a mistake stops the run now, not after the simulations
    return Build(
        config,
        datasets,
        papers,
        {name: printed_files(paper) for name, paper in papers.items()},
        {name: plan.plans(paper, config) for name, paper in papers.items()},
    )
