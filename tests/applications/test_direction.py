from memoryless.applications.direction import LEAST_FOR_FALLING_HAZARD
from memoryless.storage.locations import PROJECT


def test_the_comment_on_nrbul_advises_the_size_that_the_tables_use():
    edition = (PROJECT / "data/papers/nrbul/edition.yaml").read_text(encoding="utf-8")
    assert f"at least {LEAST_FOR_FALLING_HAZARD} lifetimes" in " ".join(edition.split())
