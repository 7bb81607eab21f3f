"""For each rule of guessing or doubting, a small file that goes wrong without it.

A file is written as its columns. A result is (units, failures), with the time at risk if it tells.
"""

import numpy as np
import pytest
from lifetime_tables import result, rows

from memoryless.errors import InputError

RNG = np.random.default_rng(3)
ROW = np.arange(30)
TIME = RNG.permutation(ROW**2 + 41)
FAILED = (ROW % 3 > 0).astype(int)
COIN = ROW // 2 % 2
OTHER = RNG.integers(4, 40, 30)
EARLIER = (TIME * RNG.uniform(0.2, 0.95, 30)).astype(int)
DATE = np.datetime64("2020-01-01") + 7 * ROW
USUAL, ALL_FAILED = (30, 20, TIME.sum()), (30, 30, TIME.sum())
LATE = (30, 20, (TIME - EARLIER).sum())
PLAIN = {"time": TIME, "event": FAILED}


def by_status(failed, censored):
    return np.where(FAILED, np.asarray(failed).astype(str), np.asarray(censored).astype(str))


def among(*values):
    return np.array(values)[ROW % len(values)]


@pytest.fixture
def read_columns(read):
    def read_columns(columns, **options):
        return read(rows(",".join(columns), *columns.values()), **options)

    return read_columns


READ = {
    # Which time
    "a flag named like a time": (PLAIN | {"full time": COIN}, USUAL),
    "a status of 1 and 2 named like a time": (
        {"days": TIME, "survival time status (1=alive 2=dead)": FAILED + 1},
        USUAL,
    ),
    "a heart rate": (PLAIN | {"hr": OTHER + 50, "weight": OTHER + 60}, USUAL),
    "another span": (
        {"survival in days": TIME, "event": FAILED, "years of service": OTHER},
        USUAL,
    ),
    "a life by another name": ({"tool life": TIME, "event": FAILED, "wait time": OTHER}, USUAL),
    "durations with no date": ({"time": ["1:30", "12:00", "3:15"]}, (3, 3, 16.75)),
    "a rare word for the only time": ({"Monate": TIME, "event": FAILED}, USUAL),
    # Which status
    "one word that tells": ({"time": TIME, "remark": by_status("failure", "failure")}, ALL_FAILED),
    "signs": ({"time": TIME, "sex": among("F", "M"), "x": by_status("f", "s")}, USUAL),
    "letters of groups": (PLAIN | {"rig": among("A", "B", "F")}, USUAL),
    "letters of a covariate": (PLAIN | {"grade": among("C", "F")}, USUAL),
    "a status of something else": (PLAIN | {"marital status": 1 + ROW % 5}, USUAL),
    "each time with its status": (
        {"time": TIME, "status": FAILED, "rel_time_wait": OTHER, "rel_wait_status": COIN},
        USUAL,
    ),
    "one status in two codes": (PLAIN | {"status": FAILED + 1}, USUAL),
    "numbered words": ({"time": TIME, "status": by_status("2:Dead", "1:Alive")}, USUAL),
    "half a legend": ({"time": TIME, "status (1=censored)": 1 - FAILED}, USUAL),
    "a legend of yes": ({"time": TIME, "dead (1=yes)": FAILED}, USUAL),
    "complete and censored": ({"time": TIME, "type": by_status("complete", "censored")}, USUAL),
    "words under CNSR": ({"time": TIME, "CNSR": by_status("no", "yes")}, USUAL),
    # Two columns of times
    "years of death and of last contact": (
        PLAIN | {"death year": by_status(1990 + OTHER, ""), "last contact": 1990 + OTHER},
        USUAL,
    ),
    "a censoring time for every unit": (
        {"failure time": by_status(TIME, ""), "censoring time": by_status(TIME + 5, TIME)},
        USUAL,
    ),
    "not failed": (
        {"failed hours": by_status(TIME, ""), "not failed hours": by_status("", TIME)},
        USUAL,
    ),
    "sides of the body": (PLAIN | {"left": COIN, "right": 1 - COIN}, USUAL),
    "limits beside an age": (
        {"lower": TIME, "upper": by_status(TIME, ""), "age (years)": OTHER},
        USUAL,
    ),
    "ages at the start and the end": (
        {"start age": EARLIER, "end age": TIME, "event": FAILED},
        LATE,
    ),
    # Entry
    "an entry of few words": ({"entry time": EARLIER, **PLAIN}, LATE),
    "an entry of zeros": (PLAIN | {"entry": 0 * ROW}, USUAL),
    "a flag of entry": (PLAIN | {"late entry": COIN}, USUAL),
    "the same time in weeks": (PLAIN | {"w": (TIME / 7).round(1)}, USUAL),
    "an earlier endpoint": (
        {"futime": TIME, "death": FAILED, "ptime": np.where(COIN, EARLIER, TIME)},
        USUAL,
    ),
    "a covariate that stays below": (PLAIN | {"batch": EARLIER}, USUAL),
    # Counts and identifiers
    "a small code with a zero": (PLAIN | {"nodes": among(1, 1, 1, 0, 7)}, USUAL),
    "a stage that is mostly 1": (PLAIN | {"stage": among(1, 1, 1, 4)}, USUAL),
    "a number that is a label": (PLAIN | {"item number": TIME}, USUAL),
    "a number that is not whole": (PLAIN | {"weight": OTHER / 8}, USUAL),
    "a frequency with small counts": (PLAIN | {"frequency": 1 + 0 * ROW}, USUAL),
    "yes and no under a unit's name": (PLAIN | {"machine": among("yes", "no")}, USUAL),
    "one time for each batch": (
        {"time": TIME[ROW // 3], "event": FAILED[ROW // 3], "batch": ROW // 3},
        (30, 18, 3 * TIME[:10].sum()),
    ),
    "a status of five codes": (
        {"time": TIME, "failure (0=censored 1=failed 4=failed)": among(0, 1, 4)},
        USUAL,
    ),
    "a load at failure": (
        {"specimen": ROW, "cycles": TIME, "failure load": OTHER + 400},
        ALL_FAILED,
    ),
    "a score for churn": ({"tenure": TIME, "churn score": OTHER + 50}, ALL_FAILED),
    "rows that are numbered as entries": ({"entry": ROW + 1, **PLAIN}, USUAL),
    "a pressure that is no survivor": (
        {"cycles to failure": TIME, "working pressure": OTHER + 50},
        ALL_FAILED,
    ),
    "brief lives with a status": (
        {"start": DATE + 99 * ROW, "end": DATE + 99 * ROW + 2, "event": 1 + 0 * ROW},
        (30, 30, 60),
    ),
    "a covariate named like withdrawals": (PLAIN | {"teeth lost": ROW % 7}, USUAL),
    "a covariate named like the number at risk, in a sorted file": (
        {"month": np.sort(TIME), "died": FAILED, "risk score": 40 - ROW - COIN},
        USUAL,
    ),
    "a risk that rises": ({"month": np.sort(TIME), "died": FAILED, "risk": OTHER}, USUAL),
    "a status that adds to the limits": (
        {"lower": TIME, "upper": np.where(FAILED | COIN, TIME.astype(str), ""), "event": FAILED},
        USUAL,
    ),
    "a status that means exact": (
        {"lower": [4, 3, 6], "upper": [4, 8, ""], "event": [1, 0, 0]},
        (3, 2, 18),
    ),
    "classes and their counts": (
        {"hours": ["0-100", "100-200", "200-300"], "count": [5, 7, 3]},
        (15, 15, 2800),
    ),
    "an open last class": (
        {"hours": ["0-100", "100-200", "200-300", ">300"], "count": [5, 7, 3, 2]},
        (17, 15, 3400),
    ),
    # Not measurements, and no log
    "hours that look like years": (
        {"hours": 1900 + OTHER, "event": FAILED, "load": TIME},
        (30, 20, 57_000 + OTHER.sum()),
    ),
    "a zero beside the same time in hours": (
        {"time": TIME - 41, "tmp": 24 * (TIME - 41) + 3},
        (30, 30, (TIME - 41).sum()),
    ),
    "a last time of zero": ({"time": [0, 0, 0, 0, 0, 0, 0]}, (7, 7, 0)),
    "lives that fill the calendar": ({"start": DATE, "end": DATE + 6}, (30, 30, 180)),
    "brief lives that overlap": (
        {
            "start": DATE[ROW // 2 * 2] + 300 * (ROW // 2),
            "end": DATE[ROW // 2 * 2] + 300 * (ROW // 2) + 2,
        },
        (30, 30, 60),
    ),
    "brief lives with survivors": (
        {"start": DATE + 99 * ROW, "end": DATE + 99 * ROW + 2, "event": FAILED},
        (30, 20, 60),
    ),
    "a group called average": (
        {"quality": among("good", "average", "poor", "bad", "fine"), "time": TIME},
        ALL_FAILED,
    ),
}


@pytest.mark.parametrize("kind", READ)
def test_these_are_read_without_a_word(read_columns, kind):
    columns, expected = READ[kind]
    sample = read_columns(columns)
    assert (result(sample), sample.warnings) == (expected, ())


TABLES = {
    "at risk by its name": ({"week": [1, 2, 3], "at risk": [9, 7, 4], "failed": [1, 1, 1]}, (9, 3)),
    "at risk by its numbers": (
        {"week": range(1, 8), "failures": [2, 1, 3, 1, 2, 1, 1], "x": [30, 27, 26, 20, 19, 15, 14]},
        (30, 11),
    ),
    "no more than one failure a row": (
        {"week": [3, 1, 2, 4], "failed": [1, 0, 1, 1], "withdrawn": [0, 4, 2, 5]},
        (14, 3),
    ),
    "withdrawals that fall": (
        {"week": [1, 2, 3], "deaths": [2, 1, 1], "withdrawn": [9, 6, 3]},
        (22, 4),
    ),
    "a running total by its name": (
        {"week": [1, 2, 3], "deaths": [2, 3, 2], "lost": [1, 0, 4], "cumulative": [3, 6, 12]},
        (12, 7),
    ),
    "classes with an open end": (
        {"from": [0, 10, 25], "to": [10, 25, 70], "failures": [4, 2, 3], "lost": [1, 0, 2]},
        (12, 9),
    ),
    "classes that are written out": (
        {"hours": ["0-10", "10-25", "25-70"], "failures": [4, 2, 3], "lost": [1, 0, 2]},
        (12, 9),
    ),
    "two arms by number": (
        {
            "arm": [2, 1, 2, 1],
            "week": [20, 10, 10, 20],
            "at risk": [4, 4, 6, 2],
            "deaths": [4, 2, 1, 1],
        },
        (10, 8),
    ),
}


@pytest.mark.parametrize("kind", TABLES)
def test_life_tables(read_columns, kind):
    columns, expected = TABLES[kind]
    assert result(read_columns(columns))[:2] == expected


@pytest.mark.parametrize(
    "header",
    [
        "month,failed pumps,suspended pumps",
        "day,dead flies,flies lost",
        "years,died during interval,lost during interval",
        "month,death count in period,censored",
        "month,failure total,suspensions",
    ],
)
def test_a_life_table_may_name_its_units_and_its_interval(read, header):
    assert result(read(f"{header}\n1,6,2\n2,9,0\n3,4,3\n4,7,11\n"))[:2] == (42, 26)


def test_ties_that_are_nearly_even_by_chance_are_no_schedule(read_columns):
    years = np.repeat([2, 3, 4, 5], [3, 4, 3, 3])
    assert result(read_columns({"years": years, "load": OTHER[:13]})) == (13, 13, 45)


# With the right result, which one of the choices must give.
ASKED = {
    "hours of something": ({"hours": OTHER, "months from hire": TIME, "event": FAILED}, USUAL),
    "a time to something": ({"time": OTHER, "time from surgery": TIME, "event": FAILED}, USUAL),
    "a plain time beside two others": (
        PLAIN | {"death days": by_status(TIME, ""), "followup days": by_status("", TIME + 1)},
        USUAL,
    ),
    "two dates, one of them unnamed": (
        {"start": DATE, "next": DATE + TIME, "event": FAILED},
        USUAL,
    ),
    "a name that hides censoring": ({"time": TIME, "rightcensored": 1 - FAILED}, USUAL),
    "a name of both kinds": ({"time": TIME, "failed or suspended": 1 - FAILED}, USUAL),
    "an odd legend": ({"time": TIME, "status (0=worn 1=fine)": 1 - FAILED}, USUAL),
    "a negated name": ({"time": TIME, "never failed": 1 - FAILED}, USUAL),
    "customers who have not left": (
        {"signup": ["2020-01-01"] * 3, "cancel": ["2020-01-05", "", "2020-01-11"]},
        (3, 2, 24),
    ),
    "the state of a unit": ({"time": TIME, "unit state": by_status("broke", "intact")}, USUAL),
    "the result of a test": ({"time": TIME, "test result": by_status("Fail", "Pass")}, USUAL),
    "competing risks beside a risk group": (
        {"time": TIME, "event": FAILED * (1 + COIN), "risk group": 1 + ROW % 3},
        USUAL,
    ),
    "death beside progression": (
        {"pfs months": TIME, "progression": FAILED, "os months": TIME + OTHER, "death": COIN},
        USUAL,
    ),
    "an indicator": ({"time": TIME, "indicator": 1 - FAILED}, USUAL),
    "numbered words against their numbers": (
        {"time": TIME, "status": by_status("0:Worn", "1:Alive")},
        USUAL,
    ),
    "numbered words from 1": ({"time": TIME, "status": by_status("2:Worn", "1:Fine")}, USUAL),
    "complete beside failed": ({"time": TIME, "status": by_status("failed", "complete")}, USUAL),
    "units that left": ({"time": TIME, "status": by_status("died", "left")}, USUAL),
    "three small codes": ({"time": TIME, "x": by_status(2, np.where(COIN, 0, 3))}, USUAL),
    "a mark": ({"time": TIME, "remark": by_status("", "removed")}, USUAL),
    "a plus sign": ({"time": TIME, "remark": by_status("", "+")}, USUAL),
    "dates under a foreign name": ({"time": TIME, "défaut": by_status(DATE, "")}, USUAL),
    "a status in words beside flags": ({"time": TIME, "pump status": COIN, "y": FAILED}, USUAL),
    "a flag of the other time": (
        {"os_time": TIME, "rec_time_wait": OTHER, "rec_wait_event": COIN, "y": FAILED},
        USUAL,
    ),
    "survivors in a second column": (
        {"hours": TIME, "running": TIME + 900},
        (60, 30, 2 * TIME.sum() + 27_000),
    ),
    "an entry in the same unit": (
        {"hours": TIME, "event": FAILED, "initial hours": TIME // 20},
        (30, 20, (TIME - TIME // 20).sum()),
    ),
    "an entry with a further word": (
        {"time": TIME, "event": FAILED, "fleet entry": OTHER},
        (30, 20, (TIME - OTHER).sum()),
    ),
    "a count among many covariates": (
        PLAIN | {"n": 1 + COIN} | dict.fromkeys("abcfg", OTHER),
        (30 + COIN.sum(), 20 + COIN @ FAILED, TIME @ (1 + COIN)),
    ),
    "stretches of dated parts": (
        {"id": ROW // 3, "start": DATE, "end": DATE + 7, "event": FAILED},
        (30, 20, 210),
    ),
    "a lifetime beside visits": (
        {"id": ROW // 3, "time": ROW % 3 + 4, "death": FAILED[ROW // 3], "ttd": TIME[ROW // 3]},
        (10, 6, TIME[:10].sum()),
    ),
    "numbered systems in any order": (
        {"system name": among("north", "south"), "time": TIME},
        ALL_FAILED,
    ),
    "a log with the latest row first": (
        {"system": among("north", "south"), "time": np.sort(TIME)[::-1]},
        ALL_FAILED,
    ),
}


@pytest.mark.parametrize("kind", ASKED)
def test_these_are_asked_about_with_the_right_choice(read_columns, kind):
    columns, expected = ASKED[kind]
    with pytest.raises(InputError) as question:
        read_columns(columns)
    choices = question.value.choices
    assert expected in [result(read_columns(columns, **choice.options)) for choice in choices]


@pytest.mark.parametrize(
    ("columns", "options", "expected", "warning"),
    [
        (PLAIN | {"age at entry": OTHER + 30}, {}, USUAL, "'age at entry'"),
        ({"y": TIME, "event": FAILED, "days": [""] * 30}, {}, USUAL, "'y'"),
        ({"y": TIME, "event": FAILED, "count": 1 + 0 * ROW}, {}, USUAL, "'y'"),
        (PLAIN | {"quantity": OTHER / 8}, {"time": 1, "event": 2}, USUAL, "'quantity'"),
        ({"entry": EARLIER, "exit": TIME, "event": FAILED}, {"entry": "none"}, USUAL, "'exit'"),
        ({"week": [1, 2, 3], "deaths": [3, "NA", 4], "lost": [0, 1, "-"]}, {}, (8, 7, 17), "row 3"),
        (
            {"patient": ROW // 2, "eye": among("L", "R"), "time": TIME[ROW // 2]},
            {"by": "eye", "time": "time"},
            (30, 30, 2 * TIME[:15].sum()),
            "'patient'",
        ),
        ({"time": TIME, "treatment stopped": FAILED}, {}, ALL_FAILED, "'treatment stopped'"),
        (
            {"month": [1, 2, 3], "customers": [100, 90, 82], "churned": [10, 8, 5]},
            {},
            (100, 23, 272),
            "'customers'",
        ),
        (
            {"tag": list("ABAB"), "hours": [1, 2, 5, 8]},
            {"rows": "repairs", "time": "hours"},
            (1, 4, 8),
            "--id tag",
        ),
        (
            {"tag": list("ABAB"), "date": DATE[:4]},
            {"rows": "breakdowns", "time": "date"},
            (3, 3, 21),
            "--id tag",
        ),
        (PLAIN | {"customer": ROW, "frequency": 1 + 0 * ROW}, {}, USUAL, "'frequency'"),
        (
            {"start": DATE, "end": DATE + OTHER, "contract months": TIME, "event": FAILED},
            {},
            USUAL,
            "--start start --end end",
        ),
        (
            {"machine": ["A"] * 4, "hours": [10, 35, 40, 90], "event": [1, 1, 1, 0]},
            {},
            (4, 3, 175),
            "--rows repairs (1 system, 3 repairs",
        ),
        (PLAIN | {"start weight": TIME + 9}, {}, USUAL, "'start weight'"),
        (PLAIN | {"x": among(1, 1, 1, 2, 3)}, {}, USUAL, "--count x"),
        (PLAIN | {"x": among(1, 1, 1, 9), "y": OTHER}, {}, USUAL, "--count x"),
        ({"time": TIME, "load": among(4, 8)}, {}, ALL_FAILED, "'load'"),
        ({"t": TIME, "size": among("small", "large")}, {}, ALL_FAILED, "'size'"),
        ({"time": TIME, "load": by_status(75, "")}, {}, ALL_FAILED, "'load'"),
        (PLAIN | {"frequency": among(50, 60)}, {"time": 1, "failed": 1}, USUAL, "'frequency'"),
        (PLAIN | {"lower": EARLIER, "upper": TIME + 9}, {"time": 1, "event": 2}, USUAL, "limits"),
        ({"time": TIME, "x": by_status("worn", "fine")}, {"time": 1}, ALL_FAILED, "'x'"),
        (
            {"start": DATE, "end": DATE + TIME, "x": by_status("käytetty", "ehjä")},
            {"start": 1, "end": 2},
            ALL_FAILED,
            "'x'",
        ),
    ],
)
def test_these_are_read_with_a_warning(read_columns, columns, options, expected, warning):
    sample = read_columns(columns, **options)
    assert result(sample) == expected
    assert warning in sample.warnings[0]


@pytest.mark.parametrize(
    ("columns", "options", "expected"),
    [
        (PLAIN | {"entry": EARLIER}, {"time": 1, "event": 2}, LATE),
        ({"start": EARLIER, "stop": TIME, "event": FAILED}, {"time": 2, "entry": "none"}, USUAL),
        ({"lower": TIME, "upper": TIME + 9}, {"time": 1, "last_working": "none"}, ALL_FAILED),
        ({"time": TIME, "failures": 4 * FAILED}, {"failed": 4}, USUAL),
        ({"time": TIME, "s": among("alive", "dead", "died")}, {"censored": "alive"}, USUAL),
        ({"days": TIME, "event": FAILED, "meses": OTHER}, {"time": "days"}, USUAL),
        ({"time": [5, 9], "version": ["2.1", "2.1.0"]}, {"where": "version=2.1"}, (1, 1, 5)),
        ({"time": [5, 9], "dose": [0.5, 1.5]}, {"where": "dose=0.50"}, (1, 1, 5)),
        ({"a": [5, 9], "b": [7, 4]}, {"time": "ALL"}, (4, 4, 25)),
        (
            {"pump": list("AABB"), "month": [1, 2, 1, 2], "failures": [3, 2, 2, 5]},
            {"rows": "repairs", "id": "pump", "time": "month", "count": "failures"},
            (2, 12, 4),
        ),
        (
            {"id": [1, 1, 2, 2], "start": [0, 5, 0, 4], "stop": [5, 9, 4, 12], "event": [1] * 4},
            {"rows": "repairs", "until": 20},
            (2, 4, 40),
        ),
        (
            {"id": [1, 1, 2], "start": DATE[[0, 1, 1]], "end": DATE[[1, 2, 3]], "event": [1] * 3},
            {"rows": "repairs", "until": str(DATE[5])},
            (2, 3, 35 + 28),
        ),
        (
            {"line": list("ABaBA"), "hours": [100, 50, 200, 300, 400], "event": [1, 1, 1, 0, 0]},
            {"rows": "repairs", "by": "line"},
            (2, 3, 700),
        ),
        (
            {"time": [10, 25], "event": [1, 0], "count": [3, "1.200"]},
            {"time": 1, "event": 2, "decimal": ","},
            (1203, 3, 30_030),
        ),
        (
            {"id": [1, 1], "start": DATE[[0, 2]], "end": [DATE[1], ""]},
            {"rows": "gaps", "until": str(DATE[5])},
            (1, 1, 28),
        ),
        ({"all": TIME, "event": FAILED}, {"time": "all"}, USUAL),
        (
            {"t": [5, 9], "a": [2, 3], "b": [1, 4]},
            {"time": 1, "count": 2, "suspensions": 3},
            (10, 5, 78),
        ),
    ],
)
def test_what_the_user_says_stands_without_a_word(read_columns, columns, options, expected):
    sample = read_columns(columns, **options)
    assert (result(sample), sample.warnings) == (expected, ())


@pytest.mark.parametrize(
    ("columns", "options", "message"),
    [
        ({"time": TIME, "status": [""] * 30}, {}, "status .* is empty"),
        ({"site": ["a", "subtotal"] * 15, "time": TIME}, {}, "Row 3 .* subtotal"),
        ({"time": TIME, "x": OTHER}, {"rows": "lots"}, "needs a lot's size"),
        (
            {"months to death": [12, "", 5], "days to last follow up": ["", 400, ""]},
            {},
            "months, but .* days",
        ),
        (PLAIN, {"time": "all", "event": 2}, "Name no other column"),
        ({"a": TIME, "a ": OTHER}, {"time": "a"}, "Give the position"),
    ],
)
def test_these_are_refused(read_columns, columns, options, message):
    with pytest.raises(InputError, match=message):
        read_columns(columns, **options)
