"""The versions of the software that decides a build's numbers and pages."""

import platform
from functools import cache
from importlib.metadata import version

_PACKAGES = (
    "memoryless",
    "numpy",
    "scipy",
    "sympy",
    "mpmath",
    "pandas",
    "matplotlib",
    "latex2mathml",
    "typst",
    "snakemake",
)


@cache
def versions() -> dict[str, str]:
    """Every job reruns when one of these changes, so a page may state them as its own."""
    return {"Python": platform.python_version(), **{name: version(name) for name in _PACKAGES}}
