"""`memoryless new-paper`: start the folder of a new paper."""

import argparse
import json
import shlex
from pathlib import Path
from typing import Any

_TEMPLATE = """\
format: 1
name: {name}
citation: {citation}
# The measure is the quantity that the test estimates. X is the lifetime divided by its mean, and
# the formula must be zero when X is exponential. docs/measures.md says how to write one.
measure: {measure}
parameters: {parameters}

# You can replace the measure with an ageing class and a weight function. The measure is then
# derived from them, as docs/classes.md explains.
# ageing_class: {{condition: HNBUE}}
# weight: 2*mu

# The rest is optional; docs/adding-a-paper.md lists every field. To audit a table that the paper
# prints, give its design here. Put its values in printed/table-1.csv, under the header
# n,0.90,0.95,0.99.
# tables:
#   - id: table-1
#     kind: critical-values
#     sizes: [10, 20, 30]
#     levels: [0.90, 0.95, 0.99]
#     replications: 10000
#
# To audit a worked example, name its dataset here. Put the printed results in
# printed/examples.csv, under the header example,printed,conclusion.
# examples:
#   - {{id: example-1, dataset: goldfish}}
"""


def add_parser(subparsers: Any) -> argparse.ArgumentParser:
    parser = subparsers.add_parser(
        "new-paper",
        help="start the folder of a new paper",
        description="Write DIR/papers/NAME/paper.yaml, a description of a new paper that is "
        "ready to build.",
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("name", metavar="NAME", help="a short name for the paper's folder and report")
    add(
        "--measure",
        default="2*E(X)**2 - E(X**2)",
        metavar="FORMULA",
        help="the quantity that the test estimates, which must be zero for an exponential "
        "lifetime X of mean 1 (default: %(default)s)",
    )
    add(
        "--parameter",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="the value of a parameter in the formula, such as s=0.3; may be repeated",
    )
    add("--citation", default="Unpublished", help="who proposed the test, and where")
    add(
        "--data",
        type=Path,
        default=Path("data"),
        metavar="DIR",
        help="the folder that holds papers/ (default: %(default)s)",
    )
    return parser


def run(args: argparse.Namespace) -> None:
    from memoryless.cli.options import parse_parameters
    from memoryless.papers.measure_text import MeasureText
    from memoryless.pipeline.catalogue import check_paper_name
    from memoryless.storage.files import write_text
    from memoryless.storage.locations import PROJECT

    papers, bundled = args.data / "papers", PROJECT / "data/papers"
    taken = [folder.name for top in (papers, bundled) for folder in top.glob("*")]
    check_paper_name(args.name, taken, papers)
    parameters = parse_parameters(args.parameter)
    MeasureText(args.measure, parameters).statistic()
    fields = {**vars(args), "parameters": parameters}
    # JSON is YAML too, and its quoting keeps any text as text.
    quoted = {
        key: json.dumps(fields[key], ensure_ascii=False)
        for key in ("name", "citation", "measure", "parameters")
    }
    path = papers / args.name / "paper.yaml"
    write_text(path, _TEMPLATE.format(**quoted))
    which = [args.name] if papers.resolve() == bundled else [args.name, "--data", str(args.data)]
    print(f"Wrote {path}. See its theory with: memoryless derive {shlex.join(which)}")
    print(f"Build its report with: memoryless reproduce {shlex.join(which)}")
