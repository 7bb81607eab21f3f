"""Text files in the forms that people save. Expected values are read off the fixtures by eye."""

import io
import subprocess
import sys

import numpy as np
import pytest

from memoryless.errors import InputError
from memoryless.reader.read import read_lifetimes

TIMES, EVENTS = [12, 30.5, 7, 41], [True, False, True, True]


def table(header="time,event", yes="1", no="0", row="{},{}"):
    rows = [row.format(t, yes if e else no) for t, e in zip(TIMES, EVENTS, strict=True)]
    return "\n".join([header, *rows]).lstrip("\n") + "\n"


SAME_SAMPLE = {
    "plain": table(),
    "byte-order mark": table().encode("utf-8-sig"),
    "UTF-16": table().encode("utf-16"),
    "UTF-16 with no mark": table().encode("utf-16-be"),
    "code page": table("Durée,Statut").encode("cp1252"),
    "old Mac line ends": table().replace("\n", "\r"),
    "semicolons": table("Time;Status", row="{};{}").replace(".", ","),
    "Excel's sep line": "sep=;\n" + table("Time;Status", row="{};{}"),
    "tabs": table("TIME\tEVENT", row="{}\t{}"),
    "padding tabs": table("time\tevent", row="{}\t\t{}"),
    "Markdown": table("| time | event |\n|---|---|", row="| {} | {} |"),
    "spaces and decimal commas": table("time event", row="{} {}").replace(".", ","),
    "aligned phrases": table("Time to failure   Unit state", "failed", "still running", "{:<18}{}"),
    "preamble": "PUMPS\nN = 4\n \nHOURS TO  STATUS\nFAILURE\n------\n" + table("", row="{:<10}{}"),
    "title": "Pump failure times, 2024\n\n" + table(),
    "padded title": "Life test,\n,\n" + table() + ",\n,\n",
    "metadata": "Units tested,4\nDate,2024-01-05\n\n" + table(),
    "comments": "# from rig 2\n" + table().replace("7,1", "# checked\n7,1"),
    "commented header": table("# time censored", "0", "1", "{} {}"),
    "units row": table("time,event\n(h),"),
    "footnote": table() + "\nSource: test rig 2, March\n",
    "total": "unit,time,event\na,12,1\nb,30.5,0\nc,7,1\nd,41,1\nTotal,90.5,3\n",
    "no header": table(""),
    "no header, status first": table("", "F", "S", "{1},{0}"),
    "no header, numbered": "1,12,1\n2,30.5,0\n3,7,1\n4,41,1\n",
    "R row names": '"time" "event"\n"1" 12 1\n"2" 30.5 0\n"3" 7 1\n"4" 41 1\n',
    "some of R's rows": '"x" "event"\n"2" 12 1\n"5" 30.5 0\n"6" 7 1\n"19" 41 1\n',
    "a remark of two lines": table("time,event,note", row='{},{},"Seen.\nThen, 2, more, leaked"'),
    "pandas index": ",time,event\n0,12,1.0\n1,30.5,0.0\n2,7,1.0\n3,41,1.0\n",
    "identifier": "id,x,dead\n907,12,1\n15,30.5,0\n88,7,1\n412,41,1\n",
    "numpy.savetxt": table("# time event", 1, 0, "{:.18e} {:.18e}"),
    "TRUE": table(yes="TRUE", no="false"),
    "T and F": table(yes="T", no="F"),
    "yes": table("hours,Failed?", "Yes", "no"),
    "F and S": table("hours,state", "F", "S"),
    "dead": table("days,vital", "Dead", "alive"),
    "censored": table("time,censored", "0", "1"),
    "isCensored": table("time,isCensored", "no", "yes"),
    "CNSR": table("AVAL,CNSR", "0", "1"),
    "legend": table('time,"status (1=censored, 2=dead)"', "2", "1"),
    "half a legend": table("time,status (0=failed)", "0", "1"),
    "plus": "time\n12\n30.5+\n7\n41\n",
    "unit suffix": table(row="{} h,{}"),
    "one line": "12, 30.5+, 7, 41",
    "one line of words": "12 30.5+ 7 41\n",
    "list under a name": "time\n12, 30.5+, 7, 41\n",
    "Python list": "[12, 30.5+, 7, 41]\n",
    "code fence": "```\n" + table() + "```\n",
    "dashes for no unit": table("time,event\nh,-"),
    "S is not seconds": table("", "F", "S", "{} {}"),
    "many missing rows first": table("time,censored" + "\nNA,no" * 15, "no", "yes"),
    "row of dashes": table("time,event\n-,-"),
    "age beside the time": table("age_years,time,event", row="61,{},{}"),
    "status of a covariate": table("time,smoking status,event", row="{},1,{}"),
    "status of the unit": table("time,pump status"),
    "legend in a comment": "# status: 0 = failed, 1 = censored\n" + table("time,status", "0", "1"),
    "legend in a footnote": table("time,status", "2", "1") + "\nNote: dead = 2; alive = 1\n",
    "legend of another column": "# sex: 1 = male, 2 = female\n" + table(),
    "header of two rows": table("Time,Censored\nhours,status", "0", "1"),
    "summaries": "id,h\nA,12\nB,30.5+\nC,7\nN,41\n\nN,4\nMean (h),22\nStdev,16\nMaximum,41\n",
    "sample size last": "id,h\nA,12\nB,30.5+\nC,7\nD,41\nMean,22\nn,4\n",
    "R vector": " [1] 12.0 30.5+  7.0\n [4] 41.0\n",
    "wrapped list": "12, 30.5+, 7,\n41\n",
}


@pytest.mark.parametrize("form", SAME_SAMPLE)
def test_every_form_gives_the_same_sample(read, form):
    sample = read(SAME_SAMPLE[form])
    assert sample.times.tolist() == TIMES
    assert sample.events.tolist() == EVENTS


@pytest.mark.parametrize(
    ("content", "options", "times"),
    [
        ("5\n9\n2\n", {}, [5, 9, 2]),
        ("time\n1\n2\n3\n4\n", {}, [1, 2, 3, 4]),
        ("time\n12,5\n7\n3,25\n", {}, [12.5, 7, 3.25]),
        ("Zeit\n12,5\n7,1\n3,2\n", {}, [12.5, 7.1, 3.2]),
        ("12,5\n7,1\n3,2\n", {"decimal": ","}, [12.5, 7.1, 3.2]),
        ("12,5\n7,1\n3,2\n", {"decimal": ".", "time": 1, "event": "none"}, [12, 7, 3]),
        ("time\n1,234\n987\n", {"decimal": "."}, [1234, 987]),
        ("time\n1,234\n987\n", {"decimal": ","}, [1.234, 987]),
        ("time\n1,234\n1,000,000\n", {}, [1234, 1e6]),
        ("time\n1,234.5\n987\n", {}, [1234.5, 987]),
        ('time,event\n"1,234",1\n987,1\n', {}, [1234, 987]),
        ("time;event\n1.234,5;1\n987;1\n", {}, [1234.5, 987]),
        ("time\n1 234\n987\n12 000\n", {}, [1234, 987, 12000]),
        ("time\n1\u202f234,5\n987\n", {}, [1234.5, 987]),
        ("time\n1.234\n2.500\n", {}, [1.234, 2.5]),
        ("time\n1.5E+03\n.5\n0\n", {}, [1500, 0.5, 0]),
        ("time\n1:30:00\n36:15:00\n", {}, [1.5, 36.25]),
        (",0\n0,5.5\n1,9\n2,4\n", {}, [5.5, 9, 4]),
        ("3 5 8\n9 14 20\n", {}, [3, 5, 8, 9, 14, 20]),
        ("31 5 8\n9 14 20\n", {"time": "all"}, [31, 5, 8, 9, 14, 20]),
        ("12 days\n15 days\n", {}, [12, 15]),
        ("Failure times of the pumps\nPump A\n12\n15\n", {}, [12, 15]),
        ("2024\ntime\n12\n15\n", {}, [12, 15]),
        ("hours,Qty\n5,2\n6,0\n7,1\n", {}, [5, 5, 7]),
        ("hours,Qty\n5,2\n6,0\n7,1\n", {"count": "none", "event": "none"}, [5, 6, 7]),
        ("100,250,375\n", {}, [100, 250, 375]),
        ("id,time\n1,12\n2,15\n3,9\nAverage time to failure,12\n", {}, [12, 15, 9]),
        ("time,\n12,\n15,\n9,\n12,mean\n", {}, [12, 15, 9]),
        ("hip,time\ntotal,12\npartial,15\ntotal,9\n", {"event": "none"}, [12, 15, 9]),
        ("hours,supplier\n3,A\n45,C\n12,D\n", {}, [3, 45, 12]),
        ("Age (years),status\n61,1\n45,0\n", {}, [61, 45]),
        ("days,platelet count\n5,210\n9,180\n", {}, [5, 9]),
        ("hours,Pcs\n5,1\n9,2\n", {}, [5, 9, 9]),
        ("a,b\n5,20\n9,30\n", {"time": "B"}, [20, 30]),
    ],
)
def test_numbers(read, content, options, times):
    assert read(content, **options).times.tolist() == times


@pytest.mark.parametrize(
    ("content", "options"),
    [
        (table(yes="2", no="1"), {"failed": 2}),
        (table(yes="1", no="2"), {"censored": "2"}),
        (table("time,cens"), {"failed": 1}),
        (table("time,tag", "x", ""), {"failed": "X", "censored": "blank"}),
        (table(yes="", no="censored"), {"failed": "blank"}),
        (table("days,Date of death", "2021-01-15", ""), {"event": 2, "censored": "blank"}),
        (
            "t,cause\n12,wear\n30.5,none\n7,leak\n41,wear\n",
            {"event": 2, "failed": ["wear", "leak"]},
        ),
    ],
)
def test_flags_settle_the_coding(read, content, options):
    assert read(content, **options).events.tolist() == EVENTS


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("", {}, "empty"),
        (" \n,,\n", {}, "empty"),
        ("time,event\n", {}, "no numbers"),
        (b"\x00\x01\x02\x00\x00\x03" * 9, {}, "neither text"),
        ("<table><tr><td>1", {}, "HTML"),
        (table(yes="2", no="1"), {}, "--failed 2.*--failed 1"),
        (table("time,cens"), {}, "--failed 1.*--failed 0"),
        (table("time,not_failed"), {}, "--failed"),
        (table("time,flag"), {}, "no status column"),
        (table("time,mode", "wear", "suspended"), {}, "--failed"),
        (table(yes="", no="censored"), {}, "--failed blank"),
        (table(yes="failed", no="scrapped"), {}, "--failed failed"),
        ("time,event\n1,F\n2,S\n3,Z\n", {}, "Row 4 has 'Z'"),
        (table(), {"failed": "F"}, "--failed F never occurs"),
        (table(), {"failed": 1, "censored": 1}, "both"),
        (table(), {"time": "age"}, "no such column"),
        (table(), {"time": 0}, "no such column"),
        (table(), {"time": 1, "event": 1}, "both name"),
        (table(), {"start": 1}, "go together"),
        ("time\n1\n5\n", {"failed": 1}, "need a status column"),
        ("time,status,dead\n5,1,0\n6,0,1\n", {}, "--event"),
        ("time,event\n5+,1\n6,0\n", {}, "Row 2 .* says that it failed"),
        ("hours,cycles\n5,70\n9,80\n", {}, "--time"),
        ("Age (years),OS,status\n61,3,1\n64,45,0\n", {}, "'OS'.*--time"),
        (
            "Repair hours,Installed,Failed\n4,2020-01-01,2021-03-04\n",
            {},
            "Repair hours +numbers.*Installed +dates.*--time COL.*--start COL",
        ),
        ("Date,Time,Age\n2020-01-01,14:30,410\n2020-02-01,9:05,77\n", {}, "'Age'.*--time"),
        ("time,KRAS status,OS\n3,1,1\n45,0,1\n12,1,0\n", {}, "'OS'.*--event"),
        ("time,ER status,OS\n3,1,1\n45,0,1\n12,1,0\n", {}, "'OS'.*--event"),
        ("# 0 = seal failure, 1 = removed\n" + table(), {}, "--failed 1.*--failed 0"),
        (table("hours,Pass/Fail"), {}, "--failed 1.*--failed 0"),
        (table("hours,status", "Failed", "Complete"), {}, "--failed"),
        (table("hours,rig", "D", "C"), {}, "--event"),
        (
            table("days,Date of death", "2021-01-15", ""),
            {},
            "--event 'Date of death' --censored blank",
        ),
        ("hours,Failure mode\n3,seal\n45,\n12,bearing\n", {}, "--censored blank"),
        ("start,end\n2020-01-01,2021-01-01\n2020-01-01,9999-12-31\n", {}, "Row 3 .* placeholder"),
        ("id,hours\nA,450\nB,460\nMean,455\nSpread,10\n", {}, "Row 4 .* average"),
        ("hours\n450\n460\n1150\n1600 (did not fail)\n", {}, "Row 5"),
        ("Cycles,Frequency\n300,20\n4500,20\n", {}, "Each row is one unit"),
        ("time status\n2 450 1\n5 460 0\n", {}, "Add the missing name"),
        ('"time","status"\n"2","450","1"\n"5","460","0"\n', {}, "Add the missing name"),
        ('time,note\n5,"big\nNA,ok\n7,3 ft"\n8,ok\n', {}, "Row 2 opens a quotation"),
        ("time\n5\n*\n8\n", {}, "Row 3 .* leave the cell empty"),
        ("31 5 8\n9 14 20\n", {}, "--time all"),
        ("time,n\n5,3\n9,1\n", {}, "--count n"),
        ("time,count\n5,1.5\n", {}, "Row 2 .* whole number"),
        ("time,count\n5,1e15\n", {}, "5,000,000"),
        ("12,5\n7,1\n3,2\n", {}, "--decimal"),
        ("time\n1,234\n987\n", {}, "--decimal"),
        ("time;event\n1.234;1\n987;1\n", {}, "--decimal"),
        ("time;event\n1,5;1\n2.5;1\n", {}, "Row 3"),
        ("time,event\n12,5,1\n7,5,0\n3,1\n", {}, "Row 2"),
        ("time,event\n12,1\n1,200,0\n3,1\n", {}, "Row 3"),
        ("2 6 1\n2 1\n1 9 0\n1 4 0\n", {"time": 2, "event": 3}, "Row 2"),
        ('time,note\n5,"big\n6,ok\n7,ok\n', {}, "Row 2 opens a quotation"),
        ("time\n5\n-3\n8\n", {}, "Row 3 .* negative"),
        ("time\n5\ninf\n8\n", {}, "Row 3 .* infinite"),
        ("time\n5\n1e999\n8\n", {}, "Row 3 .* infinite"),
        ("time\n5\n1_0\n8\n", {}, "Row 3 .* not a number"),
        ("time\n5 h\n3 days\n", {}, "Row 3 .* unit"),
        ("1O\n5\n8\n", {}, "Row 1 .* not a number"),
        ("l2,1\n5,0\n8,1\n", {}, "Row 1 .* not a number"),
        ("abc,F\n5,S\n8,F\n", {}, "Row 1 .* not a number"),
        ("time\nabc\n5\n8\n", {}, "Row 2 .* not a number"),
        ("time,event\nabc,F\n5,S\n8,F\n", {}, "Row 2 .* not a number"),
        ("time\n5\n8\nabc\n", {}, "Row 4 .* not a number"),
        ("time\n5\n8\n\n1..5\n", {}, "Row 5 .* not a number"),
        ("time,event\n5,1\n8,0\nabout ten,F\n", {}, "Row 4"),
        ("time\n5\n#DIV/0!\n8\n", {}, "Row 3 .* not a number"),
        ("time\n5\n8\n3\n9\n4\n2\n31\n", {}, "Row 8 .* sum"),
        ("site,time\nA,5\nA,8\nA Total,13\nB,2\nB,3\n", {}, "Row 4 .* subtotal"),
        ("12\n13\n14\nhours\n15\n16\n", {}, "Row 4 .* not a number"),
        ("12, 15, x, 9\n", {}, "'x' .* not a number"),
        ("time,failures\n10,3\n20,1\n", {}, "--count failures"),
        ("time,note\n5,\n9,censored at end\n", {}, "--failed"),
        ("time,left_censored\n5,True\n9,False\n", {}, "Row 2 .* left-censored"),
        ("15\n12-\n", {}, "Row 2 .* left-censored"),
        (table(yes="exact", no="interval"), {}, "Row 3 .* --last-working"),
    ],
)
def test_refusals_name_the_cause(read, content, options, message):
    with pytest.raises(InputError, match=f"(?s){message}"):
        read(content, **options)


def test_missing_values_are_reported_with_their_rows(read):
    sample = read("time,event\nNA,1\n5,1\n\n6,\n7,0\n,1\n")
    assert sample.times.tolist() == [5, 7]
    assert sample.warnings == (
        "Left out for a missing time: rows 2, 7.",
        "Left out for a missing status: row 5.",
    )


def test_a_gap_in_aligned_text_stays_in_its_column(read):
    sample = read("unit  time  event\n7     15    1\n3           1\n9     20    0\n4     8     1\n")
    assert sample.times.tolist() == [15, 20, 8]


def test_the_account_names_columns_coding_and_totals(read):
    account = "\n".join(read("Hours,State,Count,Rig\n450,Fail,1,a\n460,Censored,3,b\n").understood)
    for fact in (
        "'Hours'",
        "'Fail' = failed",
        "'Count'",
        "Not used: column 4",
        "1 failed",
        "1,830",
    ):
        assert fact in account


def test_other_codes_taken_as_censored_are_listed(read):
    sample = read("time,event\n5,Fail\n6,Fial\n7,S\n", failed="fail")
    assert "'Fial' (1)" in sample.warnings[0]


@pytest.mark.parametrize(
    ("content", "options", "warning"),
    [
        (table(""), {}, "Give --failed"),
        ("id,weight\n1,55.5\n2,61\n3,70\n", {}, "No column is named as a time"),
        ("hours\n450\n460\n\n1150\n900\n", {}, "no value in row 4"),
        ("hours\n450\n460\n1150\nCensored times: 1600 1700\n", {}, "text in row 5"),
        ("5 F 1\n9 S 4\n7 F 2\n", {"time": 1}, "--count 3"),
        ("id,time\na,5\nb,9\nTotal,14\n", {}, "row 4 were taken as a title or a total"),
    ],
)
def test_assumptions_come_with_a_warning(read, content, options, warning):
    assert warning in "\n".join(read(content, **options).warnings)


def test_groups_follow_counts_and_ignore_letter_case(read):
    sample = read("arm,time,event,count\nB,5,1,2\nNone,6,0,1\nb,7,0,1\n,8,1,1\n", by="ARM")
    assert {name: group.times.tolist() for name, group in sample.groups.items()} == {
        "B": [5, 5, 7],
        "None": [6],
    }
    assert sample.groups["B"].events.tolist() == [True, True, False]
    assert "missing group: row 5" in sample.warnings[0]


def test_standard_input(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(table().encode("utf-16"))))
    assert read_lifetimes("-").times.tolist() == TIMES


def test_loaded_data_are_sent_to_the_test():
    with pytest.raises(InputError, match="straight to exponentiality_test"):
        read_lifetimes(np.array([1.0, 2.0]))


def test_a_missing_file(tmp_path):
    with pytest.raises(InputError, match="Cannot read"):
        read_lifetimes(tmp_path / "absent.csv")


@pytest.mark.parametrize("seed", range(40))
def test_random_tables_are_read_back_exactly(read, seed):
    rng = np.random.default_rng(seed)
    n = 7000 if seed == 0 else rng.integers(8, 60)  # the first spans several chunks
    times = (rng.exponential(10.0 ** rng.integers(0, 6), n)).round(rng.choice([1, 2, 5]))
    events = rng.random(n) < 0.7
    delimiter, decimal = [(",", "."), (";", ","), ("\t", ","), (" ", "."), ("   ", ",")][seed % 5]
    no, yes = [("0", "1"), ("S", "F"), ("no", "yes"), ("alive", "dead")][seed % 4]
    rows = [["id", "time", "event"]] * (seed % 3 > 0) + [
        [str(i + 1), str(times[i]).replace(".", decimal), yes if events[i] else no]
        for i in range(n)
    ]
    sample = read("\n".join(delimiter.join(row) for row in rows))
    assert np.array_equal(sample.times, times)
    assert np.array_equal(sample.events, events)


def test_reading_text_imports_no_heavy_library(tmp_path):
    (tmp_path / "a.csv").write_text(table())
    script = (
        "import sys; from memoryless.reader.read import read_lifetimes; read_lifetimes('a.csv');"
        "print([name for name in ('pandas', 'scipy', 'python_calamine') if name in sys.modules])"
    )
    assert subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path).strip() == b"[]"
