"""The one exception that users are meant to see."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any


@dataclass(frozen=True)
class Choice:
    """One complete way to read an ambiguous file."""

    # Keywords of `read_lifetimes`, and the same as they are typed after the command.
    options: Mapping[str, Any]
    flags: str
    # What it takes the file to say, and what it gives: "17 units, 12 failed, times from ...".
    meaning: str
    summary: str


class InputError(ValueError):
    """Bad input. The message names the cause and the fix, and is shown without a traceback.

    Attributes
    ----------
    choices : sequence
        Up to nine ways to read an ambiguous file; empty for any other fault. Each has `options`,
        which are keywords of `read_lifetimes`, the same as `flags`, its `meaning`, and a `summary`
        of the sample that it gives. They are worked out when first asked for. The right one need
        not come first, or be among them.
    """

    def __init__(self, *args: object, find_choices: Callable[[], Iterable[Choice]] = tuple) -> None:
        super().__init__(*args)
        self._find_choices = find_choices

    @cached_property
    def choices(self) -> Sequence[Choice]:
        return tuple(self._find_choices())

    def __reduce__(self) -> tuple[Any, ...]:
        """Another process gets the choices themselves, and not the file that they come from."""
        state = {name: value for name, value in vars(self).items() if name != "_find_choices"}
        return type(self), self.args, {**state, "choices": self.choices}
