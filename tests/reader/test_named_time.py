"""Once the time is named, nothing that an unused column might mean stops the reader.

Each table is drawn with its true sample, which is what every release gave if it read the table.
"""

import re

import numpy as np
import pandas as pd
import pytest

from memoryless.reader.doubts.policy import Caller
from memoryless.reader.read import read_or_query

# Names that hint at every role, but do not name a status, a count or an entry outright.
NAMES = [
    *("rep", "x", "y2", "flag", "code", "grade", "sex", "site", "tila", "result", "fstat", "état"),
    *("n", "weight", "number of users", "amount", "units", "score", "age", "load", "initial hours"),
    *("start", "cycles", "repair days", "lower", "upper", "risk", "pressure", "year"),
    *("id", "patient", "machine", "pump number", "batch", "removed", "installed", "remarks"),
]


def dates(rng, n):
    return (np.datetime64("2019-01-01") + rng.integers(0, 900, n)).astype(str)


VALUES = [
    lambda rng, t: rng.integers(0, 2, len(t)),
    lambda rng, t: rng.integers(1, 3, len(t)),
    lambda rng, t: rng.integers(0, 4, len(t)),
    lambda rng, t: np.arange(len(t)) % 3 + 1,
    lambda rng, t: rng.choice([1, 1, 1, 2, 9], len(t)),
    lambda rng, t: rng.integers(1, 8, len(t)),
    lambda rng, t: rng.integers(20, 90, len(t)),
    lambda rng, t: rng.normal(0, 3, len(t)).round(2),
    lambda rng, t: np.floor(t * rng.random(len(t))),
    lambda rng, t: rng.choice(["yes", "no"], len(t)),
    lambda rng, t: rng.choice(["rikki", "ehjä"], len(t)),
    lambda rng, t: rng.choice(["north", "south", "east"], len(t)),
    lambda rng, t: rng.choice(["", "x"], len(t)),
    lambda rng, t: dates(rng, len(t)),
    lambda rng, t: np.where(rng.random(len(t)) < 0.4, "", dates(rng, len(t))),
]


def drawn(seed):
    """A table, the options that name its time, and its true times and events."""
    rng = np.random.default_rng(seed)
    times = (300 * rng.weibull(1.5, rng.integers(12, 40))).round(1) + 1
    name = str(rng.choice(["time", "hours", "lenfol"]))
    columns, options, events = {name: times}, {"time": name}, np.ones(len(times), bool)
    if rng.random() < 0.5:
        events = rng.permutation(len(times)) % 3 > 0
        columns["event"] = events.astype(int)
        options |= {"event": "event"} if rng.random() < 0.5 else {}
    for covariate in rng.choice(NAMES, rng.integers(1, 5), replace=False):
        columns[str(covariate)] = VALUES[rng.integers(len(VALUES))](rng, times)
    frame = pd.DataFrame(columns)
    return frame[rng.permutation(frame.columns)], options, times, events


@pytest.mark.parametrize("caller", [Caller.USER, Caller.DATASET])
def test_covariates_never_stop_the_reader_or_change_the_sample(saved, caller):
    warned = 0
    for seed in range(caller.value, 200, 2):
        frame, options, times, events = drawn(seed)
        sample, queries = read_or_query(saved(frame.to_csv(index=False)), options, caller)
        assert sample is not None, (seed, queries[0].problem)
        assert (sample.times.tolist(), sample.events.tolist()) == (list(times), list(events)), seed
        assert sample.entry is None, seed
        warned += bool(queries)
    assert warned > 20  # so the covariates do look as if they might mean something


@pytest.mark.parametrize(
    ("content", "failures", "warning"),
    [
        ("hours,x\n5,0\n9,1\n7,1\n", 3, "'x'.* It was assumed that there is no status column"),
        ("hours,pump status,x\n5,1,0\n9,0,1\n7,1,1\n", 2, "'pump status' is the status"),
        ("hours,failures,oven\n5,4,71\n10,9,80\n15,2,95\n", 15, "'oven'.* may count other units"),
        ("hours,entry\n5,1\n9,-2\n7,3\n", 3, "left-truncated.* cannot be negative"),
        ("hours,event,n\n5,1,4\n9,0,2\n7,1,7\n", 2, "number of units .*'n'"),
    ],
)
def test_what_would_have_been_asked_is_a_warning(saved, content, failures, warning):
    assert read_or_query(saved(content), {}, Caller.USER)[0] is None
    sample, queries = read_or_query(saved(content), {"time": "hours"}, Caller.USER)
    assert sample.failures == failures
    assert re.search(warning, queries[0].as_warning())


def test_the_coding_of_the_status_in_use_is_still_asked_about(saved):
    path = saved("hours,status\n4,0\n9,0\n50,1\n50,1\n50,1\n")
    assert read_or_query(path, {"time": "hours"}, Caller.USER)[0] is None
