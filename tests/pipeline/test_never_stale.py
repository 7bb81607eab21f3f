"""A result is never taken to be current when something else made it."""

import json
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from memoryless.cli.main import main
from memoryless.pipeline.workarounds import rebuild_unrecorded_outputs
from memoryless.storage.files import write_text
from memoryless.storage.locations import PROJECT

SNAKEMAKE = [sys.executable, "-m", "snakemake", "-s", PROJECT / "Snakefile", "--cores", "1"]
TABLE = "results/datasets/mine/lifetimes.csv"
SIMULATION = "results/papers/{}/shards/_study/0-of-1.npz"


def snakemake(folder, *targets, **settings):
    config = [f"{name}={json.dumps(value)}" for name, value in settings.items()]
    command = [*SNAKEMAKE, *targets, "--config", "replications=500", *config]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def test_results_copied_without_their_records_are_rebuilt_when_needed(tmp_path):
    """The second build finds records, but none of its own files."""
    first, second = SIMULATION.format("ebul"), SIMULATION.format("nrbul")
    snakemake(tmp_path, first, second, seed=1)
    of_seed_1 = (tmp_path / second).read_bytes()
    shutil.rmtree(tmp_path / ".snakemake")
    snakemake(tmp_path, first, seed=7)
    assert (tmp_path / second).read_bytes() == of_seed_1
    snakemake(tmp_path, second, seed=7)
    assert (tmp_path / second).read_bytes() != of_seed_1


def test_a_changed_data_file_is_seen_without_records_in_a_module(tmp_path):
    write_text(
        tmp_path / "Snakefile",
        f"module papers:\n    snakefile: {str(PROJECT / 'Snakefile')!r}\n"
        "    config: {'datasets': ['mine.csv']}\n    prefix: 'theirs'\n\n"
        "use rule * from papers as memoryless_*\n",
    )
    command = [sys.executable, "-m", "snakemake", "--cores", "1", f"theirs/{TABLE}"]
    for last in (27, 81):
        write_text(tmp_path / "mine.csv", f"time\n3\n9\n{last}\n")
        os.utime(tmp_path / "mine.csv", (1e9, 1e9))
        subprocess.run(command, cwd=tmp_path, capture_output=True, check=True)
        assert f"\n{last}.0,1," in (tmp_path / "theirs" / TABLE).read_text()
        shutil.rmtree(tmp_path / ".snakemake")


@pytest.mark.parametrize(
    ("flags", "limit"), [([], "None"), (["--max-jobs-per-timespan=5/1s"], "5")]
)
def test_only_the_default_limit_on_the_rate_of_jobs_is_dropped(tmp_path, flags, limit):
    write_text(
        tmp_path / "Snakefile",
        f"include: {str(PROJECT / 'Snakefile')!r}\n\n"
        "onsuccess:\n"
        "    limiter = workflow.scheduler.job_rate_limiter\n"
        "    Path('limit').write_text(str(limiter and limiter.max_jobs))\n",
    )
    table = "results/datasets/goldfish/lifetimes.csv"
    command = [sys.executable, "-m", "snakemake", table, "--cores", "1", *flags]
    subprocess.run(command, cwd=tmp_path, capture_output=True, check=True)
    assert (tmp_path / "limit").read_text() == limit


def test_a_long_path_gets_the_record_that_snakemake_would_look_for(tmp_path, monkeypatch):
    persistence = pytest.importorskip("snakemake.persistence.file")
    monkeypatch.chdir(tmp_path)
    page = f"reports/datasets/{'é' * 100}.html"
    write_text(tmp_path / page, "")
    rebuild_unrecorded_outputs(below=Path())
    assert persistence.FilePersistence()._read_record(page).params == ["no record"]


def test_a_job_that_outlives_its_build_leaves_the_next_builds_result_alone(tmp_path):
    target, log = SIMULATION.format("ebul"), "results/logs/simulate/ebul/_study-0-of-1.log"
    command = [*SNAKEMAKE, target, "--config", "replications=50000"]
    killed = subprocess.Popen(
        command, cwd=tmp_path, stderr=subprocess.PIPE, text=True, start_new_session=True
    )
    try:
        while not (tmp_path / log).exists():
            assert killed.poll() is None
            time.sleep(0.01)
        # The job is held until the next build has ended, as a slow one would be.
        os.killpg(killed.pid, signal.SIGSTOP)
        killed.kill()
        snakemake(tmp_path, target, seed=7)
        resumed = (tmp_path / target).read_bytes()
    finally:
        os.killpg(killed.pid, signal.SIGCONT)
    assert "Another build has started" in killed.communicate()[1]
    assert (tmp_path / target).read_bytes() == resumed


def test_a_broken_draft_stops_only_a_build_that_needs_it(tmp_path, capsys):
    write_text(tmp_path / "papers/draft/paper.yaml", "measure: [")
    write_text(tmp_path / "papers/sound/paper.yaml", "citation: A\nmeasure: odl\n")
    write_text(tmp_path / "datasets/negative.csv", "time\n1\n-2\n3\n")
    write_text(tmp_path / "few.yaml", "replications: 500\nexample_replications: 499\n")
    flags = ["--quick", "--config", tmp_path / "few.yaml", "--data", tmp_path, "--out", tmp_path]

    assert main(["reproduce", "sound", *map(str, flags)]) == 0
    assert "warning: draft is left out of this build" in capsys.readouterr().err
    assert (tmp_path / "reports/tables/sound/audit.csv").is_file()
    for names in (["draft"], ["comparison"], []):
        assert main(["reproduce", *names, *map(str, flags)]) == 2
        assert "draft/paper.yaml, line" in capsys.readouterr().err
