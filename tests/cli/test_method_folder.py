"""`memoryless test FILE --method FOLDER`."""

import json
import subprocess
import sys

import pytest

from memoryless.cli.main import main
from memoryless.storage.files import write_text
from memoryless.storage.locations import PROJECT

DATA, PAPERS = PROJECT / "data/datasets/aircraft-7909.csv", PROJECT / "data/papers"
FORMULA = "E(exp(-s*X)) - 1/(1 + s)"


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    paper = f"citation: Anon\nname: Laplace\nmeasure: {FORMULA}\nparameters: {{s: 2}}\n"
    for folder in ("mine", "mine (2)", "odl"):
        write_text(tmp_path / folder / "paper.yaml", paper)

    def call(method, *flags):
        arguments = ["test", DATA, "--json", "--replications", 199, "--method", method, *flags]
        status, (out, err) = main(list(map(str, arguments))), capsys.readouterr()
        return err if status else json.loads(out)

    return call


def figures(result):
    return result["statistic"], result["pvalue"]


@pytest.mark.parametrize("name", ["odl", "ebul", "nbu2", "ubact", "nrbul"])
def test_a_bundled_folder_gives_the_corrected_test(run, name):
    assert run(PAPERS / name) == run(name)


@pytest.mark.parametrize("path", ["mine", "mine/", "mine (2)", "./odl", "mine/paper.yaml"])
def test_a_users_folder_gives_its_measure_under_its_name(run, path):
    found = run(path)
    assert figures(found) == figures(run(FORMULA, "--parameter", "s=2"))
    assert [test["label"] for test in found["tests"].values()] == ["Laplace"]


def test_a_parameter_replaces_the_papers(run):
    changed = run("mine", "--parameter", "s=1")
    assert figures(changed) == figures(run(FORMULA, "--parameter", "s=1")) != figures(run("mine"))


def test_a_built_in_name_wins_over_a_folder(run):
    assert run("odl")["method"] == "odl"


def test_a_formula_too_long_for_a_file_name_is_a_formula(run):
    assert figures(run("1 - E(X**2)" + " " * 300 + "/2")) == figures(run("1 - E(X**2)/2"))


def test_mistakes_get_one_message(run, tmp_path):
    write_text(tmp_path / "draft/paper.yaml", "citation: Anon\nmeasure: E(X)\n")
    assert "there is no file papers/typo/paper.yaml" in run("papers/typo")
    assert "the folder of one paper" in run(PAPERS)
    assert "draft/paper.yaml, field measure" in run("draft")
    assert "no parameter 'b'. Its parameters are: s." in run("mine", "--parameter", "b=1")


def test_a_class_and_a_weight_give_a_test_and_no_variant_is_loaded(run, tmp_path):
    paper = "citation: Anon\nageing_class: {condition: NBUE}\nweight: exp(-t)\n"
    write_text(tmp_path / "nbue/paper.yaml", paper)
    program = (
        "import sys; from memoryless.cli.main import main; main(sys.argv[1:]); "
        "print(*sys.modules, file=sys.stderr)"
    )
    arguments = ["test", DATA, "--json", "--replications", "199", "--method", "nbue"]
    done = subprocess.run(
        [sys.executable, "-c", program, *arguments], capture_output=True, text=True
    )
    expected = figures(run("1 - (E(X) + 1)*E(exp(-X))"))
    assert figures(json.loads(done.stdout)) == pytest.approx(expected)
    loaded = set(done.stderr.split())
    assert "memoryless.papers.definition" in loaded
    variants = ("papers.estimators", "papers.own_code", "papers.readings", "audit", "applications")
    assert not loaded & {f"memoryless.{name}" for name in variants}
