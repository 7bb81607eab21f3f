import numpy as np
import pytest
from applying import applied
from audit_invariants import assert_agreement

from memoryless.audit.catalogue import possible_findings
from memoryless.audit.judged_paper import Evidence, judge_paper
from memoryless.audit.paper_audit import audit
from memoryless.lifedata.sample import Lifetimes
from memoryless.papers.calibrated import calibrate, stated_tests
from memoryless.papers.paper import load_paper
from memoryless.papers.plan import plans
from memoryless.papers.simulations import by_plan, run_shard
from memoryless.papers.study_settings import Study
from memoryless.storage.files import write_text

STUDY = Study([10], [0.95], 0.5, [20], 2, 20, {"lfr": [1]}, [0.1, 10], [20])
ANY_SAMPLE = Lifetimes(np.arange(1.0, 6), np.ones(5, bool))


@pytest.fixture
def audited(tmp_path):
    """Audit a made-up paper, given as its paper.yaml, its printed files and one sample."""

    def run(description, sample=None, **printed):
        write_text(tmp_path / "p/paper.yaml", "citation: Anon\n" + description)
        for name, lines in printed.items():
            write_text(tmp_path / f"p/printed/{name}.csv", "\n".join(lines))
        paper = load_paper(tmp_path / "p/paper.yaml")
        planned = plans(paper, STUDY, 4000, seed=1)
        simulations = by_plan({name: run_shard(plan) for name, plan in planned.items()})
        samples = {example.dataset: sample or ANY_SAMPLE for example in paper.examples}
        tests = {}
        for name, own in stated_tests(paper).items():
            data = samples[own.dataset]
            _, rows = applied(data.times, data.events, which=[paper], classical=(), runs=1999)
            tests[name] = calibrate(
                paper.measure, own, data, rows["p"].tail_pvalues(), 1999, seed=1
            )
        evidence = Evidence(STUDY, simulations, samples, tests, {name: {} for name in samples})
        found = audit(judge_paper(paper, evidence))
        assert {finding.id for finding in found.findings} <= set(possible_findings(paper))
        assert_agreement(found)
        return found

    return run
