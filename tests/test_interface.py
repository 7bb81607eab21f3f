"""The result in Python and in a notebook, and the arguments that it can be asked for with."""

import json
import os
import pickle
import subprocess
import sys
from dataclasses import asdict

import nbformat
import numpy as np
import pandas as pd
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from known_samples import SAMPLES, quick, sample

from memoryless import InputError, read_lifetimes
from memoryless.cli.main import main
from memoryless.reports.notebook import execute

COLUMNS = {
    "hours": [9.0, 2.5, 7.1, 4.2, 30.0, 1.3, 12.4, 18.8],
    "failed": [False, True, True, True, True, True, True, True],
    "site": ["<b>a</b>", "b"] * 4,
}


def from_command(capsys, *arguments):
    assert main(["test", *map(str, arguments), "--json", "--replications", "199"]) == 0
    return json.loads(capsys.readouterr().out)


def test_a_result_prints_briefly():
    text = repr(quick(sample("bathtub200")))
    assert text.startswith("Verdict: A bathtub") and len(text) < 600


def test_labels_stay_text_in_a_notebook():
    html = quick(COLUMNS["hours"], groups=COLUMNS["site"])._repr_html_()
    assert "&lt;b&gt;a" in html and "<b>" not in html and "<table>" in html
    # MathJax 2 and 3 skip these classes, so that "$20k to $50k" is not typeset.
    assert html.strip().startswith('<div class="tex2jax_ignore mathjax_ignore">')


def test_a_result_is_plain_data_and_can_be_pickled():
    result = quick(COLUMNS["hours"], groups=COLUMNS["site"])
    assert json.loads(json.dumps(asdict(result)))["groups"]["b"]["n"] == 4
    copy = pickle.loads(pickle.dumps(result))
    assert copy == result and copy.groups["b"].plot().axes


def test_the_plot_marks_the_spans_on_an_axis_that_shows_both_arms():
    result = quick(sample("bathtub200"))
    figure = result.plot()
    hazard = figure.axes[0]
    assert [text.get_text().strip() for text in hazard.texts] == ["falls", "rises"]
    bars = [tuple(line.get_xdata()) for line in hazard.lines[2:]]
    assert bars == [(span.start, span.end) for span in result.hazard_spans]
    assert hazard.get_yscale() == "log" and "<svg" in figure._repr_svg_()


def test_the_plot_of_groups_says_that_they_are_pooled():
    result = quick(COLUMNS["hours"], groups=COLUMNS["site"])
    assert "pooled" in result.plot().get_suptitle()
    assert not result.groups["b"].plot().get_suptitle()


def test_the_plot_draws_the_fitted_hazard_in_failures_per_unit_of_time():
    times = 100 * np.sqrt(-np.log1p(-(np.arange(300) + 0.5) / 300))
    hazard = quick(times, method="moran").plot().axes[0]
    ages, heights = hazard.lines[1].get_data()
    assert np.interp([50, 150], ages, heights) == pytest.approx([0.01, 0.03], rel=0.03)
    assert hazard.get_ylabel() == "Failures per unit of time"


def test_a_notebook_shows_each_plot_once(tmp_path):
    sources = [
        "import memoryless as ml; r = ml.exponentiality_test([1, 2, 4, 9], replications=19)",
        "for _ in range(2): r.plot()",
        "r.plot()",
        "import matplotlib.pyplot as plt; r.plot(); plt.show()",
        "plt.plot([1, 2]);",
    ]
    cells = [nbformat.v4.new_code_cell(source) for source in sources]
    nbformat.write(nbformat.v4.new_notebook(cells=cells), tmp_path / "plots.ipynb")
    cells = execute(tmp_path / "plots.ipynb", {}).cells
    shown = [sum("image/png" in x.get("data", {}) for x in cell.outputs) for cell in cells]
    assert shown == [0, 2, 1, 1, 1]


def test_plotting_leaves_the_callers_matplotlib_alone():
    code = """
import os, memoryless as ml
ml.exponentiality_test([1, 2, 4, 9], replications=19).plot()
import matplotlib
assert "MPLBACKEND" not in os.environ and not matplotlib.rcParams["axes.grid"]
from matplotlib import pyplot
pyplot.switch_backend("pdf")
figure = ml.exponentiality_test([1, 2, 4, 9], replications=19).plot()
assert pyplot.gcf() is figure and pyplot.get_backend() == "pdf"
"""
    clean = {name: value for name, value in os.environ.items() if not name.startswith("MPL")}
    subprocess.run([sys.executable, "-c", code], check=True, env=clean)


def test_groups_are_what_the_command_gives(capsys):
    frame = pd.read_csv(SAMPLES / "small-groups3.csv")
    shown = from_command(capsys, SAMPLES / "small-groups3.csv", "--by", "site", "--method", "ttt")
    result = quick(frame.time, frame.event, groups=frame.site, rng=0, method="ttt")
    assert (result.pvalue, result.pooled.pvalue) == (shown["pvalue"], shown["pooled"]["pvalue"])
    assert list(result.warnings) == shown["warnings"]
    assert result.groups["g7"].pvalue == shown["groups"]["g7"]["pvalue"]
    assert result.weibull_shape_interval[0] < 1 < result.weibull_shape_interval[1]


def test_every_warning_of_the_command_comes_from_python(capsys, tmp_path):
    path = tmp_path / "repairs.csv"
    path.write_text((SAMPLES / "noend.csv").read_text() + "S0,,1\n")
    repairs = read_lifetimes(path, rows="repairs")
    for flags, data in (([], repairs), (["--gaps"], repairs.gaps())):
        shown = from_command(capsys, path, "--rows", "repairs", *flags)["warnings"]
        assert list(quick(data, rng=0).warnings) == shown and len(shown) > len(repairs.warnings) > 0


def test_a_samples_own_groups_are_used_only_on_request():
    grouped = sample("small-groups3", by="site")
    assert "groups=sample.groups" in quick(grouped, method="ttt").warnings[0]
    assert len(quick(grouped, groups=grouped.groups, method="ttt", replications=19).groups) == 60


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"groups": ["a", "b"]}, "2 values of groups"),
        ({"groups": ["a", None, "a", "a"]}, "none missing"),
        ({"groups": {"a": [1, 2]}}, "a label for each time"),
        ({"groups": list("abab"), "system": [1, 1, 2, 2]}, "several groups"),
    ],
)
def test_groups_that_do_not_match_the_rows_are_refused(options, message):
    with pytest.raises(InputError, match=message):
        quick([1, 2, 4, 9], **options)


def test_polars_gives_what_pandas_gives():
    ours, theirs = pl.DataFrame(COLUMNS), pd.DataFrame(COLUMNS)
    first, second = (quick(x["hours"], x["failed"], groups=x["site"]) for x in (ours, theirs))
    assert first == second
    expected = quick(COLUMNS["hours"], COLUMNS["failed"]).pvalue
    assert quick(ours).pvalue == quick(ours.lazy()).pvalue == quick(theirs).pvalue == expected


def test_polars_durations_are_days_and_its_nulls_are_refused():
    days = pl.Series([24, 48, 120]) * 3_600_000
    assert quick(days.cast(pl.Duration("ms"))).total_time == 8
    for columns in ([pl.Series([1, None, 3])], [[1, 2, 3], pl.Series([True, None, True])]):
        with pytest.raises(InputError):
            quick(*columns)


@settings(max_examples=60, deadline=None, derandomize=True)
@given(
    rows=st.lists(st.tuples(st.integers(0, 12), st.booleans(), st.integers(0, 2)), min_size=3),
    role=st.sampled_from([None, "groups", "system"]),
)
@pytest.mark.filterwarnings("error")
def test_any_small_sample_gets_a_sound_answer_or_a_message(rows, role):
    times, events, labels = np.array(rows).T
    try:
        result = quick(
            times, events, method="moran", replications=39, **({role: labels} if role else {})
        )
    except InputError:
        return
    json.dumps(asdict(result), allow_nan=False)
    assert all(span.start < span.end for span in result.hazard_spans)
    assert (result.verdict == "wear-out") == (result.hazard_shape == "rising")
    assert (result.verdict == "no evidence") == (result.pvalue > 0.05)
    assert repr(result).startswith("Verdict: ")


def test_a_plot_shows_itself_in_the_same_text_each_time():
    result = quick([3, 9, 27, 81, 12, 44])
    assert result.plot()._repr_svg_() == result.plot()._repr_svg_()
