"""The count of a class's members, for the classes of the overview article."""

from memoryless.reports.overview.description import OverviewText
from memoryless.storage import documents
from memoryless.storage.locations import PROJECT
from memoryless.theorems.census import take_census


def test_four_classes_hold_only_exponentials_and_the_control_holds_more():
    classes = documents.load(PROJECT / "data/overview.yaml", OverviewText).classes
    found = take_census(classes | {"every": "S(t) <= 1"}, seed=2)
    every = found.pop("every")
    assert every.tried == every.exponentials + every.others > 200
    assert every.exponentials > 0
    assert all(each.exponentials == every.exponentials for each in found.values())
    assert 0 < found.pop("NBUE").others < every.others
    assert {name: each.others for name, each in found.items()} == dict.fromkeys(
        ["EBU", "EBUL", "NRBU", "NRBUE"], 0
    )
