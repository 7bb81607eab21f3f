"""A build is compared with the reference results, and the README with them too."""

import csv
import re
import shutil
from collections import Counter

import pytest

from memoryless.pipeline.reference import ERRATA, LEDGER, REFERENCE, check
from memoryless.storage.locations import PROJECT


def lines(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def differences_after(change, out, name=LEDGER):
    folder = out / "reports"
    shutil.copytree(REFERENCE, folder, dirs_exist_ok=True)
    rows = lines(folder / name)
    header = list(rows[0])
    change(rows)
    with (folder / name).open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, header)
        writer.writeheader()
        writer.writerows(rows)
    return check(out).differences


@pytest.mark.parametrize(("errors", "found"), [(0, 0), (3, 0), (12, 1)])
def test_a_simulated_number_may_differ_by_its_error_only(tmp_path, errors, found):
    def shift(rows):
        row = next(row for row in rows if row["corrected_error"])
        row["corrected"] = float(row["corrected"]) + errors * float(row["corrected_error"])

    assert len(differences_after(shift, tmp_path)) == found


def test_an_exact_number_a_verdict_and_a_missing_line_are_named(tmp_path):
    def change(rows):
        rows[0]["corrected"] = float(rows[0]["corrected"]) * 1.0001
        rows[1]["verdict"] = "contradicted"
        del rows[2]

    number, verdict, missing = differences_after(change, tmp_path)
    assert re.fullmatch(r"odl, Table 1, this test, lfr: corrected is 0\.8945.* 0\.8944.*", number)
    assert "verdict is contradicted here, and reproduced in the reference" in verdict
    assert missing.endswith("weibull: only in the reference")


def test_a_lost_correction_is_named(tmp_path):
    [found] = differences_after(list.pop, tmp_path, ERRATA)
    assert found.endswith("a correction only in the reference")


def test_the_command_says_whether_a_build_agrees(installed, built):
    """Against the build's own results, since a quick one need not agree with the reference."""
    reference, kept = installed.package / "project/reports/reference", {}
    for name in (LEDGER, ERRATA):
        kept[name] = (reference / name).read_bytes()
        own = (built.reports / name).read_bytes().splitlines(keepends=True)
        (reference / name).write_bytes(b"".join(x for x in own if not x.startswith(b"flawed,")))
    try:
        shown = installed.run(*built.arguments, "--check").stdout
        assert "no reference for it: flawed" in shown
        assert "The build agrees with the reference" in shown
        text = (reference / LEDGER).read_bytes()
        (reference / LEDGER).write_bytes(text.replace(b",explained,", b",reproduced,", 1))
        shown = installed.run(*built.arguments, "--check", status=1).stdout
        assert "verdict is explained here, and reproduced in the reference" in shown
        assert "1 difference from the reference" in shown
    finally:
        for name, content in kept.items():
            (reference / name).write_bytes(content)


def test_one_paper_is_compared_alone(built):
    alone = check(built.out, ["ebul"])
    assert alone.compared == sum(row["paper"] == "ebul" for row in lines(REFERENCE / LEDGER))
    assert alone.differences == [x for x in check(built.out).differences if x.startswith("ebul, ")]


def test_what_involves_no_simulation_is_as_in_the_reference(built):
    """So that a change of result cannot land without `make reference`."""

    def exact(folder):
        return {
            (row["paper"], row["item"], row["row"], row["column"]): row["verdict"]
            for row in lines(folder / LEDGER)
            if row["kind"] in ("efficiency", "relative-efficiency", "example")
        }

    assert exact(REFERENCE).items() <= exact(built.reports).items()
    assert list(lines(REFERENCE / LEDGER)[0]) == list(lines(built.reports / LEDGER)[0])


def test_the_readmes_figures_are_those_of_the_reference():
    readme = " ".join((PROJECT / "README.md").read_text(encoding="utf-8").split())
    ledger = lines(REFERENCE / LEDGER)
    counts = Counter(
        "illegible" if row["illegible"] == "true" else row["verdict"] for row in ledger
    )
    changed = sum(row["conclusion_changes"] == "true" for row in ledger)
    examples = sum(row["kind"] == "example" for row in ledger)
    assert f"checked {len(ledger) - counts['illegible']} printed numbers" in readme
    for verdict, count in counts.items():
        assert f"{count} are {verdict}" in readme
    tentative = sum(row["verdict"] == "explained" and row["tentative"] == "true" for row in ledger)
    assert f"{tentative} are tentative" in readme
    assert f"changes in {changed} of the {examples} worked examples" in readme
    for paper in {"overview", *(row["paper"] for row in ledger)}:
        assert f"(reports/reference/{paper}.pdf)" in readme
        assert (REFERENCE / f"{paper}.pdf").read_bytes().startswith(b"%PDF")
