"""What is unclear about a dataset's file, in a form that can be stored and shown later."""

from dataclasses import dataclass, field

from memoryless.errors import Choice


@dataclass(frozen=True)
class OpenQuestion:
    problem: str
    choices: list[Choice] = field(default_factory=list)
    advice: str = ""
