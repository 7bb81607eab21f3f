"""`memoryless reproduce`: build the reports."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING, Any

from memoryless.cli.options import whole_number
from memoryless.errors import InputError
from memoryless.storage.locations import PROJECT

if TYPE_CHECKING:
    from memoryless.pipeline.launch import Changes

# Pages that can be built alone, though they are not papers.
_STUDIES = ("overview", "comparison", "calibration")
_REPORTS = Path("reports")
_SHOWN_DIFFERENCES = 20


def add_parser(subparsers: Any) -> argparse.ArgumentParser:
    parser = subparsers.add_parser(
        "reproduce",
        help="rebuild and audit the papers",
        description="Run the Snakemake pipeline, which rebuilds and audits the papers and applies "
        "their tests to every dataset. Only what is out of date is redone.",
        allow_abbrev=False,
    )
    add = parser.add_argument
    add(
        "names",
        nargs="*",
        metavar="NAME",
        help=f"build only these papers or datasets, or one of: {', '.join(_STUDIES)}",
    )
    add(
        "--out",
        type=Path,
        default=Path(),
        metavar="DIR",
        help="write reports/ and results/ under DIR (default: the current folder)",
    )
    add("--quick", action="store_true", help="use fewer replications, for a faster, rougher build")
    add(
        "--check",
        action="store_true",
        help="compare the build with our reference results; the exit status is 1 if they differ",
    )
    add("--cores", type=int, metavar="N", help="the number of cores to use (default: all)")
    add("--seed", type=whole_number, metavar="N", help="the seed of every simulation")
    add("--config", type=Path, metavar="FILE", help="a YAML file of settings to change")
    add(
        "--data",
        type=Path,
        action="append",
        default=[],
        metavar="DIR",
        help="a folder of your own with datasets/ or papers/ inside; may be repeated",
    )
    add("--profile", metavar="NAME", help="slurm, or the folder of a Snakemake profile")
    return parser


def run(args: argparse.Namespace) -> int:
    from memoryless.pipeline.launch import launch

    out, changes = args.out.expanduser().resolve(), _changes(args)
    known, datasets = _papers_and_datasets(changes)
    pages = _pages(args.names, known, datasets)
    # By name and not by exclusion, since a user's paper may be named "overview".
    papers = [page.stem for page in pages if page.parent == _REPORTS and page.stem in known]
    if args.check and len(papers) < len(pages):
        raise InputError("Only papers have reference results. Name a paper, or leave out --check.")
    jobs = launch(out, changes, list(map(str, pages)), _options(args))
    shown = ", ".join(str(out / page) for page in pages or [_REPORTS / "index.html"])
    print(f"{'Built' if jobs else 'Nothing to be done; up to date:'} {shown}")
    return _check(out, papers, args.quick) if args.check else 0


def _check(out: Path, papers: list[str], quick: bool) -> int:
    from memoryless.formatting import counted, listed
    from memoryless.pipeline.reference import check
    from memoryless.storage.files import write_text

    found, full_list = check(out, papers), out / "results/differences.txt"
    write_text(full_list, "".join(f"{line}\n" for line in found.differences))
    if found.without_reference:
        print(
            f"Not compared, since there is no reference for it: {listed(found.without_reference)}."
        )
    if not found.compared:
        raise InputError("Nothing could be compared. Name one of the bundled papers.")
    numbers = counted(found.compared, "printed number")
    if not found.differences:
        print(f"The build agrees with the reference, on {numbers} and on the errata.")
        return 0
    print(*found.differences[:_SHOWN_DIFFERENCES], sep="\n")
    print(
        f"{counted(len(found.differences), 'difference')} from the reference, on {numbers}. "
        f"All are in {full_list}"
    )
    if quick:
        print("The reference is a default build. A quick one can have blunter verdicts.")
    return 1


def _changes_from_files(args: argparse.Namespace) -> "Changes":
    from memoryless.pipeline.config import QUICK, Config, load_config, merged
    from memoryless.storage import documents

    changes = documents.read_yaml(QUICK, Config) if args.quick else {}
    if args.config:
        own = documents.read_yaml(args.config, Config)
        load_config(own, args.config)
        changes = merged(changes, own)
    return changes


def _changes(args: argparse.Namespace) -> "Changes":
    # Reading settings takes imports that a run with nothing to do can spare.
    changes = _changes_from_files(args) if args.quick or args.config else {}
    if args.seed is not None:
        if args.seed < 0:
            raise InputError(f"--seed is {args.seed}; give a whole number from 0 up.")
        changes["seed"] = args.seed
    # The build runs in the output folder, so paths must not be relative to this one.
    for key, more in (("data_folders", args.data), ("datasets", [])):
        if paths := [*changes.get(key, []), *more]:
            changes[key] = [str(Path(path).expanduser().resolve()) for path in paths]
    return changes


def _papers_and_datasets(changes: "Changes") -> tuple[list[str], list[str]]:
    """Their names."""
    from memoryless.pipeline.data_folders import data_folders, dataset_files, paper_folders

    folders = data_folders(changes.get("data_folders", []))
    papers = [folder.name for folder in paper_folders(folders) if folder.is_dir()]
    files = dataset_files(folders, changes.get("datasets", []))
    return papers, list(dict.fromkeys(file.stem for file in files))


def _pages(names: list[str], papers: list[str], datasets: list[str]) -> list[Path]:
    """A name is matched in any letter case. A paper comes before a dataset of the same name."""
    pages = {name.lower(): _REPORTS / "datasets" / f"{name}.html" for name in datasets}
    pages |= {name.lower(): _REPORTS / f"{name}.html" for name in (*_STUDIES, *papers)}
    for name in names:
        if name.lower() not in pages:
            raise InputError(
                f"There is no paper or dataset {name!r}. Choose from "
                f"{', '.join([*papers, *_STUDIES, *datasets])}, or name the folder that holds "
                "yours with --data."
            )
    return [pages[name.lower()] for name in names]


def _options(args: argparse.Namespace) -> list[str]:
    if args.cores is not None and args.cores < 1:
        raise InputError(f"--cores is {args.cores}; give 1 or more.")
    options = ["--cores", str(args.cores or "all")]
    if args.profile:
        bundled = PROJECT / "workflow/profiles" / args.profile
        folder = bundled if bundled.is_dir() else Path(args.profile).resolve()
        if not folder.is_dir():
            raise InputError(f"There is no profile {args.profile!r}. Give slurm, or a folder.")
        options = [*(options if args.cores else []), "--profile", str(folder)]
    return options
