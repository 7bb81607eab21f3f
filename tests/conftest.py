import json
import re
from types import SimpleNamespace

import numpy as np
import pytest
from hostile import HOSTILE
from installation import Installation

from memoryless.storage.locations import PROJECT


@pytest.fixture(scope="session")
def installed(tmp_path_factory):
    return Installation(tmp_path_factory.mktemp("installed"))


@pytest.fixture(scope="session")
def built(installed):
    """A quick build of everything, with the manual's papers and a user's own data."""
    data, out = installed.folder / "my data", installed.folder / "my reports"
    manual = (PROJECT / "docs/adding-a-paper.md").read_text(encoding="utf-8")
    paper, tables = re.findall(r"```yaml\n(.*?)```", manual, re.DOTALL)[:2]
    classes = (PROJECT / "docs/classes.md").read_text(encoding="utf-8")
    files = {
        "papers/nbu/paper.yaml": re.findall(r"```yaml\n(.*?)```", classes, re.DOTALL)[0],
        "papers/cv/paper.yaml": paper,
        # The same measure again, with two mistakes in what it prints.
        "papers/flawed/paper.yaml": (
            f"name: {json.dumps(HOSTILE)}\ncitation: {json.dumps(HOSTILE)}\n"
            f"measure: k*E(X)**2 - E(X**2)\nparameters: {{k: 2}}\n{tables}"
        ),
        "papers/flawed/printed/table-1.csv": _table_with_other_divisor(),
        "papers/flawed/printed/examples.csv": _example_on_unscaled_data(),
        "datasets/pumps 2.csv": "Hours;Status\n"
        + "".join(f"{i},5;{'FFS'[i % 3]}\n" for i in range(20, 50)),
        "datasets/pumps 2.yaml": f"title: {json.dumps(HOSTILE)}\nunit: {json.dumps(HOSTILE)}\n",
    }
    for name, text in files.items():
        (data / name).parent.mkdir(parents=True, exist_ok=True)
        (data / name).write_text(text, encoding="utf-8")
    before = installed.checksums()
    arguments = ["reproduce", "--quick", "--cores", 2, "--out", out.name, "--data", data.name]
    installed.run(*arguments)
    return SimpleNamespace(
        out=out, reports=out / "reports", data=data, arguments=arguments, checksums=before
    )


def _table_with_other_divisor():
    rng, lines = np.random.default_rng(1), ["n,0.90,0.95"]
    for n in (10, 20):
        x = rng.exponential(size=(10_000, n))
        points = np.quantile((1 - x.var(axis=1) / x.mean(axis=1) ** 2) * n / (n - 1), [0.9, 0.95])
        lines.append(f"{n},{points[0]:.4f},{points[1]:.4f}")
    return "\n".join(lines)


def _example_on_unscaled_data():
    x = np.loadtxt(PROJECT / "data/datasets/goldfish.csv", skiprows=1)
    return (
        f"example,printed,conclusion\nexample-1,{2 * x.mean() ** 2 - (x**2).mean():.4f},accepts\n"
    )
