"""Pointers to the manual's recipes, for tables that must be reshaped before they can be read."""

_SECTION = '"Reshaping with pandas" in docs/lifetime-files.md'


def _recipe(heading: str) -> str:
    return f'See "{heading}" under {_SECTION}.'


ANY_SHAPE = f"If the table does not have one unit in each row, see {_SECTION}."
REPLICATES = _recipe("Replicates across columns")
ENTRY_AND_DURATION = _recipe("An entry age with a duration")
RUNNING_TOTALS = _recipe("Running totals")
RUN_OUTS = _recipe("Run-outs at a fixed limit")
ROWS_TO_LEAVE_OUT = _recipe("Rows to leave out")
