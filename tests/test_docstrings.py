"""Every public name is documented in SciPy's style, with an example that runs."""

import doctest
import inspect
import re

import pytest

import memoryless as ml
from memoryless.storage.locations import PROJECT

PUBLIC = [name for name in ml.__all__ if name != "InputError"]


@pytest.mark.parametrize("name", PUBLIC)
def test_its_example_runs(name, monkeypatch):
    monkeypatch.chdir(PROJECT)
    example = doctest.DocTestParser().get_doctest(getattr(ml, name).__doc__, {}, name, None, 0)
    outcome = doctest.DocTestRunner().run(example)
    assert outcome.attempted > 1
    assert not outcome.failed


@pytest.mark.parametrize("name", PUBLIC)
def test_every_parameter_is_described(name):
    public = getattr(ml, name)
    section = inspect.getdoc(public).partition("Parameters\n---")[2].partition("\n\n")[0]
    headings = " ".join(re.findall(r"^\S[^:\n]*", section, re.MULTILINE))
    assert set(inspect.signature(public).parameters) <= set(re.findall(r"\w+", headings))
