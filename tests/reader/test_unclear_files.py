"""A short menu or the table of columns, the choices behind them, and files once misread."""

import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from lifetime_tables import result, rows

from memoryless.cli.main import main
from memoryless.errors import InputError
from memoryless.reader.attempts import File
from memoryless.reader.datasets import describe, read_dataset
from memoryless.reader.read import read_lifetimes
from memoryless.storage.locations import PROJECT

INPUTS = Path(__file__).parent / "inputs/unclear"
MANUAL = (PROJECT / "docs/lifetime-files.md").read_text(encoding="utf-8")


def question(source, **options):
    with pytest.raises(InputError) as raised:
        read_lifetimes(INPUTS / source if isinstance(source, str) else source, **options)
    return raised.value


def menu(error):
    return re.findall(r"(?m)^     (--.*)", str(error))


# The flags that read each rightly, and its units and failures.
COLUMNS_ARE_SHOWN = {
    "covariate-before-status.csv": ("--time YearsWorked --event Termd --failed 1", (30, 10)),
    "heart-rate-first.csv": ("--time lenfol --event fstat --failed 1", (200, 94)),
    "vials.csv": ("--time age --event status --failed 2", (30, 27)),
    "downtime.csv": ("--start 2 --end 3 --id Asset_ID --rows breakdowns", (20, 20)),
    "time-in-service.csv": ("--time Time_in_Service_days --event Failed", (24, 17)),
    "start-stop-limits.csv": ("--last-working Start --time Stop", (30, 24)),
    "two-machine-columns.csv": ("--time Timestamp --id Turbine_ID --rows breakdowns", (20, 20)),
    "two-ids.csv": ("--id 1 --rows gaps", (4, 8)),
}


@pytest.mark.parametrize("name", COLUMNS_ARE_SHOWN)
def test_with_several_things_open_the_columns_and_the_flags_are_shown(with_flags, name):
    flags, expected = COLUMNS_ARE_SHOWN[name]
    error = question(name)
    assert not menu(error)
    for place, heading in enumerate(pd.read_csv(INPUTS / name).columns, 1):
        assert re.search(rf"(?m)^ +{place}  {heading} +(numbers|dates|text) ", str(error))
    for flag in re.findall(r"--[\w-]+", flags):
        assert f"\n  {flag} " in str(error)
    assert result(with_flags(INPUTS / name, flags))[:2] == expected


def test_the_manual_shows_real_messages(saved):
    coded = saved("hours,status\n5,2\n8,2\n13,1\n21,2\n34,2\n55,2\n89,1\n144,1\n")
    assert str(question(coded)) in MANUAL
    assert str(question("covariate-before-status.csv")).rpartition("\n")[0] in MANUAL


@pytest.mark.parametrize(("codes", "choices"), [(2, 2), (4, 4), (5, 0)])
def test_a_menu_has_at_most_four_choices_and_they_lead_the_errors_own(codes, choices):
    error = question(
        pd.DataFrame({"hours": np.arange(20) ** 2, "status": np.arange(20) % codes + 1})
    )
    assert len(menu(error)) == choices
    assert menu(error) == [choice.flags for choice in error.choices[:choices]]
    assert len(error.choices) == codes


def test_a_file_that_may_hold_no_lifetimes_gets_no_menu_of_one():
    frame = pd.DataFrame({"time": range(0, 300, 5), "temperature": np.sin(range(60)) + 20})
    assert not menu(question(frame))


def test_each_kind_of_column_is_described(saved):
    content = rows(
        "a,b,c,d,e,f",
        [1.5, 20, 3, 4000, 5, 6],
        [7, 7, 7, 9, "", "NA"],
        [f"{day}/03/2021" for day in (14, 2, 30, 4, 5, 6)],
        list("xxyzuv"),
        [""] * 6,
        ["\x1b[2J"] * 6,
    )
    assert (
        "  1  a     numbers  1.5 to 4,000\n"
        "  2  b     numbers  7 (3), 9 (1); 2 blank\n"
        "  3  c     dates    2021-03-02 to 2021-03-30\n"
        "  4  d     text     x (2), y (1), z (1) and 2 more\n"
        "  5  e     empty\n"
        "  6  f     text      [2J (6)\n"
    ) in str(question(saved(content)))


def test_a_wide_table_is_cut_short_and_its_choices_wait_until_they_are_asked_for(monkeypatch):
    rng = np.random.default_rng(1)
    frame = pd.DataFrame({f"x{i}": rng.normal(50, 9, 12) for i in range(60)} | {"dead": [0, 1] * 6})
    attempts, attempt = [], File.attempt
    monkeypatch.setattr(File, "attempt", lambda *args: attempts.append(args) or attempt(*args))
    error = question(frame)
    assert len(attempts) == 1
    assert re.search(r"61  dead .*\n  and 41 more columns", str(error))
    assert len(error.choices) == 9


def test_the_sheet_is_asked_about_before_anything_in_it(tmp_path):
    frame = pd.DataFrame({"t1": [5, 8, 13], "t2": [4, 9, 6], "status": [1, 2, 2]})
    with pd.ExcelWriter(tmp_path / "a.xlsx") as book:
        for name in ("main", "extra"):
            frame.to_excel(book, sheet_name=name, index=False)
    error = question(tmp_path / "a.xlsx")
    assert menu(error) == ["--sheet main", "--sheet extra"]
    assert read_lifetimes(tmp_path / "a.xlsx", **error.choices[0].options).failures == 2


@pytest.mark.parametrize(
    ("name", "units", "warning"),
    [("right-truncated.csv", 363, "right-truncated"), ("endpoints.csv", 36, "belong to one unit")],
)
def test_no_choice_silences_a_warning(name, units, warning):
    choices = question(name).choices
    assert not any("none" in choice.flags for choice in choices)
    samples = [read_lifetimes(INPUTS / name, **choice.options) for choice in choices]
    whole = [sample for sample in samples if sample.units == units]
    assert whole
    assert all(warning in " ".join(sample.warnings) for sample in whole)


def test_no_choice_is_without_failures(saved):
    error = question(saved("time,fail,status\n5,0,1\n9,0,0\n7,0,1\n"))
    assert [choice.summary.split(", ")[1] for choice in error.choices] == ["2 failed", "3 failed"]


@pytest.mark.parametrize("value", ["از\u200cکار\u200cافتاده", "worn\u00adout", "a\x07b"])
def test_the_printed_flags_repeat_a_choice_whose_value_has_invisible_characters(
    saved, with_flags, value
):
    path = saved(f"time,status\n5,{value}\n9,{value}\n14,q\n")
    assert sorted(with_flags(path, flags).failures for flags in menu(question(path))) == [1, 2, 3]


@pytest.mark.parametrize(
    ("name", "flags", "expected", "warning"),
    [
        ("rep-column.csv", "", (12, 12), "'rep'"),
        ("rep-column.csv", "--time hours", (12, 12), "'rep'"),
        ("two-ids.csv", "--rows gaps", (4, 8), "--id 'Device Number'"),
        ("life-table-blank-time.csv", "", (174, 47), "missing time: row 2"),
        ("life-table-thousands.csv", "--decimal ,", (1258, 50), None),
        ("running-total-unnamed.csv", "", (80, 80), "may be running totals"),
        ("run-outs.csv", "", (24, 24), "5 units .* 2,000,000.* run-outs"),
        ("run-outs.csv", "--event none", (24, 24), None),
        ("train-test.csv", "", (30, 30), None),
        ("two-machine-columns.csv", "--time 3 --rows breakdowns", (21, 21), "--id Turbine_ID"),
    ],
)
def test_these_are_read(with_flags, name, flags, expected, warning):
    sample = with_flags(INPUTS / name, flags)
    assert result(sample)[:2] == expected
    assert re.search(warning, sample.warnings[0]) if warning else not sample.warnings


def test_of_two_identifiers_the_one_whose_rows_are_histories_is_used(read):
    system, device = np.repeat(np.arange(6), 3), np.tile([2, 0, 1, 1, 2, 0], 3)
    ages, failed = 100 * np.tile([1, 2, 3], 6) + system, np.tile([1, 1, 0], 6)
    sample = read(rows("system,device,hours,event", system, device, ages, failed))
    assert (sample.repairable, sample.units, sample.failures) == (True, 6, 12)


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("error-cells.ods", {"until": "2024-01-01"}, "Row 6 .* a spreadsheet's error"),
        ("running-totals.csv", {}, "running total"),
        ("running-totals.csv", {"time": "day", "suspensions": "censored"}, "running total"),
        ("running-totals-by-plate.csv", {}, "running total"),
        ("life-table-thousands.csv", {"decimal": "."}, "Row 7 .* whole number"),
    ],
)
def test_these_are_refused(name, options, message):
    error = question(name, **options)
    assert re.search(message, str(error))
    assert not error.choices


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("month;failures;suspensions\n6;3;1\n12;5;0\n18;7;1.200\n", (1216, 15)),
        ("month;failures;suspensions\n6;3;1\n12;1.200;0\n18;7;9\n", (1220, 1210)),
        ("month;at risk;failures\n6;1.200;150\n12;1.050;90\n18;960;7\n", (1200, 247)),
    ],
)
def test_a_count_with_a_mark_of_thousands_is_asked_about(saved, with_flags, content, expected):
    [flags] = menu(question(saved(content)))
    assert result(with_flags(saved(content), flags))[:2] == expected


def test_a_fault_that_no_answer_gets_round_takes_the_place_of_the_question(saved):
    error = question(
        saved("month,failures,lost\nabout 6,3,1\n12,5,0\n18,12,4\n24,9,2\n30,1,1\n36,7,9")
    )
    assert str(error).startswith("Row 2 has 'about 6'")
    assert "\n" not in str(error)


def test_a_mistyped_count_is_refused_and_its_column_not_dropped(read):
    with pytest.raises(InputError, match="Row 4 has '12O'"):
        read("month,failures,suspensions\n6,3,1\n12,5,0\n18,7,12O\n")


@pytest.mark.parametrize("foot", [",\n" * 300, '"",""\n' * 300 + "Source: the plant's own log\n"])
def test_a_total_above_many_empty_rows_is_skipped(read, foot):
    lives = np.arange(1200) % 97 + 1
    content = rows("unit,hours", [f"P{i}" for i in range(1200)], lives)
    assert result(read(f"{content}\nTotal,{lives.sum()}\n{foot}")) == (1200, 1200, lives.sum())


def test_a_polars_column_of_128_bits():
    pl = pytest.importorskip("polars")
    large = pl.Series([2**100, 5, 7], dtype=pl.Int128)
    frame = pl.DataFrame({"hours": pl.Series([3, 9, 4], dtype=pl.Int128), "hash": large})
    assert result(read_lifetimes(frame)) == (3, 3, 16)


@pytest.mark.parametrize(
    ("cells", "typed", "failures"),
    [
        (["1.10", "1.1", "1.1"], "1.10", 1),
        (["1.10", "1.1", "1.1"], "1.1", 2),
        (["01", "1", "1"], "01", 1),
        (["03", "01", "02"], "[01, 03]", 2),
        # Earlier releases took these for numbers, and a description may rely on that.
        (["1", "2", "2"], "01", 1),
        (["1.5", "2", "2"], "1.50", 1),
    ],
)
def test_a_code_in_a_description_means_what_was_typed(tmp_path, cells, typed, failures):
    path = tmp_path / "a.csv"
    path.write_text(rows("time,status", [5, 9, 14], cells))
    path.with_suffix(".yaml").write_text(f"read:\n  failed: {typed}\n")
    assert read_dataset(path, describe(path).description.read).failures == failures


@pytest.mark.parametrize("flags", ["--time Rep1 --time=Rep2", "--time Rep1 --seed 0 --seed 1"])
def test_a_flag_of_one_value_is_refused_if_given_twice(capsys, flags):
    assert main(["test", str(INPUTS / "replicates-across.csv"), *flags.split()]) == 2
    assert f"{flags.split('=')[0].split()[2]} is given twice" in capsys.readouterr().err
