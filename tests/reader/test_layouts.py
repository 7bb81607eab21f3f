"""Files whose rows are not units, or whose meaning lies in more columns than two.

The files in inputs/ are made up. A result is (units, failures, total time at risk).
"""

from pathlib import Path

import pytest
from lifetime_tables import result

from memoryless.errors import InputError
from memoryless.reader.read import read_lifetimes

INPUTS = Path(__file__).parent / "inputs"
USUAL = (20, 15, 18_575)


def stretches(sample):
    return sorted(zip(sample.entry, sample.times, sample.events, strict=True))


def limits(sample):
    return sorted(zip(sample.last_working, sample.times, sample.events, strict=True))


PLAIN = {
    **dict.fromkeys(["survivors-column.csv", "failures-and-suspensions.csv"], USUAL),
    **dict.fromkeys(["side-by-side.csv", "death-and-follow-up.csv", "gdc-missing.tsv"], USUAL),
    **dict.fromkeys(["two-columns.arff", "relays.json", "repeated-header.csv"], USUAL),
    **dict.fromkeys(["fail-suspend.csv", "german-status.csv", "time-and-t5.csv"], USUAL),
    **dict.fromkeys(["adtte-description.csv", "cnsr-reasons.csv"], USUAL),
    **dict.fromkeys(["cbioportal.txt", "coded-words.txt"], (20, 15, 1857.5)),
    "burn-in.csv": (100, 8, 920_320),
    "unknown-time.csv": (19, 14, 1545),
    "row-per-visit.csv": (30, 30, 26_689),
    "repairs.csv": (6, 57, 6000),
    "start-stop.csv": (16, 16, 428.2),
    "late-entry.csv": (40, 40, 79_291),
}


@pytest.mark.parametrize("name", PLAIN)
def test_a_plain_file_needs_no_flags(name):
    sample = read_lifetimes(INPUTS / name)
    assert result(sample) == PLAIN[name]
    assert sample.repairable == (name == "repairs.csv")


@pytest.mark.parametrize(
    ("name", "flags", "expected"),
    [
        ("start-stop.csv", "--start start --end stop", (16, 16, 428.2)),
        ("start-stop.csv", "--time stop", (16, 16, 428.2)),
        ("start-stop.csv", "--entry start", (16, 16, 428.2)),
        ("late-entry.csv", "--time Hours", (40, 40, 79_291)),
        ("two-endpoints.csv", "--time dtime", USUAL),
        ("survivors-column.csv", "--time 1", USUAL),
        ("side-by-side.csv", "--time 3", USUAL),
        ("side-by-side.csv", "--where block=1", (10, 8, 9484)),
        ("death-and-follow-up.csv", "--time days_to_death", USUAL),
        ("row-per-visit.csv", "--where visit=1 --id none", (30, 30, 26_689)),
    ],
)
def test_a_flag_does_not_hide_the_rest_of_the_file(with_flags, name, flags, expected):
    assert result(with_flags(INPUTS / name, flags)) == expected


@pytest.mark.parametrize(
    ("name", "flags", "expected"),
    [
        ("two-endpoints-stacked.csv", "", USUAL),
        ("two-endpoints-stacked.csv", "--by PARAMCD", USUAL),
        ("two-endpoints.csv", "", USUAL),
        ("spanish-censoring.csv", "", USUAL),
        ("pump-number.csv", "", USUAL),
        ("death-and-follow-up.csv", "--time 4", USUAL),
    ],
)
def test_an_offer_gives_the_right_result(with_flags, offers, name, flags, expected):
    assert expected in [result(with_flags(INPUTS / name, x)) for x in offers(INPUTS / name, flags)]


def test_each_endpoint_is_offered_by_itself(with_flags, offers):
    path = INPUTS / "two-endpoints-stacked.csv"
    assert sorted(with_flags(path, flags).units for flags in offers(path)) == [20, 20, 40]


def test_measurements_are_read_only_on_the_users_word(with_flags):
    with pytest.raises(InputError, match="other things were measured"):
        with_flags(INPUTS / "degradation.csv")
    assert (
        "other things were measured"
        in with_flags(INPUTS / "degradation.csv", "--time 2").warnings[0]
    )


def test_spacing_does_not_split_a_group():
    groups = read_lifetimes(INPUTS / "no-break-space.csv", by="site").groups
    assert [len(group) for group in groups.values()] == [8, 8]


@pytest.mark.parametrize("options", [{}, {"event": "none"}])
def test_counts_at_inspections(options):
    sample = read_lifetimes(INPUTS / "inspection-counts.csv", **options)
    assert (sample.units, sample.failures) == (40, 40)
    assert (sample.times - sample.last_working == 90).all()


def test_counts_that_happen_to_be_consecutive_are_not_row_numbers(read):
    assert result(read("week,failures\n1,1\n2,2\n3,3\n"))[:2] == (6, 6)
    with pytest.raises(InputError, match="--count n"):
        read("hours,n\n17,2\n40,1\n95,3\n")


def test_a_life_table():
    sample = read_lifetimes(INPUTS / "life-table.csv")
    assert (sample.units, sample.failures) == (127, 26)
    assert (sample.times - sample.last_working == sample.events).all()


# Two failures in (0, 10], one in (10, 20], four in (20, 30]; one unit censored at 20, two at 30.
INSPECTED = sorted(
    [(0, 10, True)] * 2
    + [(10, 20, True), (20, 20, False)]
    + [(20, 30, True)] * 4
    + [(30, 30, False)] * 2
)
SAME_INSPECTIONS = {
    "life table": "week,deaths,withdrawn\n10,2,0\n20,1,1\n30,4,2\n",
    "starts of classes": "age,deaths,censored\n0,2,0\n10,1,1\n20,4,2\n",
    "number at risk": "time,n.risk,n.event\n10,10,2\n20,8,1\n30,6,4\n",
    "from and to": "From,To,Failures,Suspensions\n0,10,2,0\n10,20,1,1\n20,30,4,2\n",
    "written classes": "hours,failures,suspensions\n0-10,2,0\n10-20,1,1\n20-30,4,2\n",
    "inclusive classes": "hours,failures,suspensions\n0-9,2,0\n10-19,1,1\n20-29,4,2\n",
    "limits": "left,right,count\n,10,2\n10,20,1\n20,Inf,1\n20,30,4\n30,NA,2\n",
    "limits and words": "Days Lower,Days Upper,Censoring,Count\n10,10,Left,2\n10,20,Interval,1\n"
    "20,20,Right,1\n20,30,Interval,4\n30,30,Right,2\n",
    "last inspected": "Number in state,Last inspected,State,State end time\n2,0,F,10\n1,10,F,20\n"
    "1,20,S,20\n4,20,F,30\n2,30,S,30\n",
    "cells": 'time;count\n<10;2\n"(10, 20]";1\n20+;1\n20-30;4\n>30;2\n',
}


@pytest.mark.parametrize("form", SAME_INSPECTIONS)
def test_every_form_gives_the_same_inspections(read, form):
    assert limits(read(SAME_INSPECTIONS[form])) == INSPECTED


def test_a_schedule_of_inspections_can_be_declared(read):
    content = "time,status,count\n10,F,2\n20,F,1\n20,S,1\n30,F,4\n30,S,2\n"
    assert limits(read(content, rows="inspections")) == INSPECTED
    assert read(content).last_working is None


def test_survivors_in_a_life_table_are_not_added_up(read):
    assert result(read("day,dead,alive\n1,2,8\n2,1,7\n3,4,3\n"))[:2] == (10, 7)


def test_one_inspection_of_each_unit(read):
    sample = read("hours,censoring\n5,left\n8,right\n9,failed\n")
    assert limits(sample) == [(0, 5, True), (8, 8, False), (9, 9, True)]


# A is repaired at 3 and 7 and watched to 10; B is repaired twice at 4 and watched to 6.
REPAIRS = [(0, 3, 1), (0, 4, 1), (3, 7, 1), (4, 4, 1), (4, 6, 0), (7, 10, 0)]


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("id,age,event\nA,10,0\nB,4,1\nA,3,1\nB,6,0\nB,4,1\nA,7,1\n", {"rows": "repairs"}),
        ("id,time,event\nA,3,1\nB,4,1\nA,4,1\nB,0,1\nB,2,0\nA,3,0\n", {"rows": "gaps"}),
        ("id,start,stop,event\nA,0,3,1\nA,3,7,1\nA,7,10,0\nB,0,4,1\nB,4,4,1\nB,4,6,0\n", {}),
        (
            "id,start,end,event\n"
            + "".join(
                f"{unit},2024-01-01,2024-01-{1 + day:02},{event}\n"
                for unit, day, event in zip("AAABBB", (3, 7, 10, 4, 4, 6), "110110", strict=True)
            ),
            {"rows": "repairs"},
        ),
    ],
)
def test_every_form_gives_the_same_repairs(read, content, options):
    sample = read(content, **options)
    assert (stretches(sample), sample.units, sample.repairable) == (REPAIRS, 2, True)


def test_one_system_watched_to_a_stated_age(read):
    expected = [(0, 3, True), (3, 7, True), (7, 10, False)]
    assert stretches(read("3\n7\n", rows="repairs", until=10)) == expected
    assert stretches(read("3\n4\n", rows="gaps", until=10)) == expected


def test_separate_systems_are_never_joined_into_one(read):
    assert result(read("id,time\nA,3\nB,7\n", rows="repairs")) == (2, 2, 10)
    assert result(read("site,time\nA,3\nB,7\nA,5\n", rows="repairs", by="site")) == (2, 3, 12)


def test_groups_keep_their_units_and_entry_ages(read):
    content = "id,start,stop,event,arm\n1,0,2,0,a\n1,2,5,1,a\n2,1,4,0,b\n3,0,3,1,b\n"
    groups = read(content, by="arm").groups
    assert [result(group) for group in groups.values()] == [(1, 1, 5), (2, 1, 6)]


def test_inspections_of_each_unit(read):
    content = "id,time,event\n1,2,0\n1,5,0\n1,9,1\n2,3,0\n2,6,0\n3,4,1\n"
    assert limits(read(content, rows="inspections")) == [(0, 4, 1), (5, 9, 1), (6, 6, 0)]


def test_lots_that_were_each_inspected_once(read):
    sample = read("age,seen,cracked\n10,3,1\n20,2,2\n", rows="lots", time=1, count=2, event=3)
    assert limits(sample) == [(0, 10, 1), (0, 20, 1), (0, 20, 1), (10, 10, 0), (10, 10, 0)]
    with pytest.raises(InputError, match=r"Row 2 .* more than were inspected"):
        read("age,seen,cracked\n10,3,4\n", rows="lots", time=1, count=2, event=3)


def test_life_tables_of_several_groups_in_any_order(read):
    content = "arm,week,at risk,deaths\nb,20,4,4\na,10,4,2\nb,10,6,1\na,20,2,1\nb,30,0,0\n"
    sample = read(content, by="arm")
    assert [result(group)[:2] for group in sample.groups.values()] == [(6, 5), (4, 3)]
    assert (sample.times - sample.last_working == 10 * sample.events).all()


def test_an_entry_is_brought_to_the_unit_of_the_times(read):
    assert read("entry,time\n12 h,2 days\n36 h,5 days\n", entry=1).entry.tolist() == [0.5, 1.5]
    with pytest.raises(InputError, match="is miles"):
        read("entry,time\n1 mi,2 days\n", entry=1)


@pytest.mark.parametrize(
    ("header", "unit"),
    [("Time (hrs)", "hours"), ("days_to_death", "days"), ("Thousands of hours", None), ("t", None)],
)
def test_the_unit_of_time_is_taken_from_the_header(read, header, unit):
    assert read(f"{header}\n5\n8\n").time_unit == unit
