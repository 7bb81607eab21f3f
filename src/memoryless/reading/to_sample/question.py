"""The refusal of a file that has several readings, with the flags that give each."""

from memoryless.errors import InputError

# Flags, and the condition under which they give the right reading.
Choice = tuple[str, str]


def question(problem: str, *choices: Choice) -> InputError:
    """The likeliest choice comes first."""
    offers = [f"{flags} {condition}".rstrip() for flags, condition in choices]
    if len(offers) > 1:
        offers[-1] = f"or {offers[-1]}"
    return InputError(f"{problem} Give {'; '.join(offers)}.")
