"""Data frames, the files of statistical packages, and the limits on size."""

import bz2
import datetime as dt
import gzip
import io
import lzma
import sys
import zipfile

import numpy as np
import pandas as pd
import pytest

from memoryless.errors import InputError
from memoryless.reader import limits
from memoryless.reader.read import read_lifetimes

TIMES, EVENTS = [12, 30.5, 7, 41], [True, False, True, True]
FRAME = pd.DataFrame({"hours": TIMES, "failed": [1, 0, 1, 1]})
CSV = FRAME.to_csv(index=False).encode()


def assert_usual(sample):
    assert (sample.times.tolist(), sample.events.tolist()) == (TIMES, EVENTS)


@pytest.mark.parametrize(
    "frame",
    [
        FRAME,
        FRAME.astype({"failed": bool, "hours": np.float32}),
        FRAME.convert_dtypes(),
        FRAME.set_index("hours"),
        FRAME.set_axis([9, 3, 3, 1]),
        FRAME.assign(failed=pd.Categorical(["dead", "alive", "dead", "dead"])),
        FRAME.assign(hours=pd.to_timedelta(TIMES, unit="h")),
        FRAME.reindex(range(5)).convert_dtypes(),
        pd.Series(["12", "30.5+", "7", "41"]),
        FRAME[["failed"]].assign(
            start=pd.Timestamp("2024-01-01"),
            end=pd.Timestamp("2024-01-01") + pd.to_timedelta(TIMES, unit="D"),
        ),
    ],
)
def test_a_frame_is_read_like_a_file(frame):
    before = frame.copy()
    assert_usual(read_lifetimes(frame))
    assert frame.equals(before)


def test_a_frame_is_refused_like_a_file():
    with pytest.raises(InputError, match=r"Row 2 .* negative"):
        read_lifetimes(pd.DataFrame({"a": [1, -2], "b": [3, 4]}), time="a", event="none")
    with pytest.raises(InputError, match="empty"):
        read_lifetimes(FRAME[:0])


@pytest.mark.parametrize(
    "content",
    [
        *(library.compress(CSV) for library in (gzip, bz2, lzma)),
        *(FRAME.to_json(orient=orient) for orient in ("records", "columns", "split", "table")),
        FRAME.to_json(orient="records", lines=True),
        gzip.compress(FRAME.to_json(orient="records").encode("utf-16")),
    ],
    ids=range(9),
)
def test_packed_files_and_json(read, content):
    assert_usual(read(content))


@pytest.mark.parametrize(("quote", "separator"), [("'", ","), ('"', ", "), ("'", "\t")])
def test_arff_with_strings(read, quote, separator):
    notes = [f"{quote}{note}{quote}" for note in ("50% worn", "a, b", f"it\\{quote}s", "ü")]
    lines = map(separator.join, zip(notes, map(str, TIMES), "FSFF", strict=True))
    head = (
        "% made up\n@RELATION r\n@attribute note string\n@attribute 'running hours' real\n"
        "@attribute status{F,S}\n@DATA\n% first, a comment\n"
    )
    assert_usual(read(head + "\n".join(lines)))
    with pytest.raises(InputError, match="sparse"):
        read(head + "{1 12, 2 F}")


def test_parquet(read):
    pytest.importorskip("pyarrow")
    assert_usual(read(FRAME.to_parquet()))


@pytest.mark.parametrize("kind", ["sav", "dta", "xport"])
def test_statistical_packages_and_their_value_labels(tmp_path, kind):
    write = getattr(pytest.importorskip("pyreadstat"), f"write_{kind}")
    if kind == "xport":  # which has no labels, and whose zeros pandas misreads
        write(pd.DataFrame({"AVAL": TIMES, "CNSR": [0.0, 1, 0, 0]}), tmp_path / "a")
    else:
        frame = pd.DataFrame({"days": TIMES, "status": [0, 1, 0, 0]})
        write(frame, tmp_path / "a", variable_value_labels={"status": {0: "Dead", 1: "Alive"}})
    assert_usual(read_lifetimes(tmp_path / "a"))


def test_r_files(tmp_path):
    rdata = pytest.importorskip("rdata", minversion="1.0")  # the first that can write
    frame = FRAME.assign(failed=pd.Categorical(["dead", "alive", "dead", "dead"]))
    rdata.write_rds(tmp_path / "one.rds", frame)
    assert_usual(read_lifetimes(tmp_path / "one.rds"))
    rdata.write_rda(tmp_path / "two.rda", {"pumps": frame, "other": frame[:2]})
    with pytest.raises(InputError, match=r"(?s)'pumps', 'other'.*--sheet"):
        read_lifetimes(tmp_path / "two.rda")
    assert_usual(read_lifetimes(tmp_path / "two.rda", sheet="pumps"))


def test_a_missing_library_is_named_with_its_extra(read, monkeypatch):
    monkeypatch.setitem(sys.modules, "pyreadstat", None)
    with pytest.raises(InputError, match=r"SPSS files needs pyreadstat, .* 'formats'"):
        read(b"$FL2")


@pytest.mark.parametrize(
    "content",
    [b"PAR1..", b"$FL2..", b"RDX3\n..", b"<stata_dta>", '[{"a": 1', "@relation a\n1", b"\x1f\x8b."],
)
def test_a_damaged_file_gets_one_message(read, content):
    with pytest.raises(InputError, match=r"cannot be|needs"):
        read(content)


def test_limits(read, monkeypatch):
    with pytest.raises(InputError, match="Row 2 is longer than"):
        read("time\n" + "1," * limits.MAX_LINE)
    with pytest.raises(InputError, match="5,000,000"):
        read("1\n" * 6_000_000)
    monkeypatch.setattr(limits, "MAX_UNPACKED", 1000)
    book = io.BytesIO()
    with zipfile.ZipFile(book, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", " " * 2000)
    for content in (gzip.compress(b"1\n" * 1000), book.getvalue()):
        with pytest.raises(InputError, match="unpacks to more"):
            read(content)
    monkeypatch.setattr(limits, "MAX_CELLS", 30)
    with pytest.raises(InputError, match="cells"):
        read("1,2,3,4\n" * 9)


def test_polars_frames():
    pl = pytest.importorskip("polars")
    frame = pl.DataFrame({"hours": np.array(TIMES), "failed": EVENTS})
    start = dt.datetime(2024, 1, 1)
    ends = [start + dt.timedelta(days=time) for time in TIMES]
    for source in (
        frame,
        frame.with_columns(notes=pl.Series([[1], [], [2, 3], None])),
        pl.concat([frame, pl.DataFrame({"hours": [None], "failed": [None]}, schema=frame.schema)]),
        frame.with_columns(failed=pl.Series(list("FSFF"), dtype=pl.Categorical)),
        frame.with_columns(
            pl.col("hours").cast(pl.Decimal(10, 2)), pl.col("failed").cast(pl.UInt8)
        ),
        frame.with_columns(hours=pl.Series([dt.timedelta(hours=time) for time in TIMES])),
        frame.drop("hours").with_columns(start=start.date(), end=pl.Series(ends)),
        pl.Series(["12", "30.5+", "7", "41"]),
    ):
        assert_usual(read_lifetimes(source))
    with pytest.raises(InputError, match="not a LazyFrame"):
        read_lifetimes(frame.lazy())


def test_an_unknown_type_is_refused_only_where_it_is_used():
    frame = FRAME.assign(phase=[1j, 2j, 3j, 4j])
    assert_usual(read_lifetimes(frame))
    with pytest.raises(InputError, match=r"column 3 .* 'complex', which is not understood"):
        read_lifetimes(frame, time="phase")


def test_long_serial_numbers_stay_apart():
    assert read_lifetimes(FRAME.assign(id=2**60 + np.arange(4) * 2)).warnings == ()


@pytest.mark.parametrize(
    ("kind", "display", "ticks_a_day"),
    [
        ("xport", "DATE9.", 1),
        ("xport", "E8601DT19.", 86_400),
        ("sav", "EDATE10", 86_400),
        ("dta", "%tcDDmonCCYY_HH:MM", 86_400_000),
        ("dta", "%tm", 1),
    ],
)
def test_a_display_format_makes_a_number_a_date(tmp_path, kind, display, ticks_a_day):
    write = getattr(pytest.importorskip("pyreadstat"), f"write_{kind}")
    days = {"start": [20_000.0] * 4, "end": np.add(TIMES, 20_000)}
    frame = (pd.DataFrame(days) * ticks_a_day).assign(failed=[1.0, 0, 1, 1])
    write(frame, tmp_path / "a", variable_format=dict.fromkeys(days, display))
    assert_usual(read_lifetimes(tmp_path / "a"))
    with pytest.raises(InputError, match="a date and not a length of time"):
        read_lifetimes(tmp_path / "a", time="end")


def test_a_label_counts_as_a_header_does(tmp_path):
    frame = pd.DataFrame({"v1": [61.0, 45, 70, 52], "v2": TIMES, "v3": [0.0, 1, 0, 0]})
    labels = ["Weight", "Survival time (days)", "Censored"]
    pytest.importorskip("pyreadstat").write_sav(frame, tmp_path / "a", column_labels=labels)
    assert_usual(read_lifetimes(tmp_path / "a"))
    assert read_lifetimes(tmp_path / "a", time="survival time (days)").time_unit == "days"


def test_several_lists_of_records_are_a_question(read):
    records = FRAME.to_json(orient="records")
    content = f'{{"pumps": {records}, "valves": [{{"hours": 3}}]}}'
    with pytest.raises(InputError) as question:
        read(content)
    assert [choice.options["sheet"] for choice in question.value.choices] == ["pumps", "valves"]
    assert_usual(read(content, sheet="pumps"))
