"""What an edition hands on to the index."""

from dataclasses import dataclass

from memoryless.audit.results import Correction

# The words that summaries use.
TERMS = (
    "A test's size is how often it rejects exponential lifetimes, and its power how often it "
    "rejects ageing ones. LFR, Makeham, Weibull and Gamma are families that age more as θ grows. "
    "“Scale-free” means computed on the times divided by their mean. The time-on-test and "
    "Kaplan-Meier forms are our two ways of applying the test to censored data."
)


@dataclass(frozen=True)
class PaperSummary:
    """`answer` and `reason` say whether the test can be trusted; `command` is what to use."""

    class_name: str
    usable: bool
    answer: str
    reason: str
    headlines: list[str]
    command: str
    errata: list[Correction]
    source: str = ""  # how far our copy of the paper can be trusted
