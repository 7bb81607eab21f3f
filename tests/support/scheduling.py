"""A pytest plugin: which tests share a process, and which are slow.

A test is slow if tests/slow.txt names it or one of its fixtures. `--list-slow` writes that file
from processor time, which other work on the machine hardly changes.
"""

import os
from collections import Counter
from pathlib import Path

import pytest

SLOW_LIST = Path(__file__).parents[1] / "slow.txt"
# For a fixture, or all the cases of one test. Low enough for the rest to fit in a minute.
SLOW_SECONDS = 0.5

_seconds = Counter()


def pytest_addoption(parser):
    parser.addoption("--list-slow", action="store_true", help="rewrite tests/slow.txt")


def pytest_configure(config):
    config.addinivalue_line("markers", "slow: listed in tests/slow.txt, or in need of a build")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    slow = set(SLOW_LIST.read_text(encoding="utf-8").splitlines())
    for item in items:
        # A group runs in one process, so its fixtures are made once. Those who share the build
        # also change it, and must take turns.
        shared = [name for name in ("built", "installed") if name in item.fixturenames]
        item.add_marker(pytest.mark.xdist_group(shared[0] if shared else _file(item)))
        names = {f"{_file(item)}::{name}" for name in (item.originalname, *item.fixturenames)}
        if shared or names & slow:
            item.add_marker("slow")


@pytest.hookimpl(wrapper=True)
def pytest_fixture_setup(fixturedef, request):
    if fixturedef.scope == "session":
        return (yield)
    return (yield from _timed(f"{_file(request.node)}::{fixturedef.argname}"))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call(item):
    if "installed" in item.fixturenames:
        return (yield)
    return (yield from _timed(f"{_file(item)}::{item.originalname}"))


@pytest.hookimpl(optionalhook=True)
def pytest_testnodedown(node):
    # A worker that crashed has no output.
    _seconds.update(getattr(node, "workeroutput", {}).get("seconds", {}))


def pytest_sessionfinish(session):
    if hasattr(session.config, "workeroutput"):
        session.config.workeroutput["seconds"] = dict(_seconds)
    elif session.config.getoption("list_slow"):
        slow = sorted(name for name, seconds in _seconds.items() if seconds > SLOW_SECONDS)
        SLOW_LIST.write_text("\n".join(["# Written by `make slow-tests`.", *slow, ""]), "utf-8")


def _timed(name):
    start = _processor_seconds()
    try:
        return (yield)
    finally:
        _seconds[name] += _processor_seconds() - start


def _processor_seconds():
    times = os.times()
    return times.user + times.system + times.children_user + times.children_system


def _file(node):
    return node.nodeid.partition("::")[0]
