import csv
import io
from dataclasses import replace

import pytest
from msgspec import structs

from memoryless.pipeline.config import load_config
from memoryless.reports.calibration import calibration_page, calibration_table, outcome, rates
from memoryless.studies.calibration.design import calibration_cells
from memoryless.studies.calibration.rates import measure_cell

CELLS = calibration_cells(load_config({}, "").calibration)


def changed(name, runs, **study):
    return replace(CELLS[name], runs=runs, study=structs.replace(CELLS[name].study, **study))


def combined_rate(name, runs):
    result = measure_cell(changed(name, runs, tests=[]), seed=1)
    return next(each.rate for each in result.rates if each.test == "combined")


def test_the_size_study_crosses_three_sizes_with_six_schemes():
    designs = {(c.n, str(c.censoring)) for k, c in CELLS.items() if k.startswith("size-")}
    assert len(designs) == 18


@pytest.mark.parametrize("name", ["size-n10-complete", "size-n10-exponential-50"])
def test_the_combined_test_keeps_its_size(name):
    assert combined_rate(name, 800) == pytest.approx(0.05, abs=0.025)


def test_the_study_sees_the_harm_of_ignoring_rounding():
    assert combined_rate("rounding-ignored-n300-complete-3", 200) > 0.3
    assert combined_rate("rounding-n300-complete-3", 200) < 0.1


@pytest.mark.parametrize(
    ("rate", "expected"),
    [(0.05, "met"), (0.064, "within error"), (0.07, "missed"), (0.02, "missed")],
)
def test_outcomes(rate, expected):
    assert outcome(rate, 0.003, 0.035, 0.06) == expected


def test_a_miss_reaches_the_page_and_the_table():
    cell = changed("size-n10-complete", 50, targets={"odl ageing": [0.9, 1.0]})
    rows = rates([measure_cell(cell, seed=1)])
    missed = [
        x for x in csv.DictReader(io.StringIO(calibration_table(rows))) if x["outcome"] == "missed"
    ]
    assert [(x["test"], x["alternative"]) for x in missed] == [("odl", "ageing")]
    assert "odl, ageing" in calibration_page(rows, "calibration.csv")


@pytest.mark.parametrize(
    "name", ["late-entry-n15-fixed-time-1", "repairs-n10-uneven-1", "inspected-n30-uniform-3"]
)
def test_other_kinds_of_data_keep_the_size(name):
    assert 0.01 < combined_rate(name, 300) < 0.09


def test_the_study_counts_verdicts():
    result = measure_cell(changed("hump-n250-short-1", 40), seed=1)
    found = {each.test: each.rate for each in result.rates if each.alternative == "two-sided"}
    assert found["wear-out"] == 0 and found["other departure"] > 0.9
