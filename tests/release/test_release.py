"""What was written for a release keeps working. The folders beside this file are never edited."""

import csv
import subprocess
import sys
from pathlib import Path

import msgspec
import pytest

from memoryless.cli.main import main
from memoryless.papers.paper import load_paper
from memoryless.pipeline.config import load_config
from memoryless.reading.datasets import describe, read_dataset
from memoryless.storage.documents import read_yaml

RELEASE = Path(__file__).parent / "776578a"
PAPERS = sorted(folder.name for folder in (RELEASE / "data/papers").iterdir())
LEDGER = (
    "paper,item,row,column,printed,recomputed,tolerance,verdict,reading,corrected,finding,"
    "conclusion_changes,kind,as_stated,recomputed_error,corrected_error,choices,tentative,"
    "truncated,printed_formula,pvalue,pvalue_error"
)


def test_a_program_written_for_the_release_runs(tmp_path):
    command = [sys.executable, RELEASE / "program.py", tmp_path]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def test_the_ledger_keeps_its_columns_and_verdicts(built):
    with (built.reports / "audit.csv").open(encoding="utf-8") as file:
        ledger = csv.DictReader(file)
        verdicts = {row["verdict"] for row in ledger}
    assert ",".join(ledger.fieldnames).startswith(LEDGER)
    assert verdicts == {"reproduced", "explained", "contradicted", "unverifiable"}


@pytest.mark.parametrize("settings", sorted((RELEASE / "config").iterdir()), ids=lambda p: p.stem)
def test_its_settings_open_as_a_users_own(settings, tmp_path, capsys):
    # Papers are looked up only once the settings and every description have been opened.
    flags = ["--config", settings, "--data", RELEASE / "data", "--out", tmp_path]
    assert main(["reproduce", "absent", *map(str, flags), "--profile", "slurm"]) == 2
    message = capsys.readouterr().err
    assert "There is no paper 'absent'" in message
    assert all(name in message for name in PAPERS)


def test_its_papers_build_as_a_users_own(tmp_path):
    few = tmp_path / "few.yaml"
    few.write_text("format: 1\nreplications: 500\nexample_replications: 499\nauditor_trials: 20\n")
    flags = ["--quick", "--cores", 2, "--seed", 2, "--config", few, "--data", RELEASE / "data"]
    assert main(["reproduce", *PAPERS, *map(str, flags), "--out", str(tmp_path)]) == 0
    for paper in PAPERS:
        assert (tmp_path / f"reports/{paper}.html").is_file()
        for given in (RELEASE / "data/papers" / paper / "printed").glob("table-*.csv"):
            header, *lines = csv.reader(given.read_text(encoding="utf-8").splitlines())
            labels = 2 if header[1] == "theta" else 1
            printed = [cell for line in lines for cell in line[labels:] if cell]
            with (tmp_path / "reports/tables" / paper / given.name).open(encoding="utf-8") as file:
                judged = [row["printed"] or "illegible" for row in csv.DictReader(file)]
            assert sorted(judged) == sorted(printed)


def assert_kept(written, opened):
    """Every value in a file is in the record made from it."""
    if isinstance(opened, msgspec.Struct):
        opened = {f.encode_name: getattr(opened, f.name) for f in msgspec.structs.fields(opened)}
    if isinstance(written, dict):
        for key, value in written.items():
            assert_kept(value, opened[key])
    elif isinstance(written, list):
        for pair in zip(written, opened, strict=True):
            assert_kept(*pair)
    else:
        assert written == opened


def test_its_files_open_whole():
    for paper in PAPERS:
        path = RELEASE / "data/papers" / paper / "paper.yaml"
        assert_kept(read_yaml(path), load_paper(path).description)
    for path in (RELEASE / "config").iterdir():
        assert_kept(read_yaml(path), load_config(read_yaml(path), path))
    units = {}
    for path in (RELEASE / "data/datasets").glob("*.csv"):
        description = describe(path).description
        assert_kept(read_yaml(path.with_suffix(".yaml")), description)
        units[path.stem] = len(read_dataset(path, description.read))
    assert units == {"own-goldfish": 10, "own-liver-cancer": 51, "own-melanoma": 81, "own-pumps": 8}
