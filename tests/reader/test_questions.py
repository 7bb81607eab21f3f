"""What is read with no flags, what is asked about, and where the offers lead."""

import numpy as np
import pytest
from lifetime_tables import result, rows

from memoryless.errors import InputError

VISITS = "id,time,event\n1,2,0\n1,5,0\n1,9,1\n2,3,0\n2,6,0\n3,4,1\n"
RNG = np.random.default_rng(5)
ENTRY = RNG.integers(1, 300, 60)
EXIT = ENTRY + RNG.integers(1, 200, 60)
EVENT = (RNG.random(60) < 0.7).astype(int)
LATE = (60, EVENT.sum(), (EXIT - ENTRY).sum())
FROM_ZERO = (60, EVENT.sum(), EXIT.sum())
NOISE = RNG.integers(30, 90, 60)
COIN = RNG.integers(0, 2, 60)
UNIT = np.repeat(np.arange(20), 3)


@pytest.mark.parametrize(
    "header",
    ["entry,time", "tstart,tstop", "entry,exit", "AgeEntry,AgeExit", "t0,t", "Entry age,Hours"],
)
def test_late_entry_under_its_usual_names(read, header):
    assert result(read(rows(f"{header},event", ENTRY, EXIT, EVENT))) == LATE


@pytest.mark.parametrize(
    ("names", "columns"),
    [
        ("age at diagnosis,sex,treatment", (NOISE, COIN, COIN[::-1])),
        ("age at entry,site,batch number", (NOISE, UNIT % 4, UNIT)),
        ("age (years),smoker,number of nodes,ulcer,a,b", (NOISE, COIN, UNIT, COIN, NOISE, NOISE)),
        ("patient id,doctor id", (np.arange(60) * 7, UNIT)),
        ("entry year,colour", (1990 + UNIT, np.where(COIN, "red", "blue"))),
        ("fortnights,weight,prior", (EXIT / 14, NOISE, COIN)),
        ("component,drug", (np.where(COIN, "pump", "valve"), np.where(COIN, "old", "new"))),
        ("psa,temp low,temp high", (np.where(COIN, "<0.1", NOISE), NOISE, NOISE + UNIT)),
        ("failures,z", (UNIT % 5, NOISE)),
    ],
)
def test_covariates_bring_no_question(read, names, columns):
    assert result(read(rows(f"days,status,{names}", EXIT, EVENT, *columns))) == FROM_ZERO


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (
            "Installed,Failure date,Last inspection\n2020-01-01,2020-01-11,2020-01-05\n"
            "2020-01-01,,2020-01-31\n",
            (2, 1, 40),
        ),
        ("id,Survival time,Censored time\n1,5,\n2,,9\n3,7,\n", (3, 2, 21)),
        ("Failure time,Suspension time\n5,30\n9,40\n", (4, 2, 84)),
        ("death days,follow-up days\n5,4\n9,9\n,40\n", (3, 2, 54)),
        ("Survival in days,Status,Months from diagnosis\n5,dead,7\n9,alive,2\n", (2, 1, 14)),
        ("time,Failed,Suspended\n5,1,0\n9,0,1\n7,1,0\n", (3, 2, 21)),
        (
            "id,school,years,event\n9,12-15 years,4,1\n7,< 12 years,6,0\n8,< 12 years,5,0",
            (3, 1, 15),
        ),
        ("Time,Status,Rig number\n5,F,1\n9,S,1\n7,F,2\n8,F,2\n", (4, 3, 29)),
        ("hours,material\n5,steel\n8,brass\n9,steel\n", (3, 3, 22)),
        ("system,time,event\nold,1,1\nold,4,0\nold,6,1\nnew,2,1\nnew,9,1\n", (5, 4, 22)),
        (
            rows("days,age", UNIT[np.cumsum(COIN)] + 1, NOISE),
            (60, 60, UNIT[np.cumsum(COIN)].sum() + 60),
        ),
        (rows("cycles,stress", sorted(EXIT), sorted(NOISE)[::-1]), (60, 60, EXIT.sum())),
        ("time,status,side\n5,1,left\n8,0,right\n9,1,left\n", (3, 2, 22)),
    ],
)
def test_other_plain_layouts(read, content, expected):
    assert result(read(content)) == expected


QUESTIONS = {
    "numbered failures": ("pump,failure no,tbf\nA,1,30\nA,2,12\nA,3,50\nB,1,7\n", (4, 4, 99)),
    "a status after each time": ("t1,a,t2,b\n5,1,9,0\n7,0,7,1\n8,1,20,1\n", (3, 2, 20)),
    "counts of an unknown noun": ("years,cracked\n1,4\n2,9\n3,2\n4,7\n5,1\n", (23, 23, 61)),
    "the censored are the later": (
        rows("time,cens", range(1, 41), [1] * 12 + [0] * 28),
        (40, 12, 820),
    ),
    "a lifetime beside its visits": (
        "id,time,death,timedth\n1,0,1,9\n1,5,1,9\n2,0,0,12\n2,6,0,12\n",
        (2, 1, 21),
    ),
    "entry by its shape": (rows("Beginn,time,event", ENTRY, EXIT, EVENT), LATE),
    "start and stop": (rows("start,stop,event", ENTRY, EXIT, EVENT), LATE),
    "calendar years": ("entry,exit,event\n1990,1995,1\n1992,2001,0\n", (2, 1, 14)),
    "time since entry": (rows("entry,exit,time,event", ENTRY, EXIT, EXIT - ENTRY, EVENT), LATE),
    "two unknown words": (rows("time,tila", EXIT, np.where(EVENT, "rikki", "ehjä")), FROM_ZERO),
    "visits": (VISITS, (3, 2, 19)),
    "visits of an unknown noun": (
        rows("Tier,time,event", UNIT, EXIT[UNIT], EVENT[UNIT]),
        (20, EVENT[:20].sum(), EXIT[:20].sum()),
    ),
    "a fate on every stretch": (
        "id,start,stop,death\n1,0,2,1\n1,2,5,1\n2,0,3,0\n2,3,4,0\n",
        (2, 1, 9),
    ),
    "ages at repair": ("system,time\nA,1\nA,4\nA,9\nB,2\nB,3\nB,8\n", (2, 6, 17)),
    "one system by its status": ("hours,event\n3,Repair\n10,Repair\n14,End\n", (1, 2, 14)),
    "the end of observation first": (
        "system,time,event\nNorth,9,0\nNorth,1,1\nNorth,4,1\nSouth,8,0\nSouth,2,1\nSouth,3,1\n",
        (2, 4, 17),
    ),
    "two modes of failure": ("hours,failure mode\n5,wire\n7,bond\n9,wire\n", (3, 3, 21)),
    "causes of death": ("days,outcome\n5,lymphoma\n7,sarcoma\n9,other\n", (3, 3, 21)),
    "a mode that is none": ("hours,failure mode\n5,wire\n7,wire\n9,no fault\n", (3, 2, 21)),
    "one system": ("cumulative hours\n3\n10\n14\n", (1, 3, 14)),
    "numbered within groups": (
        "batch,unit,time\na,1,9\na,2,4\nb,1,2\nb,2,7\n",
        (4, 4, 22),
    ),
    "a second list": ("hours,übrige\n12,50\n30,60\n7,\n9,\n", (6, 4, 168)),
    "times that fill the gaps": ("days,status,kontakt\n12,1,\n,0,50\n7,1,\n,0,60\n", (4, 2, 129)),
    "exact counts": ("time,n.event,n.censor\n3,1,0\n7,2,1\n8,1,0\n15,0,2\n", (7, 4, 62)),
    "1 is censored": ("time,status\n4,0\n9,0\n50,1\n50,1\n50,1\n", (5, 2, 163)),
    "unnamed counts": ("Hours,Status,Amount\n3,F,1\n45,F,1\n100,S,40\n", (42, 2, 4048)),
    "two endpoints by name": (
        "OS_STATUS,OS_MONTHS,DFS_MONTHS,DFS_STATUS\n1:DECEASED,9,4,1:Recurred\n"
        "0:LIVING,12,8,1:Recurred\n0:LIVING,7,7,0:DiseaseFree\n",
        (3, 1, 28),
    ),
}


@pytest.mark.parametrize("kind", QUESTIONS)
def test_one_question_leads_to_the_right_result(saved, with_flags, offers, kind):
    content, expected = QUESTIONS[kind]
    path = saved(content)
    assert expected in [result(with_flags(path, flags)) for flags in offers(path)]


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("entry,time\n1,5\n9,7\n2,8\n", {}, "Row 3 .* an entry after its exit"),
        ("a,b\n1,5\n9,7\n", {"entry": 1, "time": 2}, "Row 3 .* an entry after its exit"),
        ("id,tstart,tstop,event\n1,0,5,0\n2,0,3,1\n1,4,9,1\n", {}, "Rows 2 and 4 overlap"),
        ("id,time,event\nA,3,0\nA,7,1\n", {"rows": "repairs"}, "Row 2 .* has a later row"),
        ("3\n7\n", {"rows": "repairs", "until": 5}, "Row 2 .* after --until"),
        ("3\n7\n", {"until": 9}, "--until applies"),
        ("3\n7\n", {"rows": "visits"}, "--id"),
        ("3\n7\n", {"rows": "units"}, "not known"),
        ("lower,upper\n3,5\n9,6\n", {}, "Row 3 .* above its upper"),
        ("id,time\nA,3\n,5\n,9\nB,2\n,4\n", {}, "fill in the identifier"),
        ("time,status\n5,1\n,0\n7,1\n,0\n", {}, "would bias"),
        ("day,cumulative failures\n1,2\n2,5\n3,9\n", {}, "running total"),
        ("day,tested,failed\n10,20,2\n20,20,5\n30,25,9\n", {}, "--rows lots .*inspected once"),
        ("hours,status,truncation\n5,F,Right\n8,F,Right\n", {}, "right-truncated"),
        (rows("time,temperature", range(0, 300, 5), NOISE), {}, "may hold no lifetimes"),
        (rows("town,population", [f"T{i}" for i in UNIT], EXIT), {}, "may hold no lifetimes"),
        ("Hours,TrunTime,TrunType\n5,90,Right\n8,90,Right\n", {}, "right-truncated"),
        (
            rows("newtons,weeks", 90 - 3 * UNIT + COIN / 2, UNIT**2),
            {},
            "other things were measured",
        ),
        (
            rows("newtons,weeks,status", 90 - 3 * UNIT + COIN / 2, UNIT // 4, EVENT),
            {},
            "other things were measured",
        ),
        (rows("age,girth", EXIT, NOISE), {}, "may hold no lifetimes"),
        (rows("week,lead,censored", EXIT, np.where(COIN, "<5", NOISE), COIN), {}, "left-censored"),
        ("time,censored\n<5,1\n8,0\n9,0\n", {}, "Row 2 .* its status is censored"),
        ("pump,hours,failures\nA,94,5\nB,15,1\nC,62,5\n", {}, "cannot be tested.$"),
        ("months,events,exposure\n1,5,99.5\n2,7,90.5\n3,4,70\n", {}, "time at risk"),
        ("arm,time\na,5\n", {"where": "arm=b"}, "never occurs"),
        ("arm,time\na,5\n", {"where": "arm"}, "COL=VALUE"),
    ],
)
def test_refusals_name_the_cause(read, content, options, message):
    with pytest.raises(InputError, match=f"(?s){message}"):
        read(content, **options)


def test_two_unknown_words_in_an_even_split_are_a_factor_with_a_warning(read):
    sample = read(rows("hours,coating", EXIT, np.where(COIN, "zinc", "paint")))
    assert result(sample) == (60, 60, EXIT.sum())
    assert "--event coating --failed zinc" in sample.warnings[0]


def test_a_status_shows_that_columns_of_any_name_are_limits(read):
    sample = read("Load lower,Load upper,Censoring\n,4,Left\n3,,Right\n,6,Left\n")
    assert sample.last_working.tolist() == [0, 3, 0]
    assert (sample.times.tolist(), sample.events.tolist()) == ([4, 3, 6], [True, False, True])


def test_a_time_of_truncation_is_the_entry_and_no_rival_of_the_limits(read):
    sample = read("Hours lower,Hours upper,Truntime\n2,4,1\n5,,2\n3,6,0\n")
    assert (sample.entry.tolist(), sample.last_working.tolist()) == ([1, 2, 0], [2, 5, 3])


def test_groups_that_the_user_names_are_not_units(read):
    sample = read(rows("machine,hours", [f"M{i}" for i in COIN], EXIT), by="machine")
    assert result(sample) == (60, 60, EXIT.sum())


@pytest.mark.parametrize("seed", range(5))
def test_right_truncation_is_told_from_a_covariate_by_its_shape(read, seed):
    rng = np.random.default_rng(seed)
    onset, delay = rng.integers(1, 30, 400), np.ceil(12 * rng.weibull(2, 400)).astype(int)
    assert read(rows("onset,months", onset, delay)).units == 400
    seen = onset + delay <= 30
    with pytest.raises(InputError, match="right-truncated"):
        read(rows("onset,months", onset[seen], delay[seen]))
    followed = np.where(seen, delay.astype(str), [f"{30 - month}+" for month in onset])
    assert read(rows("onset,months", onset, followed)).failures == seen.sum()


def test_conditions_on_rows(read):
    content = "arm,site,time\na,1,5\nb,1,6\nc,1,7\nA,2,8\n"
    assert read(content, where=["arm=a", "arm=b", "site=1"]).times.tolist() == [5, 6]
    assert read(content, where={"site": 2}).times.tolist() == [8]


@pytest.mark.parametrize("seed", range(10))
def test_cutting_lives_into_shuffled_stretches_changes_nothing(read, seed):
    rng = np.random.default_rng(seed)
    lives, failed = rng.integers(5, 500, 30), rng.random(30) < 0.6
    found = []
    for unit, life in enumerate(lives):
        cuts = [0, *np.unique(rng.integers(1, life, rng.integers(0, 4))), life]
        for i in range(1, len(cuts)):
            found.append((f"u{unit}", cuts[i - 1], cuts[i], int(failed[unit] and cuts[i] == life)))
    shuffled = [found[i] for i in rng.permutation(len(found))]
    sample = read(rows("id,start,stop,event", *zip(*shuffled, strict=True)))
    assert result(sample) == (30, failed.sum(), lives.sum())
    assert sorted(sample.times[sample.events]) == sorted(lives[failed])
    assert not sample.repairable
