"""A small made-up file for each kind of fault. A result is (units, failures, time at risk)."""

from pathlib import Path

import pytest
from lifetime_tables import result

from memoryless.errors import InputError
from memoryless.reader.read import read_lifetimes

FAULTS = Path(__file__).parent / "inputs/faults"
USUAL = (8, 5, 440)


def read(name, **options):
    for ending, library in {"rds": "rdata", "rda": "rdata", "parquet": "pyarrow"}.items():
        if name.endswith(ending):
            pytest.importorskip(library)
    if name.endswith(("sav", "dta", "xpt")):
        pytest.importorskip("pyreadstat")
    return read_lifetimes(FAULTS / name, **options)


READ = {
    **dict.fromkeys(["date-formats.dta", "haven-labelled.rds", "matrix-censored.rds"], USUAL),
    **dict.fromkeys(["integer64.rds", "scalar-count.json", "df-surv.rds", "two-lists.json"], USUAL),
    **dict.fromkeys(["decimal-status.parquet", "with-fun.rda", "duration.ods"], USUAL),
    "hours-wrap.sav": (60, 60, 6570.19),
    "hours-true.csv": (60, 60, 6570.19),
    "variable-label.sav": (8, 3, 440),
    "difftime-mixed.rds": (8, 5, round(440 - 220 / 24, 6)),
    "table.rds": (8, 8, 2 * 10 + 3 * 20 + 30 + 2 * 50),
    "surv-column.rds": (40, 29, 11_116),
    "repeated-header.csv": (8, 6, 146),
    "event-table.csv": (40, 28, 106),
    "header-named-INF.csv": (5, 5, 113.6),
    "title-with-commas.dat": (6, 4, 1920),
    "row-dimension.xlsx": (8, 8, 2655),
    "needless-time.csv": (12, 11, 4302),
}


@pytest.mark.parametrize("name", READ)
def test_these_are_read_without_a_word(name):
    sample = read(name)
    assert (result(sample), sample.warnings) == (READ[name], ())


@pytest.mark.parametrize(
    ("name", "options", "expected", "warning"),
    [
        ("haven-spss-na.rds", {}, (7, 5, 310), "missing time: row 8"),
        ("filtered.xlsx", {}, USUAL, "hides rows 2, 3, 4"),
        ("needless-case-id.csv", {}, (12, 11, 4302), "'case.id'"),
        ("needless-factor.csv", {}, (12, 12, 4302), "'ag'"),
        ("end-after-until.csv", {"until": "2022-12-31"}, (7, 3, 1559), "rows 5, 8"),
        ("mains-frequency.csv", {"time": "days", "event": "dead"}, (30, 18, 14_803), "1,670 units"),
        ("alive-with-death-day.csv", {"time": 2, "event": 1}, (25, 14, 16_653), "row 26"),
    ],
)
def test_these_are_read_with_a_warning(name, options, expected, warning):
    sample = read(name, **options)
    assert result(sample) == expected
    assert warning in sample.warnings[0]


# Some options of the right choice, and the units and failures that it gives.
ASKED = {
    "user-missing.sav": ({"censored": ["Alive", "Lost to follow-up"]}, (8, 4)),
    "two-members.xpt": ({"sheet": "B"}, (8, 5)),
    "repairs-count-zero.csv": ({"rows": "repairs"}, (5, 6)),
    "repairs-count-zero-silent.csv": ({"rows": "repairs"}, (6, 4)),
    "failure-date-pt.csv": ({"event": "data_falha", "censored": ["blank"]}, (8, 5)),
    "alive-with-death-day.csv": ({"event": "none"}, (25, 15)),
    "mains-frequency.csv": ({"count": None}, (30, 18)),
    "status-of-another-time.csv": ({"event": "os", "failed": ["1"]}, (16, 12)),
    "failure-log.csv": ({"rows": "breakdowns"}, (5, 5)),
    "calendar-years.csv": ({"rows": "breakdowns"}, (19, 19)),
    "day-numbers.csv": ({"start": "diag", "end": "death"}, (24, 17)),
    "serial-dates.csv": ({"start": "installed", "end": "removed"}, (6, 4)),
    "two-endpoints.csv": ({"time": "rectime", "event": "censrec", "failed": ["1"]}, (24, 13)),
    "multi-state.csv": ({"failed": ["death"]}, (6, 4)),
    "first-offer-cost.csv": ({"time": "Hours"}, (6, 4)),
    "first-offer-count.csv": ({"count": None}, (6, 6)),
    "first-offer-inspected.csv": ({"rows": "lots"}, (220, 33)),
    "running-total.csv": ({"count": "FC", "suspensions": None}, (45, 45)),
    "survival-curve.csv": ({"time": "time"}, (12, 12)),
    "destructive-test.csv": ({"time": "Weeks"}, (64, 64)),
}


@pytest.mark.parametrize("name", ASKED)
def test_these_ask_one_question_and_every_choice_is_an_answer(name):
    options, expected = ASKED[name]
    with pytest.raises(InputError) as question:
        read(name)
    samples = [(choice, read(name, **choice.options)) for choice in question.value.choices]
    for choice, sample in samples:
        assert choice.summary.startswith(f"{sample.units:,} ")
    [right] = [
        x for choice, x in samples if all(choice.options.get(k) == options[k] for k in options)
    ]
    assert result(right)[:2] == expected


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("uncached-formula.xlsx", "Row 4 .* column 2 .* no stored value.* row 6.* row 9"),
        ("minus-inf.csv", "Row 3 .* cannot be negative"),
    ],
)
def test_these_are_refused(name, message):
    with pytest.raises(InputError, match=message) as refusal:
        read(name, **({"until": "2021-01-01"} if "formula" in name else {}))
    assert not refusal.value.choices


def test_a_left_censored_surv_object():
    sample = read("surv-left.rds")
    assert sample.events.all()
    assert sample.times[sample.last_working == 0].tolist() == [30, 55, 130]


def test_dates_with_gaps():
    sample = read("idate-na.rds", until="2020-12-31")
    assert sample.times.tolist() == [5, 12, 363, 47, 361, 71, 90, 358]
    assert sample.time_unit == "days"


def test_a_labelled_status_is_named_by_label_or_by_code():
    assert result(read("haven-labelled.rds", failed="Dead")) == USUAL
    assert result(read("haven-labelled.rds", failed=0)) == USUAL
