"""Files that differ only in their words: what a release read stays read, and a status is seen."""

import numpy as np
import pytest
from lifetime_tables import result, rows

from memoryless.errors import InputError
from memoryless.reader.datasets import ReadOptions, read_doubtful

RNG = np.random.default_rng(2)
TIMES = RNG.permutation(np.arange(24) ** 2 + 7)
HALF = np.arange(24) % 2
OTHER = RNG.integers(20, 40, 24)
DATES = np.where(HALF, (np.datetime64("2020-01-01") + OTHER).astype(str), "")
ALL_FAILED, HALF_FAILED = (24, 24, TIMES.sum()), (24, 12, TIMES.sum())


def two(first, second):
    return np.where(HALF, first, second)


@pytest.mark.parametrize(
    ("header", "column"),
    [
        ("horas,situacao", two("quebrou", "ativa")),
        ("hours,stan", two("awaria", "działa")),
        ("hours,result", two("worn", "fine")),
        ("horas,data_falha", DATES),
        ("hours,scrapped", DATES),
    ],
)
def test_a_status_in_unknown_words_is_asked_about_even_if_half_failed(read, header, column):
    with pytest.raises(InputError) as question:
        read(rows(header, TIMES, column))
    summaries = [choice.summary for choice in question.value.choices]
    assert "24 units, 12 failed, times from 7 to 536" in summaries


@pytest.mark.parametrize(
    ("header", "column"),
    [
        ("hours,coating", two("zinc", "paint")),
        ("hours,inspected", DATES),
        # By chance, the rows with no value are those with the longest times.
        ("hours,albumin", np.where(np.sort(TIMES)[-6] < TIMES, np.nan, OTHER / 10)),
    ],
)
def test_a_covariate_only_brings_a_warning_that_says_how_to_end_it(read, header, column):
    sample = read(rows(header, TIMES, column))
    assert result(sample) == ALL_FAILED
    assert "give --event none" in sample.warnings[0]
    assert not read(rows(header, TIMES, column), event="none").warnings


def test_two_english_words_are_asked_about_unless_they_split_as_a_design_does(read):
    uneven = rows("hours,look", TIMES, np.where(np.arange(24) < 4, "fine", "worn"))
    off_test = rows("hours,look", np.where(HALF, 600, TIMES), two("fine", "worn"))
    for content in (uneven, off_test):
        with pytest.raises(InputError, match="'look'"):
            read(content)


def test_blanks_at_the_end_of_a_test_are_asked_about(read):
    with pytest.raises(InputError, match="'modo'"):
        read("horas,modo\n3,fuga\n5,rotura\n8,fuga\n20,\n20,\n20,\n")


@pytest.mark.parametrize(
    ("header", "column"),
    [
        ("hours,uncensored,load", OTHER),
        ("hours,event,risk", OTHER),
        ("hours,event,lost", OTHER),
        ("hours,relapse,response", np.where(OTHER > 30, "progressed", "stable")),
        ("failure_time,status,failure_mode", np.array(["wear", "crack", "leak"])[OTHER % 3]),
        ("cumulative hours,event,id", np.arange(24)),
        ("end_time,event,entry_year", 1980 + OTHER),
    ],
)
def test_a_plain_status_beside_a_covariate_is_read(read, header, column):
    assert result(read(rows(header, TIMES, HALF, column))) == HALF_FAILED


@pytest.mark.parametrize("header", ["dias,estado de censura,carga", "dias,evento,meses"])
def test_a_dataset_is_read_as_the_first_release_read_it(saved, read, header):
    content = rows(header, TIMES, HALF, OTHER)
    sample, doubts = read_doubtful(saved(content), ReadOptions())
    assert result(sample) == HALF_FAILED
    assert doubts[0].problem in sample.warnings[0] and doubts[0].choices
    assert result(read(content, time=1, event=2)) == HALF_FAILED
    with pytest.raises(InputError):
        read(content)


def test_named_systems_are_asked_about_where_their_ages_run_in_order(read):
    with pytest.raises(InputError, match=r"'system'.* may belong to one unit"):
        read("system,time\nNorth,1\nNorth,4\nNorth,9\nSouth,2\nSouth,3\nSouth,8\n")
    kinds = "system,time\nbrakes,4\nbrakes,1\nbrakes,9\nengine,8\nengine,2\nengine,3\n"
    assert result(read(kinds)) == (6, 6, 27)


def test_an_entry_that_only_its_name_speaks_for_is_not_taken_silently(read):
    content = rows("hours,event,t0", TIMES + 40, HALF, OTHER)
    assert "--entry none" in read(content, time="hours", event="event").warnings[0]


def test_a_log_with_the_beginning_and_end_of_each_breakdown(read):
    days = np.datetime64("2021-01-01") + np.array([0, 9, 12, 30, 34])
    content = rows("Down at,Back up", [f"{x} 06:00" for x in days], [f"{x} 18:00" for x in days])
    with pytest.raises(InputError) as question:
        read(content)
    assert "later than the end" not in str(question.value)
    readings = [result(read(content, **choice.options)) for choice in question.value.choices]
    assert (4, 4, 32) in readings
