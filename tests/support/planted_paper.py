"""A made-up paper whose numbers are right, and the faults that can be planted in it.

Its statistic is 2 - mean(y²), for y = x / mean(x). The right numbers come from plain NumPy and
from closed forms, and not from the package.
"""

import copy
from dataclasses import dataclass, field

import numpy as np
import yaml

from memoryless.storage.files import write_text

RUNS = 5000
SIZES, LEVELS, THETAS = [10, 20, 30], [0.9, 0.95], [2, 3]
FAMILIES = {"lfr": "LFR", "weibull": "Weibull", "gamma": "Gamma"}
# The slope of the measure over its null standard deviation, which is 2.
EFFICIENCIES = {"lfr": 1.0, "weibull": 1.0, "gamma": 0.5}
# The sample of the paper's example. It is far too regular to be exponential.
TIMES = np.linspace(5, 15, 20)
DESCRIPTION = {
    "name": "PLANTED",
    "citation": "A made-up paper",
    "measure": "2*E(X)**2 - E(X**2)",
    "normal_rule": {"label": "the normal rule", "divide_by": "deviation"},
    "tables": [
        {"id": "table-1", "label": "Table 1", "kind": "efficiency", "families": [*FAMILIES]},
        {"id": "table-2", "label": "Table 2", "kind": "critical-values", "sizes": SIZES}
        | {"levels": LEVELS, "replications": RUNS},
        {"id": "table-3", "label": "Table 3", "kind": "power", "families": [*FAMILIES]}
        | {"thetas": THETAS, "sizes": SIZES, "replications": RUNS},
    ],
    "examples": [{"id": "example-1", "label": "Example 1", "dataset": "regular"}],
    "statements": [
        {"id": "variance", "label": "Variance (4)", "quantity": "variance"},
        {"id": "influence", "label": "Influence function (3)", "quantity": "influence"},
        {"id": "quoted", "label": "Critical value in Example 1"}
        | {"quotes": {"table": "table-2", "row": "20", "column": "0.95"}},
    ],
}


def statistic(times):
    return 2 - ((times / times.mean(axis=-1, keepdims=True)) ** 2).mean(axis=-1)


def lifetimes(rng, family, theta, n):
    if family == "gamma":
        return rng.gamma(theta, size=(RUNS, n))
    cumulative_hazard = rng.exponential(size=(RUNS, n))
    if family == "weibull":
        return cumulative_hazard ** (1 / theta)
    return (np.sqrt(1 + 2 * theta * cumulative_hazard) - 1) / theta


@dataclass
class PlantedPaper:
    description: dict
    efficiency: dict
    critical: dict
    power: dict
    example: float
    conclusion: str = "rejects"
    statements: dict = field(default_factory=dict)

    def copy(self):
        return copy.deepcopy(self)

    def write(self, folder):
        def table(name, header, rows):
            lines = [",".join(map(str, line)) for line in (header, *rows)]
            write_text(folder / f"printed/{name}.csv", "\n".join(lines))

        def digits(values):
            return [f"{value:.3f}" for value in values]

        write_text(folder / "paper.yaml", yaml.safe_dump(self.description))
        rows = [[test, *digits(row.values())] for test, row in self.efficiency.items()]
        table("table-1", ["test", *FAMILIES], rows)
        table("table-2", ["n", *LEVELS], [[n, *digits(row)] for n, row in self.critical.items()])
        rows = [[*key, *digits(row)] for key, row in self.power.items()]
        table("table-3", ["family", "theta", *SIZES], rows)
        row = ["example-1", f"{self.example:.5f}", self.conclusion]
        table("examples", ["example", "printed", "conclusion"], [row])
        statements = {"quoted": f"{self.critical[20][1]:.3f}"} | self.statements
        table("statements", ["statement", "printed"], statements.items())
        return folder / "paper.yaml"


def honest_paper(seed):
    rng = np.random.default_rng(seed)
    critical = {n: np.quantile(statistic(rng.exponential(size=(RUNS, n))), LEVELS) for n in SIZES}
    power = {
        (family, theta): np.array(
            [(statistic(lifetimes(rng, family, theta, n)) > critical[n][1]).mean() for n in SIZES]
        )
        for family in FAMILIES
        for theta in THETAS
    }
    efficiency = {"this test": dict(EFFICIENCIES)}
    paper = PlantedPaper(DESCRIPTION, efficiency, critical, power, statistic(TIMES))
    paper.statements = {"variance": "4", "influence": "4*X - X**2 - 2"}
    return paper.copy()


# Each fault changes a paper, and returns the label of the item that no longer holds (if any) and
# a pattern that the first page must then match.


def wrong_family_of_powers(paper, rng):
    family, sign = rng.choice(["lfr", "gamma"]), rng.choice([-1, 1])
    for theta in THETAS:
        paper.power[family, theta] = np.clip(paper.power[family, theta] + sign * 0.2, 0, 1)
    verb = "overstates" if sign > 0 else "understates"
    return "Table 3", rf"Table 3 {verb} \d {FAMILIES[family]} powers, by up to 0\.(1[89]|2)"


def wrong_power(paper, rng):
    theta, column = rng.choice(THETAS), rng.integers(len(SIZES))
    paper.power["weibull", theta][column] -= 0.3
    return "Table 3", rf"Table 3 understates one power.*Weibull, θ = {theta}, n = {SIZES[column]}"


def wrong_table_of_powers(paper, rng):
    factor = rng.uniform(0.3, 0.4)
    paper.power = {key: row * factor for key, row in paper.power.items()}
    return "Table 3", r"Table 3 understates 18 powers, by up to 0\.[67]"


def wrong_critical_value(paper, rng):
    n = rng.choice([10, 30])
    paper.critical[n][0] -= 0.15
    return "Table 2", rf"Table 2 understates one critical value.*n = {n}, level 0\.90\)"


def wrong_critical_values(paper, rng):
    shift = rng.uniform(0.28, 0.32)
    paper.critical = {n: row - shift for n, row in paper.critical.items()}
    return "Table 2", r"true size .* to 0\.[345].* Table 2 understates 6 critical values, by up to"


def wrong_efficiency(paper, rng):
    factor = rng.choice([0.7, 1.1])
    paper.efficiency["this test"]["gamma"] *= factor
    verb = "overstates" if factor > 1 else "understates"
    return "Table 1", rf"Table 1 {verb} one efficiency: it prints {factor / 2:.3f} \(Gamma\)"


def impossible_rival(paper, rng):
    paper.efficiency["Rival"] = {"lfr": 0.8, "weibull": rng.integers(3, 9), "gamma": 0.4}
    return "Table 1", r"Table 1 quotes 1 value for Rival that no test can reach"


def wrong_variance(paper, rng):
    printed = rng.choice([3, 5])
    paper.statements["variance"] = f"{printed}.00"
    return "Variance (4)", rf"Variance \(4\) is too {'high' if printed > 4 else 'low'}.* gives 4\."


def wrong_influence_function(paper, rng):
    paper.statements["influence"] = f"{rng.integers(5, 9)}*X - X**2 - 2"
    return "Influence function (3)", r"Influence function \(3\) is too high at X = 2"


def misquotation(paper, rng):
    paper.statements["quoted"] = f"{rng.uniform(0.7, 0.9):.3f}"
    return "Critical value in Example 1", r"Critical value in Example 1 is 0\.[789]\d+, but Table 2"


def wrong_example(paper, rng):
    paper.example -= rng.uniform(0.1, 0.2)
    return "Example 1", r"The statistic in Example 1 is too low"


def wrong_conclusion(paper, rng):
    paper.conclusion = "accepts"
    return None, r"Example 1 accepts exponentiality, but .* rejects it"


def wrong_decision_rule(paper, rng):
    paper.description["normal_rule"]["divide_by"] = "variance"
    return None, r"Under the normal rule, the true size of the 5% test is (at most|too small)"


# Faults in one group change the same numbers, so a paper gets at most one of each group.
FAULTS = [
    [wrong_family_of_powers, wrong_power, wrong_table_of_powers],
    [wrong_critical_value, wrong_critical_values],
    [wrong_efficiency],
    [impossible_rival],
    [wrong_variance],
    [wrong_influence_function],
    [misquotation],
    [wrong_example],
    [wrong_conclusion],
    [wrong_decision_rule],
]
