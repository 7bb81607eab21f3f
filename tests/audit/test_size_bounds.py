from memoryless.audit.checks.rules import Size, _span


def size(rejections, runs):
    return Size(rejections / runs, rejections**0.5 / runs, runs)


def test_a_bound_on_the_size_is_no_smaller_than_the_shortest_simulation_supports():
    assert _span({20: size(3, 50_000), 500: size(0, 1000)}) == "is at most 0.003 (n = 20 to 500)"
    assert _span({20: size(400, 50_000), 500: size(0, 1000)}).startswith("is at most 0.008")
