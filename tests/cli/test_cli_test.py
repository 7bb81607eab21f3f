import inspect
import json
import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import msgspec
import pytest
from dataset_page import dataset_page
from known_samples import SAMPLES

from memoryless import exponentiality_test, read_lifetimes
from memoryless.cli import test as command
from memoryless.cli.main import main
from memoryless.cli.reader_flags import READER_FLAGS
from memoryless.reader.datasets import DatasetDescription
from memoryless.statistics.registry import STATISTICS

TIMES = [42, 43, 51, 61, 66, 69, 71, 81, 82, 90]
EVENTS = [1, 1, 0, 1, 1, 1, 0, 1, 1, 1]
HOSTILE = "<script>alert(1)</script>"


@pytest.fixture
def data(tmp_path):
    groups = [HOSTILE] * 8 + ["b"] * 2
    rows = (f"{t},{e},{g}\n" for t, e, g in zip(TIMES, EVENTS, groups, strict=True))
    path = tmp_path / "pumps.csv"
    path.write_text("hours,failed,site\n" + "".join(rows))
    return path


@pytest.fixture
def run(capsys):
    def call(*arguments):
        default = [] if "--replications" in arguments else ["--replications", "199"]
        status = main(["test", *default, *map(str, arguments)])
        return status, *capsys.readouterr()

    return call


def python(*arguments, **streams):
    return subprocess.run([sys.executable, *map(str, arguments)], text=True, **streams)


def test_json_is_repeatable_and_is_what_python_gives(run, data):
    status, out, err = run(data, "--json")
    assert (status, err) == (0, "") and run(data, "--json")[1] == out
    content, expected = json.loads(out), exponentiality_test(TIMES, EVENTS, rng=0, replications=199)
    assert (content["n"], content["events"], content["total_time"]) == (10, 8, sum(TIMES))
    assert (content["pvalue"], content["verdict"]) == (expected.pvalue, "wear-out")
    assert content["tests"]["odl"]["statistic"] == expected.tests["odl"].statistic
    assert len(content["tests"]) == 16 and content["warnings"]
    assert json.loads(run(data, "--json", "--seed", 5)[1])["tests"] != content["tests"]


def test_the_summary_says_how_the_file_was_read(run, data):
    _, out, _ = run(data)
    assert all(part in out for part in ("'hours'", "8 failed", "Verdict: Wear-out", "NRBUL"))
    assert "Deshpande" not in out and "Deshpande" in run(data, "--all-tests")[1]


def test_a_small_group_does_not_lose_the_others(run, data):
    content = json.loads(run(data, "--by", "site", "--json")[1])
    assert content["n"] == 10
    assert [x["verdict"] for x in content["groups"].values()] == ["wear-out", "not tested"]
    assert "Too few failures" in run(data, "--by", "site")[1]


def test_a_formula_with_parameters_equals_the_named_test(run, data):
    def statistic(method):
        return json.loads(run(data, "--json", "--method", method, "--parameter", "r=1")[1])[
            "statistic"
        ]

    assert statistic("E(X)*E(X**(r+2)) - E(X**(r+3))/(r+3)") == statistic("odl")


def test_every_reading_option_has_a_flag():
    assert set(READER_FLAGS) == set(inspect.signature(read_lifetimes).parameters) - {"path"}


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--method", "nope"], "Unknown method"),
        (["--method", "E(X"], "Cannot read"),
        (["--method", "ebul", "--parameter", "s"], "NAME=VALUE"),
        (["--method", "ebul", "--parameter", "s=big"], "finite number"),
        (["--censored", "kaplan-meier"], "--censoring kaplan-meier"),
        (["--seed", "-1"], "seed"),
        (["--time", "absent"], "absent"),
    ],
)
def test_bad_input_is_one_message_and_status_2(run, data, flags, message):
    status, out, err = run(data, *flags)
    assert (status, out, err.count("\n")) == (2, "", 1) and message in err


def test_the_report_stands_alone_and_escapes_the_file(run, data, tmp_path):
    assert run(data, "--by", "site", "--report", tmp_path / "out.html")[0] == 0
    page = (tmp_path / "out.html").read_text()
    assert (
        "<script" not in page and "&lt;script&gt;" in page and "http" not in page.split("base64")[0]
    )
    assert page.count("data:image/svg+xml") == 2 and "We tested 10 lifetimes" in page


def test_the_report_never_overwrites_data(run, data, tmp_path):
    before = data.read_text()
    (tmp_path / "link.html").symlink_to(data)
    (tmp_path / "other.csv").write_text(before)
    for name in (data.name, "link.html", "other.csv"):
        assert run(data, "--report", tmp_path / name)[0] == 2
        assert (tmp_path / name).read_text() == before


def test_an_unwritable_report_does_not_lose_the_result(run, data):
    status, out, err = run(data, "--report", data / "out.html")
    assert status == 2 and "Verdict" in out and "Cannot write" in err


def test_an_interrupt_is_quiet(run, data, monkeypatch):
    def interrupt(_):
        raise KeyboardInterrupt

    monkeypatch.setattr(command, "run", interrupt)
    assert run(data) == (130, "", "memoryless: interrupted.\n")


def test_standard_input_into_a_closed_pipe_is_quiet():
    reader, writer = os.pipe()
    os.close(reader)
    streams = {"input": "1\n2\n4\n9\n", "stdout": writer, "stderr": subprocess.PIPE}
    done = python("-m", "memoryless", "test", "-", "--replications", 99, **streams)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, "")


def test_the_parser_needs_no_numpy():
    code = (
        "import sys, memoryless.cli.main as m; m.build_parser(); sys.exit('numpy' in sys.modules)"
    )
    assert python("-c", code).returncode == 0


def test_the_dataset_script_writes_a_page_and_a_summary(data, tmp_path):
    read = {"event": "none", "time": "hours"}
    description = {"title": "pumps", "unit": "$hours$", "read": read}
    description = msgspec.convert(description, DatasetDescription)
    page, summary = dataset_page(data, tmp_path, description, replications=199)
    assert (summary["title"], summary["events"], summary["verdict"]) == ("pumps", 10, "wear-out")
    assert 'href="../index.html"' in page


def test_replications_may_be_a_power_of_ten(run, data):
    assert json.loads(run(data, "--json", "--replications", "1e2")[1])["replications"] == 100


def test_the_word_test_is_not_doubled(run, data, tmp_path):
    _, out, _ = run(data, "--method", "ttt", "--report", tmp_path / "out.html")
    assert "Total time on test," in out
    assert "test test" not in out + (tmp_path / "out.html").read_text()


def test_the_trend_of_repairs_and_their_gaps_are_separate_questions(run, data, tmp_path):
    path = tmp_path / "repairs.csv"
    rows = (
        f"{pump},{100 * i + i % 3 + pump},{int(i < 12)}" for pump in (1, 2) for i in range(1, 13)
    )
    path.write_text("\n".join(["pump,hours,failed", *rows]))
    flags = path, "--id", "pump", "--rows", "repairs"
    assert "No evidence of a trend" in run(*flags, "--report", tmp_path / "out.html")[1]
    assert "22 repairs of 2 systems" in (tmp_path / "out.html").read_text()
    assert "Verdict: Wear-out" in run(*flags, "--gaps")[1]
    assert "--gaps is for repairs" in run(data, "--gaps")[2]


@pytest.mark.parametrize(
    "name",
    [
        "bathtub200",
        "years-w05",
        "exp-one-big",
        "warranty-constant",
        "before-entry",
        "spike-then-rise",
    ],
)
def test_a_plain_files_answer_fits_one_screen(run, name):
    out = run(SAMPLES / f"{name}.csv")[1]
    assert len(out.splitlines()) <= 25 and max(map(len, out.splitlines())) <= 88
    assert all(test in out for test in ("ODL", "EBUL", "NBU(2)", "UBACT", "NRBUL"))


def test_groups_are_a_row_each(run):
    out = run(SAMPLES / "small-groups3.csv", "--by", "site", "--method", "ttt")[1]
    assert 60 < len(out.splitlines()) <= 60 + 25


def test_a_monte_carlo_error_is_shown_only_where_it_could_tip_the_verdict(run):
    close = Path(__file__).parents[2] / "data" / "datasets" / "lung-cancer.csv"
    assert "Monte Carlo" in run(close)[1] and "Monte Carlo" not in run(SAMPLES / "wide.csv")[1]


def test_the_user_can_say_how_survivors_were_seen(run):
    flags = SAMPLES / "warranty-constant.csv", "--method", "weibull-lr", "--survivors"
    assert "No evidence" in run(*flags, "whole-step")[1]
    assert "No evidence" not in run(*flags, "part-step")[1]


def test_the_help_lists_every_method(capsys):
    with suppress(SystemExit):
        main(["test", "--help"])
    text = "".join(capsys.readouterr().out.split())
    assert all(name in text for name in STATISTICS)
