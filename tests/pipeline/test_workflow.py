"""The workflow reruns what it should, survives faults, and gives one answer however it is run."""

import contextlib
import csv
import json
import os
import re
import resource
import shutil
import signal
import subprocess
import time
import zipfile

import pytest

from memoryless import InputError
from memoryless.cli.main import main
from memoryless.pipeline.build import open_build
from memoryless.pipeline.lock import acquire, open_lock
from memoryless.storage.files import write_text
from memoryless.storage.locations import PROJECT


def planned(installed, built, *arguments):
    """The rules that would run, with their wildcards."""
    text = installed.snakemake(built.out, "--dry-run", *arguments).stdout
    jobs = re.findall(r"^(?:local)?rule (\w+).*:\n((?:    .*\n)*)", text, re.MULTILINE)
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


def test_a_paper_is_found_in_any_case_and_an_unknown_one_is_refused(installed, built):
    for name in ("ODL", "Flawed"):
        shown = installed.run("reproduce", name, *built.arguments[1:]).stdout
        assert f"up to date: {built.reports / name.lower()}.html" in shown
    shown = installed.run("reproduce", "odl", "old", *built.arguments[1:], status=2).stderr
    assert "There is no paper or dataset 'old'. Choose from odl," in shown


def test_the_installed_command_tests_a_file(installed, built):
    done = installed.run("test", built.data / "datasets/pumps 2.csv", "--json")
    assert json.loads(done.stdout)["verdict"] == "wear-out"


@pytest.mark.parametrize(
    ("file", "text", "reruns", "spared"),
    [
        ("reports/templates/base.html", "\n", "paper_report", "simulate|derive|audit|compare"),
        ("statistics/measure.py", "\n# changed\n", "simulate", "calibrate$"),
        ("project/data/datasets/goldfish.csv", "12\n", "audit", "simulate|derive|compare"),
        ("project/data/papers/odl/printed/table-1.csv", "\n", "audit", "simulate|derive|compare"),
    ],
)
def test_a_change_reruns_what_depends_on_it_whatever_its_time_stamp(
    installed, built, file, text, reruns, spared
):
    with appended(installed.package / file, text, backdated=True):
        rules = {rule for rule, _ in planned(installed, built)}
    assert reruns in rules
    assert not [rule for rule in rules if re.match(spared, rule)]


@pytest.mark.parametrize(
    ("file", "reruns"),
    [("datasets/pumps 2.csv", "read_dataset"), ("papers/flawed/printed/examples.csv", "audit")],
)
def test_an_input_replaced_by_an_older_file_counts_as_changed(installed, built, file, reruns):
    with appended(built.data / file, "\n", backdated=True):
        assert reruns in {rule for rule, _ in planned(installed, built)}


def test_a_mistake_in_a_bundled_edition_stops_the_run_before_any_job(installed, built):
    with appended(installed.package / "project/data/papers/odl/edition.yaml", "\nsectoins: []\n"):
        shown = installed.run(*built.arguments, status=2).stderr
    assert re.fullmatch(r"memoryless: .*odl/edition\.yaml: 'sectoins' is not a field.*\n", shown)
    assert (built.reports / "odl.pdf").is_file()


def test_a_setting_reruns_only_the_simulations_that_use_it(installed, built):
    jobs = planned(installed, built, "--config", 'study={"curve_size": 15}')
    simulated = [wildcards for rule, wildcards in jobs if rule == "simulate"]
    assert simulated
    assert all("table=_study" in wildcards for wildcards in simulated)


def test_a_dataset_in_the_config_reruns_no_simulation_and_no_audit(installed, built):
    path = installed.folder / "valves.txt"
    path.write_text("3 9 27 81 12 44\n")
    jobs = planned(installed, built, "--config", f"datasets={json.dumps([str(path)])}")
    rules = {rule for rule, _ in jobs}
    assert {"read_dataset", "dataset_report", "index"} <= rules
    assert not [rule for rule in rules if re.match("simulate|derive|audit|calibrate|compare", rule)]


def test_a_killed_run_resumes_to_the_same_tables_on_one_core(installed, built):
    out = installed.folder / "killed"
    arguments = ["reproduce", "ebul", "--quick", "--cores", 1, "--out", out, "--data", built.data]
    with subprocess.Popen(installed.command(*arguments), start_new_session=True) as process:
        while len(list(out.glob("results/logs/simulate/ebul/*"))) < 3:
            assert process.poll() is None
            time.sleep(0.01)
        os.killpg(process.pid, signal.SIGKILL)
    assert not (out / "reports/ebul.html").exists()
    installed.run(*arguments)
    assert tables(out, "ebul") == tables(built.out, "ebul") != {}
    assert (out / "reports/ebul.html").read_bytes() == (built.reports / "ebul.html").read_bytes()


def test_moving_the_installation_and_the_data_reruns_nothing(installed, built, tmp_path):
    moved = shutil.copytree(installed.package, tmp_path / "memoryless", copy_function=shutil.copy)
    data = shutil.copytree(built.data, tmp_path / "data", copy_function=shutil.copy)
    command = [installed.python, "-m", "snakemake", "-n", "-s", moved / "project/Snakefile"]
    command += ["-d", built.out, "--configfile", built.out / "results/config.json"]
    done = subprocess.run(
        [*command, "--config", f"data_folders={json.dumps([str(data)])}"],
        env=os.environ | {"PYTHONPATH": str(moved.parent)},
        capture_output=True,
        text=True,
    )
    assert "Nothing to be done" in done.stdout, done.stdout + done.stderr


def test_another_version_of_a_library_reruns_what_the_pages_credit_to_it(installed, built):
    newer = installed.package.parent / "numpy-99.dist-info"
    write_text(newer / "METADATA", "Metadata-Version: 2.1\nName: numpy\nVersion: 99\n")
    try:
        assert {"simulate", "audit", "dataset_report"} <= {r for r, _ in planned(installed, built)}
    finally:
        shutil.rmtree(newer)


def test_the_current_folder_does_not_sway_a_build(installed, built, tmp_path):
    (tmp_path / "default").mkdir()
    write_text(tmp_path / "profiles/default/config.yaml", "dry-run: true\n")
    write_text(tmp_path / "yaml.py", "raise SystemExit('a module of the user')")
    page = built.reports / "datasets/goldfish.html"
    before = page.read_bytes()
    write_text(built.out / "matplotlibrc", "lines.linewidth: 9\ntext.usetex: True\n")
    for path in (page, built.reports / "index.html", built.out / "results/datasets/goldfish.json"):
        path.unlink()
    try:
        flags = ["--quick", "--data", built.data, "--out", built.out]
        installed.run("reproduce", *flags, folder=tmp_path)
    finally:
        (built.out / "matplotlibrc").unlink()
    assert page.read_bytes() == before


def test_a_broken_matplotlibrc_does_not_stop_a_report(installed, tmp_path):
    (tmp_path / "matplotlibrc").write_bytes(b"\xff\xfe")
    data = PROJECT / "data/datasets/goldfish.csv"
    installed.run("test", data, "--replications", 99, "--report", "page.html", folder=tmp_path)
    assert "<img" in (tmp_path / "page.html").read_text(encoding="utf-8")


def test_a_second_build_touches_nothing_until_the_first_has_ended(installed, built):
    def state():
        return {path: path.stat().st_mtime_ns for path in (built.out / "results").rglob("*")}

    lock, before = open_lock(built.out), state()
    try:
        assert acquire(lock, wait=False)
        command = installed.command("reproduce", "--seed", 2, "--out", built.out)
        with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as second:
            said = second.stderr.readline()
            second.kill()
        assert "Waiting for another build" in said
        assert planned(installed, built) == []  # a dry run does not wait
        refused = installed.snakemake(built.out, "--forcerun", "index", status=2)
        assert "Another build is at work" in refused.stderr
    finally:
        os.close(lock)
    assert state() == before


def test_snakemakes_own_report_and_lints(installed, built, tmp_path):
    installed.snakemake(built.out, "--report", tmp_path / "report.zip")
    with zipfile.ZipFile(tmp_path / "report.zip") as report:
        names = {name.rpartition("/")[2] for name in report.namelist()}
    assert {"audit.csv", "errata.csv", "odl.html", "odl.pdf", "comparison.html"} <= names
    lints = installed.snakemake(built.out, "--lint", status=1).stderr
    # Every rule runs in the one environment that memoryless is installed in.
    assert {lint[:15] for lint in re.findall(r"^ +\* (.*)", lints, re.MULTILINE)} == {
        "Specify a conda"
    }


def test_it_serves_as_a_module_of_another_workflow(installed, tmp_path):
    write_text(
        tmp_path / "Snakefile",
        f"module papers:\n    snakefile: {str(installed.package / 'project/Snakefile')!r}\n"
        "    config: {'dataset_replications': 99}\n    prefix: 'theirs'\n\n"
        "use rule * from papers as memoryless_*\n",
    )
    page = "theirs/reports/datasets/goldfish.html"
    command = [installed.python, "-m", "snakemake", "--cores", "1", page]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert "Wear-out" in (tmp_path / page).read_text(encoding="utf-8")
    assert subprocess.run([*command[:-1], "-n"], cwd=tmp_path, capture_output=True).returncode == 0


@pytest.fixture(scope="session")
def cluster(installed):
    """Runs `reproduce` on a stand-in for a cluster, which keeps each job's script and output."""
    folder = installed.folder / "queue"
    write_text(
        folder / "submit",
        f'#!/bin/sh\ncat "$1" >> "{folder}/submitted"\nsh "$1" >/dev/null 2>&1 &\necho $!\n',
    )
    (folder / "submit").chmod(0o755)
    profile = {"executor": "cluster-generic", "cluster-generic-submit-cmd": str(folder / "submit")}
    profile |= {"jobs": 4, "seconds-between-status-checks": 1}
    write_text(folder / "config.yaml", json.dumps(profile))
    # Snakemake does not quote the interpreter's path in the jobs that it submits.
    (folder / "unspaced").symlink_to(installed.prefix)

    def run(*arguments):
        write_text(folder / "submitted", "")
        command = [folder / "unspaced/bin/python", "-m", "memoryless", "reproduce", "--quick"]
        command += [*arguments, "--profile", folder]
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
        return done, (folder / "submitted").read_text()

    return run


def test_shards_on_a_cluster_give_the_same_tables(built, cluster, tmp_path):
    # What does not depend on the shards is taken from the build.
    for folder in ("results", "reports/datasets", ".snakemake"):
        shutil.copytree(built.out / folder, tmp_path / folder)
    write_text(tmp_path / "shards.yaml", "shard_size: 2500")
    done, submitted = cluster("ebul", "--config", tmp_path / "shards.yaml", "--out", tmp_path)
    assert done.returncode == 0, done.stderr
    assert len(list(tmp_path.glob("results/papers/ebul/shards/table-2/*-of-2.npz"))) == 2
    assert submitted.count("--target-jobs") >= 8
    assert tables(tmp_path, "ebul") == tables(built.out, "ebul")


def test_a_cluster_never_sees_a_users_names_and_reports_a_failure(cluster, tmp_path):
    good, bad = ["pumps, 2024", "it's $(odd) `too`"], "faulty"
    for name in good:
        write_text(tmp_path / f"datasets/{name}.csv", "time\n3\n9\n27\n81\n12\n44\n")
    write_text(tmp_path / f"datasets/{bad}.csv", "time\n1\n-2\n3\n")
    examples = [{"id": f"e{i}", "dataset": name} for i, name in enumerate([*good, bad])]
    paper = {"citation": "A", "measure": "odl", "examples": examples}
    write_text(tmp_path / "papers/my paper (2)/paper.yaml", json.dumps(paper))
    done, submitted = cluster("my paper (2)", "--data", tmp_path, "--out", tmp_path)
    assert done.returncode == 2
    assert re.search(r"memoryless: .*faulty\.csv.*-2.* Log: ", done.stderr), done.stderr
    assert all((tmp_path / f"reports/datasets/{name}.html").is_file() for name in good)
    commands = [line for line in submitted.splitlines() if not line.startswith("#")]
    assert commands
    assert not [name for name in (*good, "my paper") if name in "".join(commands)]


def test_carrying_on_is_not_offered_where_it_cannot_help(installed, tmp_path):
    write_text(tmp_path / "profile/config.yaml", "executor: none-such\n")
    flags = ["--profile", tmp_path / "profile", "--out", tmp_path]
    shown = installed.run("reproduce", *flags, status=2).stderr
    assert "none-such" in shown
    assert "same command" not in shown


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


def test_a_stage_builds_that_far_and_no_further(installed, built):
    def rules(stage):
        return {rule for rule, _ in planned(installed, built, "--forceall", stage)} - {stage}

    assert rules("datasets") == {"read_dataset"}
    assert rules("tables") == {"simulate", "tabulate"}
    assert rules("efficiencies") == {"derive"}
    assert not rules("statistics") & {"simulate", "derive", "audit", "dataset_report"}
    figures = rules("figures")
    assert "draw_figures" in figures
    assert not figures & {"derive", "paper_report", "index"}


def test_the_monte_carlo_tables_are_those_that_the_audit_used(built):
    def lines(path):
        with path.open(encoding="utf-8") as file:
            return {(row["row"], row["column"]): row for row in csv.DictReader(file)}

    simulated = lines(built.out / "results/tables/odl/table-2.csv")
    audited = lines(built.reports / "tables/odl/table-2.csv")
    assert simulated.keys() == audited.keys()
    for cell, row in simulated.items():
        assert float(row["as_stated"]) == pytest.approx(float(audited[cell]["as_stated"]), rel=1e-4)


def test_a_paper_has_its_own_rows_of_the_ledger_and_the_errata(built):
    for name in ("audit.csv", "errata.csv"):
        header, *every = (built.reports / name).read_text(encoding="utf-8").splitlines()
        own = (built.reports / "tables/nbu2" / name).read_text(encoding="utf-8").splitlines()
        assert own == [header, *(line for line in every if line.startswith("nbu2,"))]
        assert len(own) > 5
