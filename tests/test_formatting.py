import numpy as np
import pytest

from memoryless.formatting import p_value, rounded, upper_bound


@pytest.mark.parametrize(
    ("arguments", "text"),
    [
        ((0.1609, 0.0019), "0.16"),
        ((0.6002, 0.0011), "0.60"),
        ((0.0630, 0.0005), "0.063"),
        ((0.00022, 0.00007), "0.0002"),
        ((0.9996, None), "1.00"),
        ((20.0, None), "20"),
        ((-0.125, None), "-0.125"),
        ((0.894427, None, 2), "0.89"),
        ((9.15652e11, 4e11), "9e11"),
        ((1234.5, 60), "1200"),
        ((0.0, 0.001), "0"),
        ((-0.0002, 0.005), "0.00"),
    ],
)
def test_a_figure_has_the_digits_that_its_error_supports(arguments, text):
    assert rounded(*arguments) == text


def test_rounding_moves_a_figure_by_at_most_five_errors_or_its_third_digit():
    rng = np.random.default_rng(1)
    for value, share in zip(
        10 ** rng.uniform(-9, 9, 500), 10 ** rng.uniform(-5, 0, 500), strict=True
    ):
        shown = float(rounded(value, value * share))
        assert abs(shown - value) <= value * max(5 * share, 0.005)


@pytest.mark.parametrize(
    ("p", "error", "text"),
    [
        (0.00002, 0.00002, "p < 0.0001"),
        (0.0005, 0.0005, "p < 0.01"),
        (0.3473, 0.0021, "p = 0.35"),
        (0.0462, 0.0009, "p = 0.046"),
        (0.99992, 0.00004, "p > 0.99"),
    ],
)
def test_p_values_read_as_in_a_journal(p, error, text):
    assert p_value(p, error) == text


@pytest.mark.parametrize(("value", "text"), [(0.34, "0.4"), (0.3, "0.3"), (0.091, "0.1"), (0, "0")])
def test_a_bound_is_never_below_its_value(value, text):
    assert upper_bound(value) == text
