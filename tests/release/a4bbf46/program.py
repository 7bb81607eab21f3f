"""A user's program, written against commit a4bbf46. It must run unchanged for good.

It uses what that release added. The programs of the releases before cover the rest.
"""

import dataclasses
import io
import json
import shlex
import subprocess
import sys
from contextlib import redirect_stdout
from importlib.metadata import entry_points
from pathlib import Path

import numpy as np
import pandas as pd
import polars as pl

import memoryless as ml

DATA, SCRATCH = Path(__file__).parent / "data/datasets", Path(sys.argv[1])
# The quantiles of a Weibull distribution with shape 3 and scale 100.
WORN = 100 * (-np.log(1 - (np.arange(60) + 0.5) / 60)) ** (1 / 3)
FIELDS = {"hazard_shape", "hazard_spans", "hazard_change", "weibull_fits", "groups", "pooled"}
FIELDS |= {"weibull_scale_interval", "b10_life", "b10_life_interval"}
FEW = {"replications": 199, "rng": 1}


def command(*arguments, status=0):
    [script] = entry_points(group="console_scripts", name="memoryless")
    with redirect_stdout(io.StringIO()) as shown:
        assert script.load()([str(each) for each in arguments]) == status, arguments
    return shown.getvalue()


def tested(path, *flags):
    return json.loads(command("test", path, *flags, "--json", "--replications", 199))


# Testing
result = ml.exponentiality_test(WORN, **FEW)
assert set(dataclasses.asdict(result)) >= FIELDS
assert (result.verdict, result.hazard_shape, result.weibull_fits) == ("wear-out", "rising", True)
assert result.hazard_spans and result.hazard_change.ratio > 1
assert set(dataclasses.asdict(result.hazard_change)) >= {"young", "old", "ratio", "interval"}
assert abs(result.b10_life - 100 * (-np.log(0.9)) ** (1 / 3)) < 2
for name in ("b10_life", "weibull_scale"):
    low, high = getattr(result, f"{name}_interval")
    assert low < getattr(result, name) < high, name
result.plot().savefig(SCRATCH / "hazard.png")
assert "<" in result._repr_html_()
grouped = ml.exponentiality_test(WORN, groups=["a", "b"] * 29 + ["c", "a"], **FEW)
assert (grouped.groups["a"].n, grouped.pooled.n) == (30, 60)
assert (grouped.groups["c"].verdict, grouped.groups["c"].pvalue) == ("not tested", None)
assert ml.exponentiality_test(pd.DataFrame({"hours": WORN}), **FEW).n == 60
steps, failed = np.ceil(WORN / 20), np.arange(60) % 5 > 0
for survivors in ("whole-step", "part-step"):
    assert ml.exponentiality_test(steps, failed, survivors=survivors, **FEW).events == 48

# Reading
assert ml.read_lifetimes(pl.DataFrame({"days": WORN, "dead": failed})).failures == 48
lots = ml.read_lifetimes(DATA / "own-lots.csv", time="age", count="size", event="bad", rows="lots")
assert (len(lots), lots.failures) == (15, 8)
log = ml.read_lifetimes(DATA / "own-log.csv", time="stopped", rows="breakdowns")
assert log.times.tolist() == [3, 5, 12, 2]
ambiguous = SCRATCH / "ambiguous.csv"
pd.DataFrame({"days": WORN, "status": failed + 1}).to_csv(ambiguous, index=False)
try:
    ml.read_lifetimes(ambiguous)
except ml.InputError as error:
    first = error.choices[0]
    assert first.meaning and first.summary
    assert ml.read_lifetimes(ambiguous, **first.options).failures == 48
    assert tested(ambiguous, *shlex.split(first.flags))["events"] == 48
else:
    raise AssertionError("A status of 1 and 2 was guessed at.")

# The command
shown = tested(ambiguous, "--failed", 2, "--survivors", "whole-step")
assert set(shown) >= FIELDS - {"groups", "pooled"}
assert tested(DATA / "own-log.csv", "--time", "stopped", "--rows", "breakdowns")["n"] == 4
command("new-paper", "cv", "--data", SCRATCH / "mine")
derive = [sys.executable, "-m", "memoryless", "derive", "cv", "--data", SCRATCH / "mine"]
assert "LFR" in subprocess.run(derive, capture_output=True, text=True, check=True).stdout
