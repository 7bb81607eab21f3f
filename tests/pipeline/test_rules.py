"""The workflow is as its manual draws it, and only one rule reads raw files."""

import re
import subprocess
import sys

import pytest

from memoryless.pipeline.sources import sources
from memoryless.storage.locations import PACKAGE, PROJECT

FILES = [PROJECT / "Snakefile", *sorted(PROJECT.glob("workflow/rules/*.smk"))]
RULES = {
    name: body
    for file in FILES
    for name, body in re.findall(r"^rule (\w+):\n((?:(?:    .*)?\n)*)", file.read_text(), re.M)
}
WITH_SCRIPT = [name for name, body in RULES.items() if "output:" in body]


def edges(graph, node, arrow):
    """Snakemake numbers the rules in no fixed order."""
    names = dict(re.findall(node, graph))
    return {(names[a], names[b]) for a, b in re.findall(arrow, graph)}


def test_the_manuals_rule_graph_is_the_workflows(tmp_path):
    # Not as Mermaid, for which the oldest Snakemake that we support prints wrong arrows.
    command = [sys.executable, "-m", "snakemake", "-s", PROJECT / "Snakefile", "-d", tmp_path]
    dot = subprocess.run([*command, "--rulegraph"], capture_output=True, text=True, check=True)
    printed = edges(dot.stdout, r'(\d+)\[label = "(\w+)', r"(\d+) -> (\d+)")
    manual = (PROJECT / "docs/architecture.md").read_text(encoding="utf-8")
    assert ("read_dataset", "audit") in printed
    assert edges(manual, r"(id\d+)\[(\w+)\]", r"(id\d+) --> (id\d+)") == printed


def test_every_rule_says_what_it_does():
    assert {"datasets", "statistics", "tables", "efficiencies", "figures", "reports"} < set(RULES)
    assert [name for name, body in RULES.items() if not body.startswith('    """')] == []


@pytest.mark.parametrize("name", WITH_SCRIPT)
def test_a_rule_has_the_script_and_the_fingerprint_of_its_name(name):
    assert f'"../../scripts/{name}.py"' in RULES[name]
    assert re.search(rf'fingerprint=fingerprint\(\s*"{name}"', RULES[name])


def test_only_one_script_imports_the_file_reader():
    def reads_files(name):
        return any(PACKAGE / "reader" in path.parents for path in sources(name))

    assert list(filter(reads_files, WITH_SCRIPT)) == ["read_dataset"]


def test_the_bibliography_is_among_the_sources_of_a_report():
    assert PROJECT / "data/references.bib" in sources("paper_report")
