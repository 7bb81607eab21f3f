"""Puts made-up lifetimes through the tests of a dataset's table."""

from functools import cache

import numpy as np

from memoryless.applications.paper_tests import paper_test
from memoryless.applications.table import CLASSICAL, NullSamples, apply_tests
from memoryless.inference.analysis import table_of
from memoryless.lifedata.lifetime_table import LifetimeTable
from memoryless.lifedata.sample import Lifetimes
from memoryless.lifedata.stored import DatasetAccount, StoredDataset
from memoryless.papers.paper import load_paper
from memoryless.storage.files import write_text
from memoryless.storage.locations import PROJECT

PAPERS = ("odl", "ebul", "nbu2", "ubact", "nrbul")


@cache
def bundled_paper(name):
    return load_paper(PROJECT / f"data/papers/{name}/paper.yaml")


def own_paper(folder, description):
    write_text(folder / "paper.yaml", f"citation: Anon\n{description}\n")
    return load_paper(folder / "paper.yaml")


def applied(times, events=None, *, which=PAPERS, classical=CLASSICAL, runs=999, name="x", **more):
    """The tests of times or of a table, and their rows by name. `which` has papers or names."""
    table = times
    if times is not None and not isinstance(times, LifetimeTable):
        events = np.ones(len(times), bool) if events is None else np.asarray(events, bool)
        table = table_of(Lifetimes(np.asarray(times, float), events, **more), {})
    papers = [bundled_paper(each) if isinstance(each, str) else each for each in which]
    tests = [paper_test(paper, name) for paper in papers]
    dataset = StoredDataset(DatasetAccount(name, f"{name}.csv", name, refusal="No times."), table)
    found = apply_tests(dataset, tests, classical, NullSamples(1, runs, 2 * runs + 1))
    return found, {row.test: row for row in found.rows}
