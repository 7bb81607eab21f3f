from pathlib import Path

import msgspec
import numpy as np
import pytest

from memoryless.papers.estimators import Estimator, Evaluator
from memoryless.papers.paper import load_paper
from memoryless.papers.plan import CORRECTED, STUDY, Group, Plan, plans
from memoryless.papers.simulations import Simulations, by_plan, run_shard
from memoryless.pipeline.build import open_build
from memoryless.simulation.engine import simulate
from memoryless.simulation.population import Population

PAPERS = Path(__file__).parents[2] / "data" / "papers"


@pytest.fixture(scope="module")
def study():
    return open_build({}, "").config.study


def replications_by_population(paper, table, study, replications=200_000):
    groups = plans(paper, study, replications, 1)[table].groups
    return {each: group.replications for group in groups for each in group.populations}


def test_a_power_table_keeps_every_replication_for_its_critical_values(study):
    runs = replications_by_population(load_paper(PAPERS / "odl/paper.yaml"), "table-3", study)
    assert runs[Population(20)] == 200_000
    assert runs[Population(20, "weibull", 2)] == 50_000


def test_a_quadratic_statistic_gets_fewer_replications_in_large_samples(study):
    runs = replications_by_population(load_paper(PAPERS / "ubact/paper.yaml"), "table-1", study)
    assert [runs[Population(n)] for n in (10, 30, 50, 100)] == [50_000, 50_000, 30_000, 15_000]


@pytest.mark.parametrize(
    ("theirs", "replications", "ours"),
    [(40_000, 200_000, 100_000), ("exact", 200_000, 200_000), (5000, 5000, 5000)],
)
def test_a_table_keeps_enough_replications_to_judge_the_paper(study, theirs, replications, ours):
    paper = load_paper(PAPERS / "odl/paper.yaml")
    paper.tables[2] = msgspec.structs.replace(paper.tables[2], replications=theirs)
    runs = replications_by_population(paper, "table-3", study, replications)
    assert runs[Population(20, "weibull", 2)] == ours


def test_variants_that_share_a_simulation_get_the_quantiles_of_their_own_values():
    measure, population = load_paper(PAPERS / "odl/paper.yaml").measure, Population(6)
    variants = [
        Estimator(),
        Estimator(divisor="n(n-1)", mean_power=3),
        Estimator(divisor="n(n-1)", printed_as="delta + 1"),
    ]
    tallies = run_shard(Plan(measure, 1, [Group(1001, [population], variants)]))
    assert len(tallies) == 2

    evaluator = Evaluator(measure, variants)
    values = simulate(
        lambda rng, rows: np.column_stack(evaluator(*population.observe(rng, rows))),
        n=population.n,
        key=population.key,
        seed=1,
        replications=1001,
    )
    medians = [Simulations(tallies)(population, variant).point(0.5) for variant in variants]
    assert medians == pytest.approx(np.median(values, axis=0), rel=1e-9)


def test_the_kaplan_meier_form_of_a_quadratic_statistic_keeps_its_replications(study):
    runs = replications_by_population(load_paper(PAPERS / "ubact/paper.yaml"), "table-4", study)
    assert set(runs.values()) == {50_000}


def test_the_study_takes_from_the_tables_what_they_have_simulated(study):
    paper = load_paper(PAPERS / "odl/paper.yaml")
    in_a_table, in_none = Population(30), Population(100)
    runs = replications_by_population(paper, STUDY, study)
    assert runs[in_none] == 200_000
    assert runs.get(in_a_table, 0) < 200_000

    planned = plans(paper, study, 2000, 1)
    simulations = by_plan(
        {name: run_shard(planned[name]) for name in (STUDY, "table-2", "table-3")}
    )
    for population in (in_a_table, in_none):
        assert simulations[STUDY](population, CORRECTED["complete"]).replications == 2000
