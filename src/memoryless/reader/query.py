"""A question or a warning about a file, as users see it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

from memoryless.errors import Choice, InputError
from memoryless.formatting import capitalised, listed
from memoryless.lifedata.column_table import ColumnTable
from memoryless.lifedata.open_question import OpenQuestion
from memoryless.reader import recipes
from memoryless.reader.attempts import File, ReadAttempt
from memoryless.reader.choices import all_choices, digest_of
from memoryless.reader.doubts.doubt import WARN, Doubt
from memoryless.reader.menu import menu_for, plain_choice
from memoryless.reader.options import Options, as_flags, flag
from memoryless.reader.overview import as_lines, column_table
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.question import LONGEST_MENU, Question

# A warning is one paragraph, so it spells out no more alternatives than this.
_MOST_IN_A_WARNING = 3


@dataclass(frozen=True)
class Query:
    """A question has a menu of `choices`, or else a `table` of the columns."""

    problem: str
    choices: Sequence[Choice]
    advice: str = ""
    # What silences a warning, if the file was read rightly.
    confirmation: Choice | None = None
    table: ColumnTable | None = None
    # With a table, every column of the file, so that a terminal can ask about them.
    columns: Sequence[Clues] = field(default=(), repr=False)
    # For `InputError.choices`.
    find_choices: Callable[[], list[Choice]] = field(default=list, repr=False)

    def as_error(self) -> InputError:
        lines = [self.problem, *self.menu_lines(), self.advice]
        if self.table:
            lines += [*self.table_lines(), *self.flag_lines(), recipes.ANY_SHAPE]
        return InputError("\n".join(filter(None, lines)), find_choices=self.find_choices)

    def as_record(self) -> OpenQuestion:
        return OpenQuestion(self.problem, list(self.choices), self.advice, self.table)

    def menu_lines(self) -> list[str]:
        lines = ["Give the flags of the choice that describes your file:"] if self.choices else []
        for place, choice in enumerate(self.choices, 1):
            lines.append(f"  {place}. {capitalised(choice.meaning)}.")
            lines += [f"     {line}" for line in (choice.summary, choice.flags) if line]
        return lines

    def table_lines(self) -> list[str]:
        assert self.table
        more = [f"  and {self.table.omitted:,} more columns"] if self.table.omitted else []
        return ["The file has these columns:", *as_lines(self.table.columns), *more]

    def flag_lines(self) -> list[str]:
        assert self.table
        meanings = {f"{flag(x.option)} {x.value}": x.meaning for x in self.table.hints}
        width = max(map(len, meanings))
        lines = [f"  {usage:<{width}}  {meaning}" for usage, meaning in meanings.items()]
        return ["Give the flags that apply. COL is a column's name or number.", *lines]

    def as_warning(self, spell: Callable[[Options], str] = as_flags) -> str:
        sentences = [self.problem]
        for choice in self.choices:
            figures = f" ({choice.summary})" if choice.summary else ""
            sentences.append(f"If {choice.meaning}, give {spell(choice.options)}{figures}.")
        sentences.append(self.advice)
        if as_read := self.confirmation:
            sentences.append(
                f"If {as_read.meaning}, give {spell(as_read.options)} to silence this warning."
            )
        return " ".join(filter(None, sentences))


def as_asked(question: Question, file: File, options: Options) -> Query:
    menu = menu_for(question, file, options)
    if fault := menu.fault_of_every_answer:
        return Query(fault, [])

    def find_choices() -> list[Choice]:
        return all_choices(question.answers, file, options, menu.offers)

    advice = [menu.first_fault, question.advice]
    if not menu.choices:
        advice += [follow_up.advice for follow_up in menu.questions[1:]]
    text = " ".join(dict.fromkeys(filter(None, advice)))
    query = Query(str(question), menu.choices, text, find_choices=find_choices)
    if menu.choices:
        return query

    try:
        columns = file.draft(options)[0].columns
    except Question:  # it is about the sheet or the separators, so there are no columns yet
        return query
    answers = [answer for each in menu.questions for answer in each.answers]
    return replace(query, table=column_table(columns, answers), columns=columns)


def as_warned_of(doubt: Doubt, attempt: ReadAttempt, file: File, options: Options) -> Query:
    """Its alternatives have figures only if they would make a menu."""
    longest = _MOST_IN_A_WARNING if doubt.gravity == WARN else LONGEST_MENU
    question = Question(doubt.problem, doubt.others, is_about_one_thing=doubt.is_about_one_thing)
    menu = menu_for(question, file, options, longest)
    as_read = digest_of(attempt) if menu.offers else None
    choices = [each.choice for each in menu.offers if each.digest != as_read]
    advice = [menu.first_fault, doubt.advice]

    if not menu.offers and not menu.faults:
        others = [answer for answer in doubt.others if "none" not in answer.values()]
        if len(others) <= _MOST_IN_A_WARNING:
            choices = [plain_choice(answer, options) for answer in others]
        else:
            flags = dict.fromkeys(flag(name) for answer in others for name in answer)
            advice.append(f"To read the file in another way, use {listed(flags)}.")

    # A column that is named is still doubted. Only "none" ends a doubt.
    is_silenced = doubt.as_read and "none" in doubt.as_read.values()
    confirmation = plain_choice(doubt.as_read, options) if doubt.as_read and is_silenced else None
    return Query(doubt.problem, choices, " ".join(filter(None, advice)), confirmation)
