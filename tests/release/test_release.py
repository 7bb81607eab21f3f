"""What was written for a release keeps working. The folders beside this file are never edited."""

import csv
import subprocess
import sys
from pathlib import Path

import msgspec
import pytest

from memoryless.cli.main import main
from memoryless.papers.paper import load_paper
from memoryless.pipeline.build import open_build
from memoryless.pipeline.config import load_config
from memoryless.reader.datasets import describe, read_dataset
from memoryless.reader.read import read_lifetimes
from memoryless.reports.edition.description import load_edition
from memoryless.storage.documents import read_yaml

HERE = Path(__file__).parent
RELEASES = [HERE / "776578a", HERE / "2abbbc2", HERE / "a4bbf46"]
every_release = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)
PAPERS = ["own-ebul", "own-nbu2", "own-nrbul", "own-odl", "own-ubact"]
# Every paper is opened. Those of the later releases that are also built cover both kinds of
# edition, with code of its own and without.
BUILT = {"776578a": PAPERS, "2abbbc2": ["own-nbu2", "own-odl"], "a4bbf46": ["own-odl", "own-nrbul"]}
# Units, failures and time at risk, as the release itself read each dataset.
DATASETS = {
    "776578a/own-goldfish": (10, 10, 92.571),
    "776578a/own-liver-cancer": (51, 39, 3037),
    "776578a/own-melanoma": (81, 46, 7071),
    "776578a/own-pumps": (8, 4, 260),
    "2abbbc2/own-endpoints": (4, 3, 220),
    "2abbbc2/own-gaps": (1, 4, 20),
    "2abbbc2/own-late-entry": (6, 4, 240),
    "2abbbc2/own-life-table": (10, 7, 240),
    "2abbbc2/own-limits": (10, 7, 240),
    "2abbbc2/own-repairs": (2, 4, 16),
    "2abbbc2/own-two-lists": (6, 4, 168),
    "2abbbc2/own-unused": (4, 4, 200),
    "2abbbc2/own-visits": (4, 3, 26),
    "a4bbf46/own-log": (4, 4, 22),
    "a4bbf46/own-lots": (15, 8, 310),
}
# Files that 776578a read rightly, though a column could mean something else.
DOUBTFUL = {
    "covariate-with-gaps": (5, 5, 121),
    "day-of-entry": (5, 3, 319),
    "factor": (12, 12, 4302),
    "grade": (5, 3, 121),
    "matched-sets": (12, 11, 4302),
    "reused-numbers": (6, 4, 130),
    "running-hours": (4, 4, 99),
    "true-count": (8, 4, 185),
    "two-words": (5, 5, 178),
    "warm-up": (5, 3, 121),
}
LEDGER = (
    "paper,item,row,column,printed,recomputed,tolerance,verdict,reading,corrected,finding,"
    "conclusion_changes,kind,as_stated,recomputed_error,corrected_error,choices,tentative,"
    "truncated,printed_formula,pvalue,pvalue_error,reason,as_stated_error,"
    "surviving_digits,lowest,lowest_error,highest,highest_error,illegible"
)


@every_release
def test_a_program_written_for_the_release_runs(release, tmp_path):
    command = [sys.executable, release / "program.py", tmp_path]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def test_the_ledger_keeps_its_columns_and_verdicts(built):
    with (built.reports / "audit.csv").open(encoding="utf-8") as file:
        ledger = csv.DictReader(file)
        verdicts = {row["verdict"] for row in ledger}
    assert ",".join(ledger.fieldnames).startswith(LEDGER)
    assert verdicts == {"reproduced", "explained", "contradicted", "unverifiable"}


@pytest.mark.parametrize(
    "settings", sorted(HERE.glob("*/config/*")), ids=lambda p: f"{p.parts[-3]}-{p.stem}"
)
def test_its_settings_open_as_a_users_own(settings, tmp_path, capsys):
    own = {"data_folders": [str(settings.parents[1] / "data")]}
    assert set(open_build(read_yaml(settings) | own, settings).papers) >= set(PAPERS)
    # The name is looked up only once the command has opened the settings.
    flags = ["--config", settings, "--data", settings.parents[1] / "data", "--out", tmp_path]
    assert main(["reproduce", "absent", *map(str, flags), "--profile", "slurm"]) == 2
    message = capsys.readouterr().err
    assert "There is no paper or dataset 'absent'" in message
    assert all(name in message for name in PAPERS)


@every_release
def test_its_papers_build_as_a_users_own(release, tmp_path):
    papers = BUILT[release.name]
    few = tmp_path / "few.yaml"
    few.write_text("format: 1\nreplications: 500\nexample_replications: 499\nauditor_trials: 20\n")
    flags = ["--quick", "--cores", 2, "--seed", 2, "--config", few, "--data", release / "data"]
    assert main(["reproduce", *papers, *map(str, flags), "--out", str(tmp_path)]) == 0
    for paper in papers:
        assert (tmp_path / f"reports/{paper}.html").is_file()
        for given in (release / "data/papers" / paper / "printed").glob("table-*.csv"):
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


@every_release
def test_its_papers_editions_and_settings_open_whole(release):
    for name in PAPERS:
        paper = load_paper(release / "data/papers" / name / "paper.yaml")
        assert_kept(read_yaml(paper.path), paper.description)
        for path in paper.path.parent.glob("edition.yaml"):
            assert_kept(read_yaml(path), load_edition(paper))
    for path in (release / "config").iterdir():
        assert_kept(read_yaml(path), load_config(read_yaml(path), path))


@pytest.mark.parametrize("dataset", DATASETS)
def test_its_datasets_are_read_as_it_read_them(dataset):
    release, name = dataset.split("/")
    path = HERE / release / "data/datasets" / f"{name}.csv"
    description = describe(path).description
    assert_kept(read_yaml(path.with_suffix(".yaml")), description)
    sample = read_dataset(path, description.read)
    assert (sample.units, sample.failures, sample.total_time) == pytest.approx(DATASETS[dataset])


@pytest.mark.parametrize("name", DOUBTFUL)
def test_a_doubt_stops_neither_a_dataset_nor_a_call_that_names_the_columns(name):
    path = HERE / "776578a/doubtful" / f"{name}.csv"
    options = describe(path).description.read
    samples = [read_dataset(path, options)]
    if options.time:
        samples.append(read_lifetimes(path, **msgspec.structs.asdict(options)))
    for sample in samples:
        assert (sample.units, sample.failures, sample.total_time) == DOUBTFUL[name]
        assert bool(sample.warnings) == (name != "true-count")
