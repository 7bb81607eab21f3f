"""A build stops when told to, says why a job ended, and needs no home folder."""

import os
import re
import signal
import subprocess
import sys
import time

import pytest

from memoryless import InputError
from memoryless.pipeline import launch
from memoryless.storage.files import write_text
from memoryless.storage.locations import PROJECT

REPRODUCE = [sys.executable, "-m", "memoryless", "reproduce", "--quick", "ebul"]
# A queue in which nothing ever starts. Each job is a file that holds sbatch's arguments.
SLURM = {
    # Renamed into place, since an interrupt could otherwise leave a job that has no name.
    "sbatch": 'echo "$@" > "$QUEUE.$$" && mv "$QUEUE.$$" "$QUEUE/$$"; echo $$',
    "squeue": 'for job in $(ls "$QUEUE"); do echo "$job|PENDING"; done',
    "scancel": """for job; do case $job in
        --name=*) grep -ls -e "${job#--name=}" "$QUEUE"/* | while read -r f; do rm "$f"; done;;
        *) rm -f "$QUEUE/$job";;
    esac; done""",
    "sinfo": "echo 'main*'",
    "scontrol": "echo 'MinJobAge = 300 sec'",
    **dict.fromkeys(["sacct", "sacctmgr", "sshare", "srun"], "exit 1"),
}


@pytest.mark.parametrize(
    ("send", "sent"),
    [(os.killpg, signal.SIGINT), (os.kill, signal.SIGTERM), (os.killpg, signal.SIGHUP)],
    ids=["Ctrl-C", "kill", "a closed terminal"],
)
def test_a_stopped_build_leaves_only_the_jobs_of_others_in_the_queue(tmp_path, send, sent):
    pytest.importorskip("snakemake_executor_plugin_slurm")
    queue = tmp_path / "queue"
    write_text(queue / "1", "--job-name another")
    for name, script in SLURM.items():
        write_text(tmp_path / "bin" / name, f"#!/bin/sh\n{script}\n")
        (tmp_path / "bin" / name).chmod(0o755)
    with subprocess.Popen(
        [*REPRODUCE, "--profile", "slurm", "--out", tmp_path],
        env=os.environ | {"PATH": f"{tmp_path}/bin:{os.environ['PATH']}", "QUEUE": str(queue)},
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        # The tests may themselves run in the background, where signals are ignored.
        preexec_fn=lambda: signal.signal(sent, signal.SIG_DFL),
    ) as process:
        while len(list(queue.iterdir())) < 4:
            assert process.poll() is None, process.stderr.read()
            time.sleep(0.05)
        send(process.pid, sent)
        assert process.stderr.read().endswith("memoryless: interrupted.\n")
    assert process.returncode == 130
    assert [job.name for job in queue.iterdir()] == ["1"]


@pytest.mark.parametrize(
    ("state", "told"),
    [
        ("CANCELLED", "was cancelled. Run the same command"),
        ("TIMEOUT", "ran out of time. Raise its runtime"),
        ("OUT_OF_MEMORY", "ran out of memory. Raise its mem_mb"),
        ("FAILED", "ended with no message"),
    ],
)
def test_a_jobs_fate_is_the_one_that_slurm_reports(tmp_path, monkeypatch, state, told):
    # As Snakemake's executor words it.
    log = (
        "Error in rule simulate:\n"
        f"    message: SLURM-job '45' failed, SLURM status is: '{state}'. Reason: None.\n"
    )
    snakemake = [sys.executable, "-c", f"raise SystemExit({log!r})"]
    monkeypatch.setattr(launch, "_command", lambda *_: snakemake)
    with pytest.raises(InputError, match=f"^A job of the rule simulate {told}"):
        launch.launch(tmp_path, {}, [], [])


def test_a_build_writes_nothing_in_the_home_folder(tmp_path, monkeypatch):
    home = tmp_path / "home"
    home.mkdir()
    monkeypatch.setenv("HOME", str(home))
    monkeypatch.setenv("XDG_CACHE_HOME", str(PROJECT / "README.md"))  # no folder can be made there
    page = "reports/datasets/goldfish.html"
    launch.launch(tmp_path / "out", {"dataset_replications": 99}, [page], ["--cores", "1"])
    assert (tmp_path / "out" / page).is_file()
    assert list(home.rglob("*")) == []


def test_without_posix_a_file_is_tested_and_a_build_is_refused(tmp_path):
    absent = ["fcntl", "grp", "pwd", "resource", "termios", "pty", "tty", "syslog"]
    program = (
        f"import sys; sys.modules.update(dict.fromkeys({absent}))\n"
        "from memoryless.cli.main import main; sys.exit(main())"
    )

    def run(*arguments):
        command = [sys.executable, "-c", program, *arguments]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)

    refused = run("reproduce", "--quick")
    assert refused.returncode == 2
    assert re.fullmatch(r"memoryless: .* On Windows, use WSL\.\n", refused.stderr)
    assert list(tmp_path.iterdir()) == []
    data = PROJECT / "data/datasets/goldfish.csv"
    tested = run("test", data, "--replications", "99", "--report", "page.html")
    assert tested.returncode == 0, tested.stderr
    assert (tmp_path / "page.html").is_file()


def test_make_refuses_the_first_python_that_the_conda_environment_does(tmp_path):
    environment = (PROJECT / "environment.yml").read_text(encoding="utf-8")
    minor = re.search(r"python>=.*,<3\.(\d+)", environment)[1]
    python = tmp_path / "python"
    pretence = f"import sys; sys.version_info = (3, {minor}, 0)"
    python.write_text(f'#!/bin/sh\nexec "{sys.executable}" -c "{pretence}; $2"\n')
    python.chmod(0o755)
    for name in ("requirements.lock", "pyproject.toml"):
        (tmp_path / name).touch()
    command = ["make", "-f", PROJECT / "Makefile", f"PYTHON={python}", ".venv/installed"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert f"Python 3.11 to 3.{int(minor) - 1}." in done.stderr
    assert not (tmp_path / ".venv").exists()
