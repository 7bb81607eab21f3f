"""A user's program, written against commit 776578a. It must run unchanged for good."""

import dataclasses
import io
import json
import sys
from contextlib import redirect_stdout
from importlib.metadata import entry_points
from pathlib import Path

import numpy as np
import openpyxl
from scipy import stats

import memoryless as ml

HERE, SCRATCH = Path(__file__).parent, Path(sys.argv[1])
PUMPS, MELANOMA = (HERE / f"data/datasets/own-{name}.csv" for name in ("pumps", "melanoma"))
# Hollander, Wolfe and Chicken's sample. Its statistics below are those of the R package NSM3.
A = [42, 43, 51, 61, 66, 69, 71, 81, 82, 82]
SINGLE = ["odl", "ebul", "nbu2", "ubact", "nrbul", "ttt", "hp-nbu", "hp-dmrl", "deshpande"]
SINGLE += ["anderson-darling"]
RESULT = {
    **dict.fromkeys(["method", "alternative", "verdict", "conclusion"], str),
    **dict.fromkeys(["censored", "calibration"], str),
    **dict.fromkeys(["n", "events", "replications"], int),
    **dict.fromkeys(["total_time", "statistic", "pvalue", "standard_error"], float),
    **dict.fromkeys(["weibull_shape", "rounding_step"], float | None),
    **dict.fromkeys(["warnings", "notes"], tuple | list),
    **dict.fromkeys(["detectable_shapes", "tests"], dict),
}
ROW = {"label", "statistic", "pvalue", "standard_error", "leans", "parameters"}


def check_result(fields):
    for name, kind in RESULT.items():
        assert isinstance(fields[name], kind), name
    assert all(set(row) >= ROW for row in fields["tests"].values())


def command(*arguments, status=0):
    [script] = entry_points(group="console_scripts", name="memoryless")
    with redirect_stdout(io.StringIO()) as shown:
        assert script.load()([str(each) for each in arguments]) == status, arguments
    return shown.getvalue()


# Testing
done = []
result = ml.exponentiality_test(
    times=A,
    events=[1] * 10,
    method="combined",
    alternative="two-sided",
    replications=199,
    rng=np.random.default_rng(1),
    parameters=None,
    censored="time-on-test",
    workers=1,
    progress=done.append,
)
check_result(dataclasses.asdict(result))
assert (result.verdict, result.n, result.events, sum(done)) == ("wear-out", 10, 10, 199)
assert set(result.tests) >= {*SINGLE, "combined"}
assert set(result.tests["combined"].parameters["members"]) <= set(result.tests)
assert abs(result.tests["ttt"].statistic - 7.740740741) < 1e-8
assert result.tests["ttt"].leans == "ageing"
for name in SINGLE:
    assert ml.exponentiality_test(A, method=name, replications=99, rng=1).method == name
exact = ml.exponentiality_test(A, method="ttt", alternative="ageing", replications=99)
assert abs(exact.pvalue - 2.1941724e-5) < 1e-11
censored = stats.CensoredData(uncensored=A, right=[90, 20])
options = {"method": "ebul", "parameters": {"beta": 2, "s": 1}, "alternative": "anti-ageing"}
plug_in = ml.exponentiality_test(censored, censored="kaplan-meier", replications=99, **options)
assert (plug_in.n, plug_in.events, plug_in.verdict) == (12, 10, "no evidence")

# Measures, and planning
cv = ml.Measure("k*E(X)**2 - E(X**2)", k=2)
assert (cv.text, cv.parameters) == ("k*E(X)**2 - E(X**2)", {"k": 2})
assert abs(ml.efficiency(cv, "lfr") - 1) < 1e-9
assert abs(ml.efficiency(method="odl", family="lfr", parameters={"r": 0}) - 0.894427) < 1e-6
common = {"replications": 2000, "rng": 1, "parameters": None, "workers": 1}
low, high = ml.critical_values(method="ttt", n=3, levels=[0.125, 0.875], **common)
assert abs(low - 0.5) < 0.06 and abs(high - 1.5) < 0.06  # a sum of two uniforms
plan = {"method": "ttt", "family": "weibull", "theta": 2, "alpha": 0.05, "censoring": 0.2}
power = ml.power(n=40, alternative="ageing", **plan, **common)
assert float(power) == power.power == power.estimate > 0.9 > power.standard_error > 0
size = ml.sample_size(power=0.8, alternative="ageing", **plan, **common)
assert 5 < size.n < 40 and size.power >= 0.8 > size.standard_error > 0
try:
    ml.exponentiality_test([1, -2, 3])
except ml.InputError as error:
    assert isinstance(error, ValueError)
else:
    raise AssertionError("A negative time was accepted.")

# Reading
reading = {
    "start": "Fitted",
    "end": 2,
    "event": "State",
    "failed": "broke",
    "censored": "fine",
    "count": "Units",
    "by": "Site",
    "until": "2020-03-22",
    "decimal": ",",
    "date_order": "dmy",
    "encoding": "utf-8",
}
table = ml.read_lifetimes(path=PUMPS, **reading)
assert table.times.tolist() == [10, 10, 20, 30, 40, 50, 50, 50]
assert table.events.tolist() == [True, True, True, False, True, False, False, False]
assert (len(table), table.failures, table.total_time, table.is_complete) == (8, 4, 260, False)
assert {label: len(group) for label, group in table.groups.items()} == {"a": 6, "b": 2}
assert table.understood and isinstance(table.warnings, tuple)
assert ml.exponentiality_test(table, replications=99).events == 4
book = openpyxl.Workbook()
sheet = book.create_sheet("Lives")
for cell in ("hours", *A):
    sheet.append([cell])
book.save(SCRATCH / "book.xlsx")
assert ml.read_lifetimes(SCRATCH / "book.xlsx", sheet="Lives", time=1).times.tolist() == A

# The commands
flags = [part for key, value in reading.items() for part in ("--" + key.replace("_", "-"), value)]
shown = json.loads(command("test", PUMPS, *flags, "--json", "--replications", 99, "--seed", 3))
check_result(shown)
assert (shown["n"], shown["seed"], list(shown["groups"])) == (8, 3, ["a", "b"])
assert shown["understood"] and shown["groups"]["b"]["verdict"] == "not tested"
assert set(shown["groups"]["b"]) >= {"n", "events", "total_time", "pvalue", "warnings", "tests"}
flags = ["--method", "ebul", "--parameter", "s=0.3", "--alternative", "ageing", "--censoring"]
command("test", MELANOMA, *flags, "kaplan-meier", "--report", SCRATCH / "page.html")
assert "<html" in (SCRATCH / "page.html").read_text(encoding="utf-8")
flags = ["--sheet", "Lives", "--time", "hours", "--method", "2*E(X)**2 - E(X**2)"]
assert "Wear-out" in command("test", SCRATCH / "book.xlsx", *flags)
command("test", SCRATCH / "absent.csv", status=2)
flags = ["--measure", "E(exp(-s*X)) - 1/(1 + s)", "--parameter", "s=2", "--citation", "Anon"]
command("new-paper", "mine", *flags, "--data", SCRATCH)
assert (SCRATCH / "papers/mine/paper.yaml").is_file()
