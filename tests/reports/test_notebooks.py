"""The notebooks, and their runner."""

import re
import sys

import nbformat
import pytest

import memoryless as ml
from memoryless.reports.notebook import execute
from memoryless.storage.locations import PROJECT


def test_notebooks_are_stored_bare_and_use_only_public_names():
    paths = sorted((PROJECT / "notebooks").glob("[0-9]-*.ipynb"))
    assert len(paths) == 3
    for path in paths:
        cells = [cell for cell in nbformat.read(path, 4).cells if cell.cell_type == "code"]
        assert not any(cell.outputs or cell.execution_count for cell in cells)
        code = "\n".join(cell.source for cell in cells)
        assert set(re.findall(r"\bml\.(\w+)", code)) <= set(ml.__all__)
        assert "memoryless." not in code


def test_a_failing_cell_is_one_sentence_whatever_kernels_the_user_has(tmp_path, monkeypatch):
    kernel = tmp_path / "jupyter/kernels/python3"
    kernel.mkdir(parents=True)
    (kernel / "kernel.json").write_text('{"argv": ["false"], "display_name": "", "language": ""}')
    monkeypatch.setenv("JUPYTER_PATH", str(tmp_path / "jupyter"))
    sources = (f"import sys; assert sys.prefix == {sys.prefix!r}", "1 / 0")
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(s) for s in sources])
    nbformat.write(notebook, tmp_path / "broken.ipynb")
    with pytest.raises(ml.InputError, match=r"^Code cell 2 of .* ZeroDivisionError: [\w ]+\.$"):
        execute(tmp_path / "broken.ipynb", {})
