"""Lists the lifetimes behind a report's p-values, so that a reader needs nothing else."""

from collections.abc import Iterator

from memoryless.formatting import counted, general
from memoryless.inference.observation import Observation
from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.sample import Lifetimes
from memoryless.reports.document.latex import prose
from memoryless.reports.document.model import Block, Inline, Paragraph, Section, strong
from memoryless.reports.edition.material import Material

# A longer list would take more than a few lines, and nobody would type it in.
LONGEST_LIST = 100
# Enough to give back any time as it was written.
_DIGITS = 12

_ROUNDED = (
    "Where a step $h$ is given, the rounding is coarse enough to matter, and we break the ties "
    "before testing. The $m$ failures recorded at a time $t$ are spread over the interval from "
    "$t - h$ to $t$: the $i$th goes very nearly to $t - h + h\\,(i - 1/2)/m$. Censored times are "
    "spread in the same way."
)


def listings(material: Material) -> Iterator[Section]:
    """Only complete and right-censored samples can be given as a plain list."""
    titles = {name: each.title for name, each in material.datasets.items()}
    titles |= {each.dataset: each.title for each in material.further_datasets}
    samples = {name: material.samples[name] for name in titles if name in material.samples}
    short = {name: each for name, each in samples.items() if _can_be_listed(each)}
    if not short:
        return
    steps = {name: _rounding_step(sample) for name, sample in short.items()}
    opening = "These are our copies of the data, from which our p-values are computed."
    blocks: list[Block] = [Paragraph(prose(f"{opening} {_ROUNDED * any(steps.values())}".strip()))]
    blocks += [_listing(titles[name], sample, steps[name]) for name, sample in short.items()]
    if left_out := len(titles) - len(short):
        remark = f"For {counted(left_out, 'other dataset')}, see the dataset's own file."
        blocks.append(Paragraph(remark, muted=True))
    yield Section("The data", blocks)


def _can_be_listed(sample: Lifetimes) -> bool:
    return sample.is_right_censored and len(sample) <= LONGEST_LIST


def _rounding_step(sample: Lifetimes) -> float | None:
    seen = Observation.of(sample)
    return seen.rounding.step and seen.rounding.step * seen.scale


def _listing(title: str, sample: Lifetimes, step: float | None) -> Paragraph:
    line: list[Inline] = [strong(f"{title}. "), _times(sample.times[sample.events])]
    if not sample.is_complete:
        line += [strong(" Censored: "), _times(sample.times[~sample.events])]
    if step:
        line += prose(f" Step: $h = {general(step, _DIGITS)}$.")
    return Paragraph(line, muted=True)


def _times(times: Floats) -> str:
    return ", ".join(general(time, _DIGITS) for time in sorted(times)) + "."
