"""A question at a terminal, and a dataset that is doubtful."""

import io
import json
import pickle
import shlex
import sys
from html import unescape

import pytest
from dataset_page import dataset_page
from lifetime_tables import result

from memoryless.cli.main import build_parser, main
from memoryless.cli.question import read_or_ask
from memoryless.cli.reader_flags import reader_options
from memoryless.errors import InputError
from memoryless.reader.datasets import describe, read_dataset, read_doubtful
from memoryless.reader.read import read_lifetimes

AMBIGUOUS = "hours,status\n5,2\n8,2\n13,1\n21,2\n34,2\n55,2\n89,1\n144,1\n"
VISITS = "id,time,event\n1,2,0\n1,5,0\n1,9,1\n2,3,0\n2,6,0\n3,4,1\n4,7,1\n"
COHORT = (
    "pulse,lenfol,fstat,end\n71,40,1,worn\n88,310,0,\n64,120,1,leak\n"
    "93,10,0,\n77,200,1,worn\n80,300,1,sold\n"
)


class Keyboard(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture
def ask(saved, monkeypatch):
    def ask(typed, content=AMBIGUOUS, flags="--time 1", screen=True):
        arguments = ["test", str(saved(content)), *flags.split(), "--json", "--replications", "99"]
        monkeypatch.setattr(sys, "argv", ["memoryless", *arguments])
        monkeypatch.setattr(sys, "stdin", Keyboard(typed))
        for stream in (sys.stdout, sys.stderr):
            monkeypatch.setattr(stream, "isatty", lambda: screen)
        return read_or_ask(build_parser().parse_args(arguments))

    return ask


def repeated(shown):
    """The sample that the printed command reads."""
    command = shlex.split(shown.partition("To repeat this: ")[2].splitlines()[0])
    args = build_parser().parse_args(command[1:])
    return read_lifetimes(args.file, **reader_options(args))


def test_a_number_picks_a_choice_and_the_command_is_printed(ask, capsys):
    assert ask("7\n2\n").failures == 3
    shown = capsys.readouterr().err
    assert "2. Only '1' is a failure.\n     8 units, 3 failed, times from 5 to 144" in shown
    repeat = shlex.split(shown.partition("To repeat this: ")[2].splitlines()[0])
    assert main(repeat[1:]) == 0
    assert json.loads(capsys.readouterr().out)["events"] == 3


@pytest.mark.parametrize("typed", ["\n", ""])
def test_enter_picks_none(ask, typed):
    with pytest.raises(InputError, match="No choice was made"):
        ask(typed)


@pytest.mark.parametrize(
    ("typed", "flags", "expected"),
    [
        ("lenfol\nfstat\n1\n", "", (6, 4, 980)),
        ("2\n3\n0, 1\n", "", (6, 6, 980)),
        ("lenfol\nnone\n", "", (6, 6, 980)),
        # A wrong answer is asked for again: no such column, text, the time again, no such value.
        ("?\nnothing\nend\nlenfol\nlenfol\nfstat\n7\n1\n", "", (6, 4, 980)),
        # Words are numbered from the commonest. The blanks are censored, or else left out.
        ("lenfol\nend\nyes\n1,leak\n", "", (6, 3, 980)),
        ("lenfol\nend\nno\nworn\n", "", (4, 2, 660)),
        # What the flags have given is not asked.
        ("lenfol\n", "--event fstat --failed 0", (6, 2, 980)),
    ],
)
def test_with_no_menu_the_time_the_status_and_the_failures_are_asked_for(
    ask, capsys, typed, flags, expected
):
    assert result(ask(typed, COHORT, flags)) == expected
    assert sys.stdin.read() == ""
    shown = capsys.readouterr().err
    assert "2  lenfol  numbers  10 to 310" in shown
    assert result(repeated(shown)) == expected


def test_two_dates_are_asked_for_and_then_a_menu_may_follow(ask, capsys):
    content = "a,b\n2020-01-01,2020-01-11\n2020-01-01,\n2020-01-06,2020-01-31\n"
    assert result(ask("a\nb\nnone\n1\n", content, "")) == (3, 2, 10 + 30 + 25)
    assert result(repeated(capsys.readouterr().err)) == (3, 2, 65)


def test_stopping_half_way_leaves_the_flags_on_the_screen(ask):
    with pytest.raises(InputError, match=r"(?s)not read.*--event COL"):
        ask("lenfol\n\n", COHORT, "")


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
        (tmp_path / "mine.csv").write_text(content)
        return dataset_page(tmp_path / "mine.csv", tmp_path)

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


def test_with_no_menu_the_page_has_the_columns_and_the_lines_to_fill_in(build, tmp_path):
    page, _ = build(COHORT.replace("pulse", "pulse<b>"))
    assert "<ol>" not in page
    assert "pulse&lt;b&gt;" in page
    assert "10 to 310" in page

    lines = unescape(page.partition("<pre>")[2].partition("</pre>")[0])
    assert "\n\n" not in lines
    for value in ("lenfol", "fstat"):
        lines = lines.replace("COL", value, 1)
    (tmp_path / "mine.yaml").write_text(lines.replace("VALUE", "1"))
    data = tmp_path / "mine.csv"
    assert result(read_dataset(data, describe(data).description.read)) == (6, 4, 980)


def test_a_doubtful_dataset_that_cannot_be_tested_as_read_does_not_stop_the_build(build):
    page, summary = build("id,time,event\n1,2,0\n1,5,0\n1,9,1\n2,3,0\n")
    assert "cannot be tested" in page
    assert summary["pvalue"] is None


def test_a_fault_in_a_dataset_still_stops_it(build):
    with pytest.raises(InputError, match=r"mine\.csv: Row 3 .* negative"):
        build("time\n5\n-3\n8\n")
