"""Derive a measure's large-sample theory, and confirm its variance by simulation."""

from pathlib import Path

from memoryless.asymptotics.derivation import derive, simulated_variances
from memoryless.audit.rebuild.paper import build_statistic
from memoryless.files import write_json
from memoryless.pipeline.job import run


def main(measure: dict, design: dict, output: Path) -> None:
    statistic = build_statistic(**measure)
    theory = derive(statistic, design["censoring_rate"])
    simulated = simulated_variances(
        statistic, design["sizes"], design["replications"], design["seed"]
    )
    write_json(output, theory | {"simulated": simulated, "replications": design["replications"]})


if __name__ == "__main__":
    run(main)
