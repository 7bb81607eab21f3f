"""The manual's recipes, run as they are printed, and the messages that point to them."""

import csv
import re
from pathlib import Path

import pytest
from lifetime_tables import result

from memoryless.errors import InputError
from memoryless.storage.locations import PROJECT

INPUTS = Path(__file__).parent / "inputs/unclear"
MANUAL = (PROJECT / "docs/lifetime-files.md").read_text(encoding="utf-8")
SECTION = MANUAL.partition("\n## Reshaping with pandas\n")[2].partition("\n## ")[0]
IMPORTS, *CODE = re.findall(r"```python\n(.*?)```", SECTION, re.DOTALL)
RECIPES = dict(zip(re.findall(r"### (.*)", SECTION), CODE, strict=True))


@pytest.fixture
def follow(monkeypatch):
    def follow(heading, folder=INPUTS):
        monkeypatch.chdir(folder)
        names = {}
        exec(IMPORTS + RECIPES[heading], names)
        return names["sample"]

    return follow


def cells(name, delimiter=","):
    with (INPUTS / name).open() as file:
        return list(csv.reader(file, delimiter=delimiter))[1:]


def test_replicates_across_columns(follow):
    lives = [int(cell) for row in cells("replicates-across.csv") for cell in row[1:]]
    assert result(follow("Replicates across columns")) == (24, 24, sum(lives))


def test_one_column_for_each_arm(follow):
    groups = follow("One column for each arm").groups
    for place, arm in enumerate(["Control", "Treated"], 1):
        own = [(int(row[0]), int(row[place])) for row in cells("two-arms.csv") if row[place]]
        assert sorted(zip(groups[arm].times, groups[arm].events, strict=True)) == sorted(own)


def test_an_entry_age_with_a_duration(follow):
    entry, duration, event = zip(
        *(map(int, x) for x in cells("entry-plus-duration.csv")), strict=True
    )
    sample = follow("An entry age with a duration")
    assert result(sample) == (24, sum(event), sum(duration))
    assert sample.entry.tolist() == list(entry)


def test_running_totals(follow, tmp_path):
    assert result(follow("Running totals"))[:2] == (60, 18 + 17 + 18)
    # One worm is lost after day 2, and four outlive the study.
    (tmp_path / "running-totals-by-plate.csv").write_text(
        "plate,day,alive,dead,censored\n1,2,9,1,0\n1,4,6,3,1\n1,6,4,5,1\n"
    )
    sample = follow("Running totals", tmp_path)
    assert sorted(sample.times[sample.events]) == [2, 4, 4, 6, 6]
    assert sorted(sample.times[~sample.events]) == [2, 6, 6, 6, 6]


def test_run_outs_at_a_fixed_limit(follow):
    sample = follow("Run-outs at a fixed limit")
    assert (sample.failures, sample.times[~sample.events].tolist()) == (19, [2e6] * 5)


def test_rows_to_leave_out(follow):
    rows = cells("negative-follow-up.tsv", "\t")
    lives = [(state, int(death if state == "dead" else seen)) for state, death, seen in rows]
    kept = [(state == "dead", days) for state, days in lives if days >= 0]
    sample = follow("Rows to leave out")
    assert list(zip(sample.events, sample.times, strict=True)) == kept
    assert len(kept) < len(rows)


@pytest.mark.parametrize(
    ("name", "flags", "heading"),
    [
        ("replicates-across.csv", "", None),
        ("two-arms.csv", "", None),
        ("replicates-across.csv", "--time Rep1 --time Rep2", "Replicates across columns"),
        ("entry-plus-duration.csv", "", "An entry age with a duration"),
        ("entry-plus-duration.csv", "--entry entry", "An entry age with a duration"),
        ("running-totals.csv", "", "Running totals"),
        ("running-total-unnamed.csv", "", "Running totals"),
        ("run-outs.csv", "", "Run-outs at a fixed limit"),
        ("negative-follow-up.tsv", "", "Rows to leave out"),
    ],
)
def test_a_message_points_to_the_recipe(with_flags, name, flags, heading):
    try:
        message = with_flags(INPUTS / name, flags).warnings[0]
    except InputError as error:
        message = str(error)
    assert '"Reshaping with pandas" in docs/lifetime-files.md' in message
    assert not heading or (heading in RECIPES and f'"{heading}"' in message)
