"""The workflow reruns what it should, survives faults, and gives one answer however it is run."""

import contextlib
import json
import os
import re
import resource
import signal
import subprocess
import time

import pytest

from memoryless import InputError
from memoryless.cli.main import main
from memoryless.pipeline.build import open_build
from memoryless.storage.files import write_text
from memoryless.storage.locations import PROJECT


def planned(installed, built, *arguments):
    """The rules that would run, with their wildcards."""
    text = installed.snakemake(built.out, "--dry-run", *arguments).stdout
    jobs = re.findall(r"^(?:local)?rule (\w+):\n((?:    .*\n)*)", text, re.MULTILINE)
    return [(rule, "".join(re.findall("wildcards: (.*)", body))) for rule, body in jobs]


@contextlib.contextmanager
def appended(path, text, backdated=False):
    before, times = path.read_bytes(), path.stat()
    path.write_bytes(before + text.encode())
    if backdated:
        os.utime(path, (1e9, 1e9))
    try:
        yield
    finally:
        path.write_bytes(before)
        os.utime(path, ns=(times.st_atime_ns, times.st_mtime_ns))


def tables(out, paper):
    return {path.name: path.read_bytes() for path in (out / "reports/tables" / paper).glob("[!.]*")}


def test_a_second_run_does_nothing_and_the_installation_is_untouched(installed, built):
    assert "Nothing to be done" in installed.run(*built.arguments).stdout
    assert planned(installed, built) == []
    assert installed.checksums() == built.checksums


def test_the_installed_command_tests_a_file(installed, built):
    done = installed.run("test", built.data / "datasets/pumps 2.csv", "--json")
    assert json.loads(done.stdout)["verdict"] == "wear-out"


@pytest.mark.parametrize(
    ("file", "text", "reruns", "spared"),
    [
        ("reports/templates/paper.html", "\n", "paper_report", "simulate|derive|audit|compare"),
        ("statistics/measure.py", "\n# changed\n", "simulate", "calibrate$"),
        ("project/data/datasets/goldfish.csv", "12\n", "audit", "simulate|derive|compare"),
        ("project/data/papers/odl/printed/table-1.csv", "\n", "audit", "simulate|derive|compare"),
    ],
)
def test_a_change_reruns_what_depends_on_it(installed, built, file, text, reruns, spared):
    with appended(installed.package / file, text):
        rules = {rule for rule, _ in planned(installed, built)}
    assert reruns in rules
    assert not [rule for rule in rules if re.match(spared, rule)]


@pytest.mark.parametrize(
    ("file", "reruns"),
    [("datasets/pumps 2.csv", "dataset_report"), ("papers/flawed/printed/examples.csv", "audit")],
)
def test_an_input_replaced_by_an_older_file_counts_as_changed(installed, built, file, reruns):
    with appended(built.data / file, "\n", backdated=True):
        assert reruns in {rule for rule, _ in planned(installed, built)}


def test_a_setting_reruns_only_the_simulations_that_use_it(installed, built):
    jobs = planned(installed, built, "--config", 'study={"curve_size": 15}')
    simulated = [wildcards for rule, wildcards in jobs if rule == "simulate"]
    assert simulated
    assert all("plan=_study" in wildcards for wildcards in simulated)


def test_a_dataset_in_the_config_reruns_no_paper(installed, built):
    path = installed.folder / "valves.txt"
    path.write_text("3 9 27 81 12 44\n")
    jobs = planned(installed, built, "--config", f"datasets={json.dumps([str(path)])}")
    assert {rule for rule, _ in jobs} == {"dataset_report", "index", "all"}


def test_a_killed_run_resumes_to_the_same_tables_on_one_core(installed, built):
    out = installed.folder / "killed"
    arguments = ["reproduce", "ebul", "--quick", "--cores", 1, "--out", out]
    with subprocess.Popen(installed.command(*arguments), start_new_session=True) as process:
        while len(list(out.glob("results/logs/simulate/ebul/*"))) < 3:
            assert process.poll() is None
            time.sleep(0.01)
        os.killpg(process.pid, signal.SIGKILL)
    assert not (out / "reports/ebul.html").exists()
    installed.run(*arguments)
    assert tables(out, "ebul") == tables(built.out, "ebul") != {}
    assert (out / "reports/ebul.html").read_bytes() == (built.reports / "ebul.html").read_bytes()


def test_shards_on_a_cluster_give_the_same_tables(installed, built):
    out, submit = installed.folder / "cluster", installed.folder / "submit"
    submit.write_text(
        f'#!/bin/sh\necho "$1" >> "{out}/submitted"\nsh "$1" >/dev/null 2>&1 &\necho $!\n'
    )
    submit.chmod(0o755)
    settings = json.loads((built.out / "results/requested.json").read_text())
    write_text(out / "results/requested.json", json.dumps(settings | {"shard_size": 2500}))
    options = [
        "--executor",
        "cluster-generic",
        "--cluster-generic-submit-cmd",
        submit,
        "--jobs",
        "4",
    ]
    options += ["--seconds-between-status-checks", "1"]
    # Snakemake does not quote the interpreter's path in the jobs that it submits.
    (installed.folder / "unspaced").symlink_to(installed.prefix)
    python = installed.folder / "unspaced/bin/python"
    installed.snakemake(out, *options, "reports/tables/ebul", python=python)
    assert len(list(out.glob("results/papers/ebul/shards/table-2/*.npz"))) == 2
    assert len((out / "submitted").read_text().splitlines()) >= 8
    assert tables(out, "ebul") == tables(built.out, "ebul")


def test_a_failing_rule_shows_one_sentence_and_its_log(installed):
    folder = installed.folder / "bad data"
    write_text(folder / "datasets/bad.csv", "time\n1\n-2\n3\n")
    write_text(
        folder / "papers/p/paper.yaml",
        "citation: A\nmeasure: odl\nexamples: [{id: e, dataset: bad}]",
    )
    write_text(folder / "few.yaml", "replications: 500\n")
    arguments = ["--quick", "--data", folder, "--config", folder / "few.yaml", "--out", folder]
    shown = installed.run("reproduce", "p", *arguments, status=2).stderr
    messages = [line for line in shown.splitlines() if not line.endswith("jobs done")]
    assert all(re.fullmatch(r"memoryless: .*bad\.csv.*-2.* Log: .*", line) for line in messages), (
        shown
    )
    assert "Traceback" in (folder / messages[0].partition("Log: ")[2]).read_text()


def test_an_unwritable_folder_is_explained(tmp_path, capsys):
    (tmp_path / "file").write_text("kept")
    assert main(["reproduce", "--out", str(tmp_path / "file/inside")]) == 2
    assert "Cannot write" in capsys.readouterr().err
    assert (tmp_path / "file").read_text() == "kept"


def test_a_write_that_runs_out_of_room_leaves_the_old_file(tmp_path):
    write_text(tmp_path / "table.csv", "old")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (100, limits[1]))
    try:
        with pytest.raises(InputError, match="Free some space"):
            write_text(tmp_path / "table.csv", "new" * 1000)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"table.csv": "old"}


def test_new_paper_scaffolds_a_paper_and_overwrites_none(tmp_path, capsys):
    arguments = ["new-paper", "mine", "--data", str(tmp_path), "--citation", 'A: "B" # c']
    assert main([*arguments, "--measure", "E(exp(-s*X)) - 1/(1 + s)", "--parameter", "s=2"]) == 0
    assert main(arguments) == 2
    assert "another report has that name" in capsys.readouterr().err
    paper = open_build({"data_folders": [str(tmp_path)]}, "").papers["mine"]
    assert (paper.statistic.parameters, paper.description.citation) == ({"s": 2}, 'A: "B" # c')


def test_the_manuals_rule_graph_is_the_workflows(installed, built):
    graph = installed.snakemake(built.out, "--rulegraph").stdout
    names = dict(re.findall(r'(\d+)\[label = "(\w+)"', graph))
    edges = {
        (names[a], names[b]) for a, b in re.findall(r"(\d+) -> (\d+)", graph) if names[b] != "all"
    }
    manual = (PROJECT / "docs/architecture.md").read_text(encoding="utf-8")
    assert set(re.findall(r"(\w+) --> (\w+)", manual)) == edges
