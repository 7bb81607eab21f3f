"""Start and end dates, and spreadsheets. Expected days are counted on a calendar."""

import datetime as dt
import zipfile
from pathlib import Path

import openpyxl
import pytest

from memoryless.errors import InputError
from memoryless.reader.read import read_lifetimes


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
        ("start,end\n01/02/2024,01/03/2024\n", "--date-order dmy.*--date-order mdy"),
        ("start,end\n13/02/2024,14/02/2024\n02/15/2024,20/02/2024\n", "Row 3 .* not a date"),
        ("start,end\n2024-02-30,2024-03-01\n", "Row 2 .* not a date"),
        ("start,end\n2024-03-02,2024-03-01\n", "Row 2 .* later than"),
        ("start,end\n2024-01-01,2024-03-01\n2024-01-01,\n", "row 3.*--until"),
        ("a,b\n2024-01-01,2024-03-01\n", "--start COL.*--end COL"),
        (
            "start,stop,event\n0,5,1\n3,9,0\n4,20,1\n",
            "--entry start --time stop.*--start start --end stop",
        ),
        ("failure date\n2024-01-01\n2024-03-01\n", "--rows breakdowns"),
    ],
)
def test_doubtful_dates_are_refused(read, content, message):
    with pytest.raises(InputError, match=f"(?s){message}"):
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
    with pytest.raises(InputError, match=r"(?s)'dates', 'durations'.*--sheet"):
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
    with pytest.raises(InputError, match=r"(?s)Row 3 .*--decimal"):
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


def test_hidden_rows_and_formulas_of_an_open_document_sheet(tmp_path):
    hidden = (
        '<table:table-row table:visibility="filter"><table:table-cell office:value-type="float" '
        'office:value="3"/></table:table-row>'
    )
    sample = read_lifetimes(ods(tmp_path / "a.ods", 5, hidden, 9))
    assert sample.times.tolist() == [5, 3, 9]
    assert "hides row 2" in sample.warnings[0]
    formula = '<table:table-row><table:table-cell table:formula="of:=1+2"/></table:table-row>'
    with pytest.raises(InputError, match=r"Row 2 .* no stored value"):
        read_lifetimes(ods(tmp_path / "a.ods", 5, formula, 9))


def test_only_the_chosen_sheets_hidden_rows_are_mentioned(workbook):
    path = workbook(A=[["hours"], [5], [8]], B=[["hours"], [3], [4]])
    book = openpyxl.load_workbook(path)
    book["B"].row_dimensions[3].hidden = True
    book.save(path)
    assert read_lifetimes(path, sheet="A").warnings == ()
    assert "hides row 3" in read_lifetimes(path, sheet="B").warnings[0]


def test_a_formula_that_gives_an_empty_text_is_a_blank(workbook, tmp_path):
    rows = [
        ["start", "end"],
        [dt.date(2020, 1, 1), dt.date(2020, 1, 5)],
        [dt.date(2020, 1, 1), "=1"],
    ]
    with zipfile.ZipFile(workbook(Data=rows)) as old, zipfile.ZipFile(tmp_path / "b", "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b'<c r="B3">', b'<c r="B3" t="str">'))
    assert read_lifetimes(tmp_path / "b", until="2020-01-11").times.tolist() == [4, 10]


def test_nothing_happens_after_observation_stopped(read):
    content = (
        "start,end,status\n2024-01-01,2024-01-05,F\n2024-01-01,2024-03-01,F\n"
        "2024-01-11,2024-02-09,S\n2024-02-02,2024-02-05,F\n"
    )
    sample = read(content, until="2024-01-31")
    assert (sample.times.tolist(), sample.events.tolist()) == ([4, 30, 20], [True, False, False])
    assert "row 3 count as censored" in sample.warnings[0]
    assert sample.warnings[1] == "Left out for starting after --until: row 5."


LOG = (
    "machine,start,end\nB,2024-01-20,2024-01-21\nA,2024-01-01,2024-01-02\nA,2024-01-30,2024-01-30\n"
    "B,2024-01-05,2024-01-05\nA,2024-01-12,2024-01-14\n"
)


@pytest.mark.parametrize(
    ("options", "failed", "censored"),
    [
        ({"start": 2, "end": 3}, [10, 15, 16], []),
        ({"start": 2, "end": 3, "until": "2024-02-01"}, [10, 15, 16], [2, 11]),
        ({"start": 2, "end": 3, "until": "2024-01-25"}, [10, 15], [4, 11]),
        ({"time": "start"}, [11, 15, 18], []),
        ({"time": "start", "id": "none"}, [4, 7, 8, 10], []),
    ],
)
def test_a_log_gives_the_times_between_breakdowns(read, options, failed, censored):
    sample = read(LOG, rows="breakdowns", **options)
    assert sorted(sample.times[sample.events]) == failed
    assert sorted(sample.times[~sample.events]) == censored


def test_breakdowns_of_one_machine_cannot_overlap(read):
    with pytest.raises(InputError, match=r"Row 3 .* after the next breakdown began"):
        read(LOG.replace("01-02", "01-13"), rows="breakdowns", start=2, end=3)
