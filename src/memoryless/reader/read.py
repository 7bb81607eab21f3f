"""Read a file of lifetimes, and say how it was understood."""

from collections.abc import Iterable, Mapping
from dataclasses import fields, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from memoryless.errors import InputError
from memoryless.lifedata.lifetime_table import LifetimeTable
from memoryless.reader.attempts import File
from memoryless.reader.doubts.policy import Caller
from memoryless.reader.options import Options, checked
from memoryless.reader.query import Query, as_asked, as_warned_of
from memoryless.reader.question import Question

if TYPE_CHECKING:
    import pandas as pd

Code = str | float | bool


def read_lifetimes(
    path: "str | Path | pd.DataFrame | Any",
    *,
    time: str | int | None = None,
    start: str | int | None = None,
    end: str | int | None = None,
    event: str | int | None = None,
    failed: Code | Iterable[Code] | None = None,
    censored: Code | Iterable[Code] | None = None,
    count: str | int | None = None,
    entry: str | int | None = None,
    last_working: str | int | None = None,
    suspensions: str | int | None = None,
    id: str | int | None = None,
    rows: str | None = None,
    where: str | Iterable[str] | Mapping[str, Code] | None = None,
    by: str | int | None = None,
    until: str | None = None,
    sheet: str | int | None = None,
    decimal: str | None = None,
    date_order: str | None = None,
    encoding: str | None = None,
) -> LifetimeTable:
    """Read lifetimes from a file or a frame. A column is a name in any case, or a position from 1.

    Columns that are not named here are found by their names and values. Once `time` is given,
    whatever an unused column might mean is a warning and not an error.

    Parameters
    ----------
    path : str, Path, or a DataFrame or Series of pandas or polars
        The file, or a table that is already loaded; "-" is standard input.
    time : str or int, optional
        The column of times, or "all" if every number in the file is a time.
    start, end : str or int, optional
        Two columns of dates or numbers whose difference is the time.
    event, count : str or int, optional
        The columns of status and of units per row, or "none".
    failed, censored : value or list of values, optional
        The status values with that meaning; "blank" is an empty cell.
    entry : str or int, optional
        The column of ages at which observation began (left truncation), or "none".
    last_working : str or int, optional
        The column of lower limits for the failures (interval censoring), or "none". `time` holds
        the upper limits.
    suspensions : str or int, optional
        A second column, of censored units: their times or, beside `count`, their numbers.
    id : str or int, optional
        The column that names each unit, or "none" if the rows are independent.
    rows : {"repairs", "gaps", "visits", "inspections", "lots", "breakdowns"}, optional
        What the rows are, if they are not units. "lots" were each inspected once: `count` is their
        size and `event` the number that had failed. "breakdowns" is a log, dated by `time` or by
        `start` and `end`, and gives the times between them.
    where : str, list of str or dict, optional
        Conditions such as "PARAMCD=OS" that a row must meet.
    by : str or int, optional
        The column that forms `groups`.
    until : str, optional
        When observation stopped: a date or, for repaired systems, an age. Units that were still
        running are censored then.
    sheet : str or int, optional
        One of the file's sheets or tables, by name or position.
    decimal : {".", ","}, optional
        The decimal mark.
    date_order : {"dmy", "mdy", "ymd"}, optional
        The order of the parts of a date.
    encoding : str, optional
        A text file's encoding, such as "cp1250".

    Returns
    -------
    LifetimeTable
        A sample for `exponentiality_test`, with these attributes.

        times, events : ndarray
            Each unit's time, and whether it failed. A unit with several rows has an element for
            each stretch of time at risk.
        entry, last_working, unit : ndarray or None
            The ages at entry, the lower limits of the failures, and the number of each stretch's
            unit. Each is None unless the data need it.
        repairable : bool
            Whether the times are the ages of systems at their repairs.
        groups : dict
            A sample for each value of `by`.
        understood, warnings : tuple of str
            How the file was read, with every row accounted for; and what may be wrong with that.

    Raises
    ------
    InputError
        If the file cannot be read, or is ambiguous. In that case `choices` holds ways to read it,
        and ``read_lifetimes(path, **choice.options)`` takes one.

    See Also
    --------
    exponentiality_test : Test the sample for a constant hazard.

    Examples
    --------
    >>> import memoryless as ml
    >>> sample = ml.read_lifetimes("data/datasets/melanoma.csv")
    >>> len(sample), sample.failures
    (81, 46)

    An ambiguous table is not guessed at.

    >>> import pandas as pd
    >>> frame = pd.DataFrame({"days": [5, 8, 13], "status": [2, 2, 1]})
    >>> try:
    ...     ml.read_lifetimes(frame)
    ... except ml.InputError as error:
    ...     choice = error.choices[0]
    >>> choice.summary
    '3 units, 2 failed, times from 5 to 13'
    >>> ml.read_lifetimes(frame, **choice.options).failures
    2
    """
    keywords = dict(locals())
    table, doubts = read_or_query(keywords.pop("path"), keywords, Caller.USER)
    if table is None:
        raise doubts[0].as_error()
    return with_warnings(table, [doubt.as_warning() for doubt in doubts])


def with_warnings(table: LifetimeTable, first: list[str]) -> LifetimeTable:
    return replace(table, warnings=(*first, *table.warnings))


def read_or_query(
    source: Any, keywords: Options, caller: Caller
) -> tuple[LifetimeTable | None, list[Query]]:
    """The sample and the doubts about it, or else no sample and one question."""
    options = checked(keywords)
    try:
        return _read_or_query(File(source), options, caller)
    except MemoryError:
        raise InputError(
            "The file does not fit in the memory. Keep only the columns that are needed."
        ) from None


def _read_or_query(
    file: File, options: Options, caller: Caller
) -> tuple[LifetimeTable | None, list[Query]]:
    try:
        attempt = file.attempt(options, caller)
    except Question as question:
        return None, [as_asked(question, file, options)]

    table = LifetimeTable(
        **{field.name: getattr(attempt.sample, field.name) for field in fields(attempt.sample)},
        understood=tuple(attempt.notes.understood),
        warnings=tuple(attempt.notes.warnings),
        groups=attempt.groups,
    )
    return table, [as_warned_of(doubt, attempt, file, options) for doubt in attempt.doubts]
