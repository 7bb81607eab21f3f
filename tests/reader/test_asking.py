"""A question at a terminal, and a dataset that is doubtful."""

import io
import json
import pickle
import runpy
import shlex
import sys
from html import unescape
from pathlib import Path

import pytest

from memoryless.cli.main import build_parser, main
from memoryless.cli.question import read_or_ask
from memoryless.errors import InputError
from memoryless.reader.datasets import describe, read_dataset, read_doubtful

AMBIGUOUS = "hours,status\n5,2\n8,2\n13,1\n21,2\n34,2\n55,2\n89,1\n144,1\n"
VISITS = "id,time,event\n1,2,0\n1,5,0\n1,9,1\n2,3,0\n2,6,0\n3,4,1\n4,7,1\n"
SCRIPT = Path(__file__).parents[2] / "scripts/dataset_report.py"


class Keyboard(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture
def ask(saved, monkeypatch):
    def ask(typed, screen=True):
        arguments = ["test", str(saved(AMBIGUOUS)), "--time", "1", "--json", "--replications", "99"]
        monkeypatch.setattr(sys, "argv", ["memoryless", *arguments])
        monkeypatch.setattr(sys, "stdin", Keyboard(typed))
        for stream in (sys.stdout, sys.stderr):
            monkeypatch.setattr(stream, "isatty", lambda: screen)
        return read_or_ask(build_parser().parse_args(arguments))

    return ask


def test_a_number_picks_a_choice_and_the_command_is_printed(ask, capsys):
    assert ask("7\n2\n").failures == 3
    shown = capsys.readouterr().err
    assert "2. Only '1' is a failure.\n     8 units, 3 failed, times from 5 to 144" in shown
    repeat = shlex.split(shown.partition("To repeat this: ")[2].splitlines()[0])
    assert main(repeat[1:]) == 0
    assert json.loads(capsys.readouterr().out)["events"] == 3


@pytest.mark.parametrize("typed", ["\n", ""])
def test_enter_picks_none(ask, typed):
    with pytest.raises(InputError, match="No reading was chosen"):
        ask(typed)


def test_nobody_is_asked_when_the_output_is_redirected(ask):
    with pytest.raises(InputError, match="--failed 2"):
        ask("1\n", screen=False)
    assert sys.stdin.read() == "1\n"


def test_a_cell_cannot_steer_the_terminal(read):
    with pytest.raises(InputError) as question:
        read("hours,status\n5,a\x1b[2J\n8,b\n")
    assert question.value.choices
    assert "\x1b" not in str(question.value)


def test_choices_survive_the_way_to_another_process(read):
    with pytest.raises(InputError) as question:
        read(AMBIGUOUS)
    assert pickle.loads(pickle.dumps(question.value)).choices == question.value.choices != ()


@pytest.fixture
def build(tmp_path):
    def build(content):
        data, page, summary = (tmp_path / name for name in ("mine.csv", "page.html", "index.json"))
        data.write_text(content)
        runpy.run_path(str(SCRIPT))["main"](data, describe(data).description, 1, 99, page, summary)
        return page.read_text(encoding="utf-8"), json.loads(summary.read_text())

    return build


def test_a_doubtful_dataset_is_read_and_its_page_has_the_other_choices(build):
    page, summary = build(VISITS)
    assert (summary["n"], summary["is_doubtful"]) == (7, True)
    assert 'rows: "visits"} (4 units, 3 failed, times from 4 to 9)' in unescape(page)


def test_a_dataset_with_no_reading_has_the_question_on_its_page(build, tmp_path):
    page, summary = build(AMBIGUOUS.replace("status", "<b>status"))
    assert (summary["pvalue"], summary["verdict"]) == (None, "not tested")
    assert "8 units, 5 failed, times from 5 to 144" in page
    assert "<b>status" not in page
    with pytest.raises(InputError, match=r"mine\.csv: The status"):
        read_dataset(tmp_path / "mine.csv", describe(tmp_path / "mine.csv").description.read)

    line = unescape(page.partition("<pre>")[2].partition("</pre>")[0])
    (tmp_path / "mine.yaml").write_text(line)
    table, doubts = read_doubtful(
        tmp_path / "mine.csv", describe(tmp_path / "mine.csv").description.read
    )
    assert (table.failures, doubts) == (5, [])


def test_a_doubtful_dataset_that_cannot_be_tested_as_read_does_not_stop_the_build(build):
    page, summary = build("id,time,event\n1,2,0\n1,5,0\n1,9,1\n2,3,0\n")
    assert "cannot be tested" in page
    assert summary["pvalue"] is None


def test_a_fault_in_a_dataset_still_stops_it(build):
    with pytest.raises(InputError, match=r"mine\.csv: Row 3 .* negative"):
        build("time\n5\n-3\n8\n")
