"""The plain table gives back exactly the sample that was read."""

from dataclasses import fields

import numpy as np
import pandas as pd
import pytest

from memoryless import read_lifetimes
from memoryless.lifedata.sample import Lifetimes
from memoryless.lifedata.stored import (
    ACCOUNT,
    TABLE,
    DatasetAccount,
    StoredDataset,
    load_dataset,
    save_dataset,
)

LAYOUTS = {
    "plain": {},
    "truncated": {"entry": "low"},
    "intervals": {"last_working": "low"},
    "counted": {"count": "units"},
    "repairs": {"id": "machine", "rows": "gaps", "event": "none"},
}


def assert_same(loaded, read):
    for field in fields(Lifetimes):
        np.testing.assert_array_equal(getattr(loaded, field.name), getattr(read, field.name))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_stored_sample_comes_back_whole(layout, tmp_path):
    rng = np.random.default_rng(1)
    hours, machine = rng.exponential(size=30), rng.integers(6, size=30)
    frame = pd.DataFrame({"hours": hours, "low": hours * rng.random(30), "machine": machine})
    frame["failed"], frame["units"] = rng.random(30) < 0.7, rng.integers(1, 4, 30)
    frame["site"] = np.array(['=A1, "north"', "south"])[machine % 2]
    options = {"time": "hours", "event": "failed", "by": "site", **LAYOUTS[layout]}
    read = read_lifetimes(frame, **options)

    account = DatasetAccount("mine", "mine.csv", "Mine")
    save_dataset(StoredDataset(account, read), tmp_path / TABLE, tmp_path / ACCOUNT)
    loaded = load_dataset(tmp_path / TABLE)

    assert loaded.account == account
    assert (loaded.table.understood, loaded.table.warnings) == (read.understood, read.warnings)
    assert_same(loaded.table, read)
    assert list(loaded.table.groups) == list(read.groups)
    for label, group in read.groups.items():
        assert_same(loaded.table.groups[label], group)
    assert pd.read_csv(tmp_path / TABLE)["event"].sum() == read.failures
