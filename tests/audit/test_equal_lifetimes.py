import pytest

TABLE = (
    "tables: [{id: t, kind: critical-values, sizes: [%d, 20], levels: [0.95], replications: 5000}]"
)


@pytest.mark.parametrize(("first_size", "passes"), [(9, False), (10, True)])
def test_a_table_must_not_start_before_the_test_can_reject_equal_lifetimes(
    audited, first_size, passes
):
    found = audited("measure: odl\nexamples: []\n" + TABLE % first_size, t=["n,0.95", "20,0.617"])
    [finding] = (each for each in found.findings if each.id == "least-size")
    assert (found.rejects_from, finding.passed) == (10, passes)
