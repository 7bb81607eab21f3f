"""What holds for any table, tried on tables and on text that Hypothesis makes up."""

from contextlib import suppress

import numpy as np
import pandas as pd
import pytest
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from memoryless.errors import InputError
from memoryless.reader.choices import summary
from memoryless.reader.layouts.layout import Layout
from memoryless.reader.layouts.records import Records
from memoryless.reader.read import read_lifetimes


def seeded(examples):
    return settings(
        max_examples=examples,
        derandomize=True,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )


def dates(rng, n, first):
    return (np.datetime64(first) + rng.integers(0, 300, n)).astype(str)


# Columns of many kinds, each from a generator and the times.
COLUMNS = {
    "status": lambda rng, t: rng.integers(0, 2, len(t)),
    "state": lambda rng, t: rng.choice(["failed", "suspended"], len(t)),
    "cens": lambda rng, t: rng.integers(1, 3, len(t)),
    "tila": lambda rng, t: rng.choice(["rikki", "ehjä"], len(t)),
    "id": lambda rng, t: rng.integers(1, len(t) // 2, len(t)),
    "row": lambda rng, t: np.arange(len(t)),
    "count": lambda rng, t: rng.integers(0, 5, len(t)),
    "n": lambda rng, t: rng.integers(1, 9, len(t)),
    "failures": lambda rng, t: rng.integers(0, 7, len(t)),
    "entry": lambda rng, t: np.floor(t * rng.random(len(t))),
    "x": lambda rng, t: np.floor(t * rng.random(len(t))),
    "cycles": lambda rng, t: rng.integers(5, 900, len(t)),
    "weight": lambda rng, t: rng.normal(70, 9, len(t)).round(1),
    "data": lambda rng, t: np.where(rng.random(len(t)) < 0.4, "", dates(rng, len(t), "2021-01-01")),
    "start": lambda rng, t: dates(rng, len(t), "2019-01-01"),
    "back": lambda rng, t: dates(rng, len(t), "2022-01-01"),
    "site": lambda rng, t: rng.choice(["north", "south", "east"], len(t)),
}


@st.composite
def tables(draw):
    rng = np.random.default_rng(draw(st.integers(0, 10**6)))
    # Distinct, since in a life table the order of rows with one time has a meaning.
    times = rng.permutation(np.cumsum(rng.integers(1, 40, draw(st.integers(8, 30))))) + 0.5
    names = draw(st.lists(st.sampled_from(list(COLUMNS)), max_size=3, unique=True))
    time = draw(st.sampled_from(["time", "hours", "y"]))
    return pd.DataFrame({time: times, **{name: COLUMNS[name](rng, times) for name in names}})


def outcome(frame):
    """The sample and its number of warnings, or the set of choices."""
    try:
        sample = read_lifetimes(frame)
    except InputError as error:
        # Gaps add up in the order of the rows.
        return {choice.summary for choice in error.choices if "gaps" not in choice.flags}
    ordered = sample.in_order()
    return ordered.times.tolist(), ordered.events.tolist(), summary(sample), len(sample.warnings)


@seeded(120)
@given(tables(), st.randoms())
def test_the_order_of_rows_and_columns_does_not_matter(frame, random):
    rows = random.sample(range(len(frame)), len(frame))
    columns = random.sample(list(frame), frame.shape[1])
    assert outcome(frame.iloc[rows][columns]) == outcome(frame)


@seeded(60)
@given(tables())
def test_each_choice_gives_what_it_says_from_its_options_or_its_flags(saved, with_flags, frame):
    path = saved(frame.to_csv(index=False))
    assert outcome(path) == outcome(frame)
    try:
        read_lifetimes(path)
    except InputError as error:
        for choice in error.choices:
            assert summary(read_lifetimes(path, **choice.options)) == choice.summary
            assert summary(with_flags(path, choice.flags)) == choice.summary


@seeded(60)
@given(tables())
def test_named_columns_are_never_asked_about(frame):
    frame = frame.drop(columns="failures", errors="ignore").assign(dead=np.arange(len(frame)) % 2)
    assert read_lifetimes(frame, time=1, event="dead").units


PIECES = [*'0159 .,:;-+<>/()[]"#eE\t', "12", "000", "2020", "inf", "NA", "sep", "ſep", "Mar"]
PIECES += [
    "٣",
    "²",
    "−",
    "\u00a0",
    "İ",
    "K",
    "h",
    "days",
    "T",
    "Z",
    "pm",
    "to",
    "9" * 320,
    "F",
    "=",
]
CELLS = st.lists(st.sampled_from(PIECES), max_size=6).map("".join)
HEADERS = ["time", "time;status", "start;end", "lower;upper", "time;count", "id;time", "", "a b"]


@seeded(400)
@given(st.sampled_from(HEADERS), st.lists(st.lists(CELLS, min_size=1, max_size=2), max_size=4))
@example("start;end", [["1 ſep 2020", "2 sep 2020"]])
def test_any_text_is_read_or_refused(read, header, rows):
    with suppress(InputError):
        sample = read("\n".join([header, *map(";".join, rows)]))
        assert np.isfinite(sample.times).all()
        assert (sample.times >= 0).all()


@seeded(300)
@given(CELLS, st.sampled_from(["time", "entry", "last_working", "count", "event", "end", "until"]))
@example("1 ſep 2020", "until")
def test_any_cell_is_read_or_refused(cell, role):
    frame = pd.DataFrame({"a": [cell, "2", "3"], "b": [7, 8, 19]})
    options = {"time": "b", role: "a"}
    if role in ("end", "until"):
        frame = pd.DataFrame({"a": ["1 Jan 2020"] * 3, "b": [cell, "3 Sep 2020", ""]})
        options = {"start": "a", "end": "b", "until": cell if role == "until" else "2021-01-01"}
    with suppress(InputError):
        assert np.isfinite(read_lifetimes(frame, **options).times).all()


LONG = "\n".join(f"u{i},{i % 97 + 0.5},{'FS'[i % 2]}" for i in range(1500))


@pytest.mark.parametrize(
    "line",
    [
        "x, 7.5 ,F",
        '"x","7.5","F"',
        '"x,y",7.5,F',
        '"x\ny",7.5,F',
        "é,7.5,F,",
        "# a comment\nx,7.5,F",
        "# a,b,c\nx,7.5,F",
        ",,\nx,7.5,F",
        "\nx,7.5,F",
        "unit,time,state\nx,7.5,F",
        ",7.5,F",
        "x" * 300 + ",7.5,F",
    ],
)
def test_an_odd_line_in_the_middle_of_a_long_file(read, line):
    content = f"unit,time,state\n{LONG}\n{line}\n{LONG}\nTotal,5,"
    sample = read(content, id="none")
    half = [i % 97 + 0.5 for i in range(1500)]
    assert sample.times.tolist() == [*half, 7.5, *half]
    assert sample.failures == 1501
    rows_added = line.count("\n") - line.count('"x\ny')
    assert sample.source_rows[[0, 1500, -1]].tolist() == [2, 1502 + rows_added, 3002 + rows_added]


def test_a_slip_in_a_long_file_is_named_by_its_row(read):
    with pytest.raises(InputError, match=r"Row 1502 has '7\.\.5'"):
        read(f"unit,time,state\n{LONG}\nx,7..5,F\n{LONG}", id="none")


def test_every_row_is_used_or_left_out_for_a_reason(read):
    content = "arm,time,event,count\na,5,1,2\na,,1,1\na,7,,1\na,8,0,0\nb,9,1,1\na,3,0,1\n"
    assert (
        "Rows: 6 in the table; 2 used, 1 not selected, 1 left out for a missing time, 1 left out "
        "for a missing status, 1 left out for a count of 0."
    ) in read(content, where="arm=a").understood


def test_a_row_that_is_lost_without_a_reason_is_noticed(read, monkeypatch):
    records = Layout.records
    monkeypatch.setattr(Layout, "records", lambda *args: Records.take(records(*args), np.arange(2)))
    with pytest.raises(AssertionError, match="unaccounted for"):
        read("time\n5\n8\n21\n")
