"""A paper may print an exact table, a statistic that is not centred, or the U-statistic."""

from memoryless.audit.judged_paper import Evidence, judge_paper
from memoryless.audit.paper_audit import audit
from memoryless.papers.plan import STUDY
from memoryless.papers.simulations import by_plan, run_shard
from memoryless.pipeline.build import open_build
from memoryless.storage.files import write_text

GREENWOOD = """
citation: Anon
measure: E(X**2) - 2
stated: {complete: {printed_as: (n - 1)*(delta + 2)/n, tail: lower}}
tables:
  - id: t
    kind: critical-values
    sizes: [11]
    levels: [0.01, 0.05, 0.95, 0.99]
    replications: exact
examples: []
"""
GINI = """
citation: Anon
measure: E(min(X1, X2)) - 1/2
stated: {complete: {average: %s}}
tables: [{id: t, kind: critical-values, sizes: [3], levels: [0.125, 0.875], replications: exact}]
examples: []
"""


def ledger(folder, paper, table):
    write_text(folder / "papers/p/paper.yaml", paper)
    write_text(folder / "papers/p/printed/t.csv", table)
    study = {"sizes": [10, 20, 30], "large_sizes": [20]}
    builds = {
        name: open_build({"data_folders": [str(folder)], "replications": runs, "study": study}, "")
        for name, runs in (("t", 100_000), (STUDY, 1000))
    }
    simulations = by_plan({name: run_shard(b.plans["p"][name]) for name, b in builds.items()})
    evidence = Evidence(builds["t"].config.study, simulations, {}, {}, {})
    return audit(judge_paper(builds["t"].papers["p"], evidence)).ledger


def test_greenwoods_exact_points_are_audited_as_they_stand(tmp_path):
    # Burrows (1979), quoted at second hand: 10 times the sum of (x / sum(x))^2 for 11 lifetimes.
    table = "n,0.01,0.05,0.95,0.99\n11,1.117,1.211,%s,3.008"
    assert [row.verdict for row in ledger(tmp_path, GREENWOOD, table % 2.404)] == ["reproduced"] * 4
    assert ledger(tmp_path, GREENWOOD, table % 2.454)[2].verdict != "reproduced"


def test_a_table_of_the_u_statistic_is_told_from_one_of_the_v_statistic(tmp_path):
    # For three lifetimes the U-statistic is the mean of two uniform variables, less 1/2.
    table = "n,0.125,0.875\n3,-0.250,0.250"
    for average, verdict in (("u-statistic", "reproduced"), ("v-statistic", "explained")):
        assert [row.verdict for row in ledger(tmp_path, GINI % average, table)] == [verdict] * 2
