"""Which column plays which role. Each step settles what is plain, and asks where it is not."""

from memoryless.errors import InputError
from memoryless.reading.table import Notes, listed
from memoryless.reading.to_sample.entry import find_entry, find_start_and_stop
from memoryless.reading.to_sample.identifier import find_identifier
from memoryless.reading.to_sample.inspections import find_limits
from memoryless.reading.to_sample.life_table import find_life_table, settle_inspections
from memoryless.reading.to_sample.not_lifetimes import check_holds_lifetimes
from memoryless.reading.to_sample.question import question
from memoryless.reading.to_sample.search import Roles, Search
from memoryless.reading.to_sample.status_column import find_status
from memoryless.reading.to_sample.suspensions import check_no_suspensions, find_suspensions
from memoryless.reading.to_sample.time_column import find_time
from memoryless.reading.to_sample.unused import check_unused
from memoryless.reading.vocabulary import PERHAPS_COUNT

_COUNTING = PERHAPS_COUNT | {"of", "unit", "item", "subjects", "obs", "individuals"}


def assign_roles(search: Search, notes: Notes) -> Roles:
    find_life_table(search)
    find_limits(search)
    find_suspensions(search)
    find_start_and_stop(search)
    if search.is_open("time", "start"):
        find_time(search, notes)
    settle_inspections(search)
    if search.is_open("count"):
        _find_count(search)
    if search.is_open("event"):
        find_status(search)
    if search.has_coding and not search.of("event"):
        raise InputError(
            "--failed and --censored need a status column. Name it with --event; the file has "
            f"{listed(search.columns, 20)}."
        )
    check_no_suspensions(search)
    find_identifier(search)
    find_entry(search, notes)
    check_holds_lifetimes(search)
    if search.free():
        notes.understood.append(f"Not used: {listed((p.column for p in search.free()), 20)}.")
    check_unused(search, notes)
    return search.roles()


def _find_count(search: Search) -> None:
    named = [p for p in search.free() if p.is_named_count]
    if len(named) == 1:
        search.settle(count=named[0])
        return
    # Among many covariates, "number of nodes" is one more.
    few = len(search.free()) < 5
    perhaps = [p for p in search.free() if p.may_be_count and (few or p.words <= _COUNTING)]
    if doubtful := named or perhaps:
        count = (f"--count {doubtful[0].position}", "if so")
        none = ("--count none", "if each row is one unit")
        raise question(
            f"The number of units in each row may be in {listed(p.column for p in doubtful)}.",
            *((count, none) if few else (none, count)),
        )
