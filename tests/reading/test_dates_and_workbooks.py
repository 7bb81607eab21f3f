"""Start and end dates, and spreadsheets. Expected days are counted on a calendar."""

import datetime as dt
import zipfile
from pathlib import Path

import openpyxl
import pytest

from memoryless.errors import InputError
from memoryless.reading.reader import read_lifetimes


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
        ("start,stop,event\n0,5,1\n3,9,0\n4,20,1\n", "--entry 1 --time 2 .* --start 1 --end 2"),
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


def test_error_cells_are_not_taken_for_units_that_still_run(workbook):
    ends = [None, "#VALUE!", dt.date(2020, 3, 1), "#REF!"]
    path = workbook(Data=[["start", "end"], *([dt.date(2020, 1, 1), end] for end in ends)])
    with pytest.raises(InputError, match=r"Row 3 has '#VALUE!'.*'#REF!' in row 5"):
        read_lifetimes(path, until="2021-01-01")


def test_error_cells_in_an_xls_file(monkeypatch):
    path = Path(__file__).parent / "inputs/error-cells.xls"  # begins at B2; C4 is empty
    with pytest.raises(InputError, match=r"Row 5 has '#VALUE!' in column 3.*'#REF!' in row 6"):
        read_lifetimes(path, start="start", end="end", until="2021-01-01")
    assert read_lifetimes(path, time="hours", event="none").times.tolist() == [20, 30, 40, 50]
    monkeypatch.setattr("xlrd.open_workbook", None)
    assert "could not be checked" in read_lifetimes(path, time="hours", event="none").warnings[0]


def test_an_error_in_a_column_that_is_not_used_does_no_harm(workbook):
    path = workbook(Data=[["hours", "event", "ratio"], [5, 1, 0.5], [8, 0, "#DIV/0!"], [2, 1, 0.1]])
    assert read_lifetimes(path).times.tolist() == [5, 8, 2]


def test_a_merged_cell_holds_for_each_of_its_rows(workbook):
    path = workbook(
        Data=[[], [None, "time", "site"], *([None, t, "AB"[t > 3]] for t in range(1, 7))]
    )
    book = openpyxl.load_workbook(path)
    book["Data"].merge_cells("C3:C5")
    book["Data"].merge_cells("C6:C8")
    book.save(path)
    groups = read_lifetimes(path, by="site").groups
    assert [group.times.tolist() for group in groups.values()] == [[1, 2, 3], [4, 5, 6]]


def test_a_far_cell_is_named_before_the_sheet_is_loaded(workbook):
    path = workbook(Data=[["hours"], [5], [8]])
    book = openpyxl.load_workbook(path)
    book["Data"]["XFD1048576"].number_format = "0.0"  # a format alone takes no memory
    book.save(path)
    assert read_lifetimes(path).times.tolist() == [5, 8]
    book["Data"]["XFD1048576"] = "x"
    book.save(path)
    with pytest.raises(InputError, match="as far as XFD1048576"):
        read_lifetimes(path)


def ods(path, *rows):
    number = '<table:table-row><table:table-cell office:value-type="float" office:value="{}"/>'
    body = "".join(
        r if isinstance(r, str) else number.format(r) + "</table:table-row>" for r in rows
    )
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest></manifest:manifest>")
        archive.writestr(
            "content.xml",
            f'<office:document-content><table:table table:name="A">{body}</table:table>'
            "</office:document-content>",
        )
    return path


def test_an_open_document_sheet(tmp_path):
    assert read_lifetimes(ods(tmp_path / "a.ods", 5, 8.5, 2)).times.tolist() == [5, 8.5, 2]
    error = (
        '<table:table-row><table:table-cell office:value-type="string" office:string-value="" '
        'calcext:value-type="error"><text:p>#REF!</text:p></table:table-cell></table:table-row>'
    )
    with pytest.raises(InputError, match=r"Row 2 .* error"):
        read_lifetimes(ods(tmp_path / "a.ods", 5, error, 2))
    far = (
        '<table:table-row table:number-rows-repeated="90000"><table:table-cell/></table:table-row>'
        '<table:table-row><table:table-cell table:number-columns-repeated="999"/>'
        '<table:table-cell office:value-type="float" office:value="1"/></table:table-row>'
    )
    with pytest.raises(InputError, match="row 90,002 and column 1,000"):
        read_lifetimes(ods(tmp_path / "a.ods", 5, far))
