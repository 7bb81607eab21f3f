"""The inputs of a recomputation: which the paper gives, and which are ours."""

from collections.abc import Iterable

from memoryless.audit.results import Assumption, Input
from memoryless.papers.description import Example, PaperTable
from memoryless.papers.estimators import Estimator, depends_on_time_unit
from memoryless.papers.open_choices import law_is_ours
from memoryless.papers.own_code import in_words
from memoryless.papers.paper import Paper
from memoryless.papers.readings import names_a_tail
from memoryless.papers.study_settings import Study


def of_parameters(paper: Paper) -> list[Assumption]:
    used = paper.statistic.parameters
    return [
        Assumption(Input.PARAMETER, in_words(used[name]), ours=True, parameter=name)
        for name in paper.description.open_choices.parameters
        if name in used
    ]


def of_table(paper: Paper, table: PaperTable) -> list[Assumption]:
    count = "none, as the table is exact" if table.replications == "exact" else f"{table.runs:,}"
    found = [Assumption(Input.RUN_COUNT, count, "replications" in table.assumed)]
    if table.censoring:
        law = str(table.censoring.scheme)
        found += [Assumption(Input.CENSORING_LAW, law, law_is_ours(paper, table)), *_formula(paper)]
    return found + of_parameters(paper)


def of_example(paper: Paper, example: Example, *, censored: bool) -> list[Assumption]:
    printing = paper.printing(example.dataset)
    data = Assumption(Input.DATA, "as the paper lists them", ours=False)
    if printing.reconstructed:
        source = "the paper's list" if printing.is_listed else "a list in another source"
        data = Assumption(
            Input.RECONSTRUCTION, f"made to fit what is legible of {source}", ours=True
        )
    elif not printing.is_listed:
        data = Assumption(Input.COPY, "from another source, as the paper lists none", ours=True)
    return [data, *(_formula(paper) if censored else []), *of_parameters(paper)]


def of_corrected_test(paper: Paper, study: Study, *, tail_reversed: bool) -> list[Assumption]:
    """What the corrected tables and p-values rest on."""
    found = of_parameters(paper)
    if tail_reversed or not names_a_tail(paper):
        ours, other = ("upper", "lower")[:: paper.statistic.ageing_sign]
        theirs = f"the paper's is the {other}" if tail_reversed else "the paper names none"
        tail = f"the {ours}, to which ageing moves the statistic; {theirs}"
        found.append(Assumption(Input.TAIL, tail, ours=True))
    return [
        *found,
        Assumption(Input.CENSORED_FORM, "time on test, or the Kaplan-Meier plug-in", ours=True),
        Assumption(Input.STUDY_CENSORING, str(study.censoring), ours=True),
    ]


def corrected_form(paper: Paper, stated: Estimator) -> str:
    """What sets the corrected statistic apart from the stated one."""
    if stated.form != "complete":
        return "in our Kaplan-Meier form"
    if stated.divisor != "n^2" and not depends_on_time_unit(paper.measure, stated):
        return "with the divisor n²"
    return "in scale-free form"


def that_change_values(assumptions: Iterable[Assumption]) -> list[Assumption]:
    """Ours, but for a run count, which changes only how far a value may stray."""
    return [a for a in assumptions if a.ours and a.kind != Input.RUN_COUNT]


def missing_input(assumptions: list[Assumption]) -> str:
    """Why a number cannot be contradicted, if it rests on an input of ours that has no range."""
    reasons = {
        Input.COPY: "The paper does not list the data",
        Input.RECONSTRUCTION: "We have only a reconstruction of the data",
        Input.CENSORED_FORMULA: "The formula behind it is incomplete in our copy of the text",
    }
    return next((reasons[a.kind] for a in assumptions if a.ours and a.kind in reasons), "")


def _formula(paper: Paper) -> list[Assumption]:
    completion = paper.description.open_choices.censored_formula
    return [Assumption(Input.CENSORED_FORMULA, completion, ours=True)] if completion else []
