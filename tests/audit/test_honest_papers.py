"""A paper that is right, but follows other conventions than the five bundled ones, is cleared."""

import numpy as np
import pytest

from memoryless.audit.judged_paper import Evidence, judge_paper
from memoryless.audit.paper_audit import audit as audit_paper
from memoryless.papers.simulations import by_plan, run_shard
from memoryless.pipeline.build import open_build
from memoryless.storage.files import write_text

# The mean of exp(-X) on unscaled times, which ageing lowers. With the mean known to be 1, its
# variance is 1/3 - 1/4; with the mean estimated it is 1/48.
PAPER = """
citation: Anon
measure: E(exp(-X)) - 1/2
stated: {complete: {scaling: %s, tail: lower}}
normal_rule: {label: the normal rule, divide_by: deviation}
tables: [{id: t, kind: critical-values, sizes: [10, 20], levels: [0.05, 0.95], replications: 5000}]
statements: [{id: v, quantity: variance}]
examples: []
"""


def audit(folder, scaling, mirrored):
    rng, lines = np.random.default_rng(1), ["n,0.05,0.95"]
    for n in (10, 20):
        x = rng.exponential(size=(5000, n))
        x /= 1 if scaling == "none" else x.mean(axis=1, keepdims=True)
        points = np.quantile(np.exp(-x).mean(axis=1) - 0.5, [0.05, 0.95])[:: -1 if mirrored else 1]
        lines.append(f"{n},{points[0]:.4f},{points[1]:.4f}")
    write_text(folder / "papers/p/paper.yaml", PAPER % scaling)
    write_text(folder / "papers/p/printed/t.csv", "\n".join(lines))
    write_text(folder / "papers/p/printed/statements.csv", "statement,printed\nv,1/12")
    settings = {"replications": 4000, "study": {"sizes": [10, 20, 30], "large_sizes": [200]}}
    build = open_build({"data_folders": [str(folder)], **settings}, "")
    simulations = by_plan({name: run_shard(plan) for name, plan in build.plans["p"].items()})
    evidence = Evidence(build.config.study, simulations, {}, {}, {})
    return audit_paper(judge_paper(build.papers["p"], evidence))


@pytest.mark.parametrize("mirrored", [False, True])
def test_an_unscaled_lower_tail_test_fails_only_for_its_unit(tmp_path, mirrored):
    found = audit(tmp_path, "none", mirrored)
    assert {row.verdict for row in found.ledger} == {"reproduced"}
    assert found.ledger[-1].corrected.value == pytest.approx(1 / 48)
    outcome = {finding.id: finding.consequence for finding in found.findings}
    assert {name for name in outcome if outcome[name] != "none"} == {"unit", "scale-free-theory"}
    assert {"normal-rule", "rule-t", "order", "sign"} <= set(outcome)


def test_a_variance_that_forgets_the_estimated_mean_is_explained(tmp_path):
    variance = audit(tmp_path, "standardise", mirrored=False).ledger[-1]
    assert (variance.verdict, variance.reading) == ("explained", "unscaled-data")
