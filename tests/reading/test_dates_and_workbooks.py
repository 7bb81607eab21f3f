"""Start and end dates, and spreadsheets. Expected days are counted on a calendar."""

import datetime as dt

import openpyxl
import pytest

from memoryless.errors import InputError
from memoryless.reading.reader import read_lifetimes


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        (tmp_path / "dates.csv").write_text(content)
        return read_lifetimes(tmp_path / "dates.csv", **options)

    return read


@pytest.fixture
def workbook(tmp_path):
    def save(**sheets):
        book = openpyxl.Workbook()
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append(row)
        book.save(tmp_path / "book.xlsx")
        return tmp_path / "book.xlsx"

    return save


@pytest.mark.parametrize(
    ("row", "options", "days"),
    [
        ("2024-02-01,2024-03-01", {}, 29),
        ("2024/2/1,2024/3/1", {}, 29),
        ("01/02/2024,13/02/2024", {}, 12),
        ("02/01/24,02/13/24", {}, 12),
        ("01.02.2024,01.03.2024", {"date_order": "dmy"}, 29),
        ("01/02/2024,01/03/2024", {"date_order": "mdy"}, 1),
        ('1-Feb-24,"March 1, 2024"', {}, 29),
        ("01FEB2024,1st March 2024", {}, 29),
        ("2024-02-01 06:00,2024-02-02T18:00:00", {}, 1.5),
        ("2/13/2024 12:00 AM,2/13/2024 6:00 PM", {}, 0.75),
        ("2024-02-01T00:00Z,2024-02-02T06:00+06:00", {}, 1),
        ("100,130.5", {"start": 1, "end": 2}, 30.5),
    ],
)
def test_elapsed_time(read, row, options, days):
    assert read(f"Installed,Removed\n{row}\n", **options).times.tolist() == [days]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("start,end\n01/02/2024,01/03/2024\n", "--date-order dmy .* or --date-order mdy"),
        ("start,end\n13/02/2024,14/02/2024\n02/15/2024,20/02/2024\n", "Row 3 .* not a date"),
        ("start,end\n2024-02-30,2024-03-01\n", "Row 2 .* not a date"),
        ("start,end\n2024-03-02,2024-03-01\n", "Row 2 .* later than"),
        ("start,end\n2024-01-01,2024-03-01\n2024-01-01,\n", "row 3.*--until"),
        ("a,b\n2024-01-01,2024-03-01\n", "--start and --end"),
        ("start,stop,event\n0,5,1\n3,9,0\n4,20,1\n", "--start and --end"),
        ("failure date\n2024-01-01\n2024-03-01\n", "a date and not a length of time"),
    ],
)
def test_doubtful_dates_are_refused(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_units_with_no_end_are_censored_when_observation_stopped(read):
    content = "start,end\n2024-01-01,\n2024-01-01,2024-01-05\n2024-01-21,\n"
    sample = read(content, until="2024-01-31")
    assert sample.times.tolist() == [30, 4, 10]
    assert sample.events.tolist() == [False, True, False]


def test_a_failure_with_no_end_is_a_missing_value(read):
    sample = read("start,end,status\n2024-01-01,,F\n2024-01-01,2024-01-05,S\n")
    assert sample.times.tolist() == [4]
    assert "row 2" in sample.warnings[0]


def test_a_sheet_with_a_title_a_margin_and_a_total(workbook):
    rows = [[], [None, "Pump trial"], [], [None, "Unit", "Hours", "Failed"]]
    rows += [[None, "a", 1.234, True], [None, "b", "12", False], [None, "Total", 13.234]]
    path = workbook(Notes=[["Ask the lab"]], Data=rows)
    for options in ({}, {"time": 3, "event": 4}, {"decimal": ","}):
        sample = read_lifetimes(path, **options)
        assert sample.times.tolist() == [1.234, 12]
        assert sample.events.tolist() == [True, False]
    assert "Header: row 4." in sample.understood


def test_spreadsheet_dates_and_durations(workbook):
    path = workbook(
        dates=[["start", "end"], [dt.date(2024, 2, 1), dt.datetime(2024, 3, 1, 12)]],
        durations=[["time"], [dt.timedelta(hours=36, minutes=15)], [dt.time(1, 30)]],
    )
    assert read_lifetimes(path, sheet="Dates").times.tolist() == [29.5]
    assert read_lifetimes(path, sheet=3).times.tolist() == [36.25, 1.5]
    with pytest.raises(InputError, match=r"'dates', 'durations'.*--sheet"):
        read_lifetimes(path)
    with pytest.raises(InputError, match="no such sheet"):
        read_lifetimes(path, sheet="other")


def test_empty_and_broken_workbooks(workbook):
    path = workbook()
    with pytest.raises(InputError, match="empty"):
        read_lifetimes(path)
    path.write_bytes(path.read_bytes()[:200])
    with pytest.raises(InputError, match="cannot be opened"):
        read_lifetimes(path)


def test_a_text_cell_with_a_comma_is_not_guessed_at(workbook):
    path = workbook(Data=[["hours"], [1.5], ["3,125"], [8.5]])
    with pytest.raises(InputError, match=r"Row 3 .*--decimal"):
        read_lifetimes(path)
    assert read_lifetimes(path, decimal=",").times.tolist() == [1.5, 3.125, 8.5]
    assert read_lifetimes(path, decimal=".").times.tolist() == [1.5, 3125, 8.5]


def test_an_error_value_in_a_single_column_is_reported(workbook):
    sample = read_lifetimes(workbook(Data=[["hours"], [5], ["#VALUE!"], [8], [2]]))
    assert sample.warnings == ("There is no value in row 3.",)
