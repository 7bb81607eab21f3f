"""The papers' formulas as plain nested sums: slow, and easy to check against the text."""

import itertools
import math


def odl(x, r):
    return double_mean(x, lambda a, b: a * b ** (r + 2) - a ** (r + 3) / (r + 3))


def ebul(x, beta, s):
    def kernel(a, b):
        first = s * (1 + beta * a) * (1 - math.exp(-beta * b))
        return first - beta * (1 + s * a) * (1 - math.exp(-s * b))

    return double_mean(x, kernel)


def nbu2(x):
    return double_mean(x, lambda a, b: a * math.exp(-a) + math.exp(-a - b) - math.exp(-a))


def nrbul(x, s):
    def kernel(a, b):
        polynomial = s**2 * a**3 - 6 * a - 3 * s**2 * a * b**2 + 6 * s * a * b
        return (polynomial + (6 * a - s**2 * a**3) * math.exp(-s * b)) / s**3

    return double_mean(x, kernel)


def double_mean(x, kernel):
    return sum(kernel(a, b) for a in x for b in x) / len(x) ** 2


def ubact(x, kernel, bandwidth, gamma, masses=None):
    units = list(zip(x, [1 / len(x)] * len(x) if masses is None else masses, strict=True))
    total = 0.0
    for (i, wi), (j, wj), (m, wm), (p, wp) in itertools.product(units, repeat=4):
        bracket = (m - i - j) ** 2 * (m > i + j) - math.exp(-gamma * i) / gamma**2
        total += wi * wj * wm * wp * kernel((i - p) / bandwidth) * bracket
    return total / (2 * bandwidth)


def hp_nbu(x):
    triples = itertools.combinations(sorted(x), 3)
    return sum(1 if c > a + b else 0.5 if c == a + b else 0 for a, b, c in triples)


def deshpande(x, b):
    return sum(p > b * q for p, q in itertools.permutations(x, 2)) / (len(x) * (len(x) - 1))


def product_limit(events, j):
    """The Kaplan-Meier product over the first j ordered observations."""
    n = len(events)
    return math.prod(((n - m) / (n - m + 1)) ** int(events[m - 1]) for m in range(1, j + 1))
