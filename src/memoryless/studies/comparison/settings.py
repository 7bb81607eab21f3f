"""The settings of the comparison. config/comparison.yaml explains them."""

from typing import Annotated

from memoryless.lifedata.families import AGEING_FAMILIES, THETA_RANGES
from memoryless.papers.description import FamilyName, TestName
from memoryless.storage.schema import DISTINCT, FileRecord, Number, Pair, rule

_AGEING = {
    name: {"minItems": 1, "items": {"exclusiveMinimum": family.null_theta}}
    for name, family in AGEING_FAMILIES.items()
}
_ALTERNATIVES = [name for name in THETA_RANGES if name != "exponential"]
_Thetas = Annotated[list[Annotated[Number, rule(minimum=0.05, maximum=20)]], rule(uniqueItems=True)]
_Families = Annotated[dict[str, _Thetas], rule(propertyNames={"enum": _ALTERNATIVES})]


class EfficiencyClaim(FileRecord, frozen=True):
    says: str
    rivals: list[TestName] = []
    families: list[FamilyName] = []


class ComparisonSettings(FileRecord, frozen=True):
    share: Annotated[Number, rule(exclusiveMinimum=0, maximum=1)]
    level: Annotated[Number, rule(minimum=0.005, maximum=0.25)]
    sizes: Annotated[list[Annotated[int, rule(minimum=8, maximum=1000)]], DISTINCT]
    censored_share: Annotated[Number, rule(minimum=0.01, maximum=0.6)]
    alternatives: Annotated[
        dict[str, _Families],
        rule(
            propertyNames={"type": "string", "not": {"const": "null"}},
            allOf=[
                {"properties": {"ageing": {"additionalProperties": False, "properties": _AGEING}}}
            ],
        ),
    ]
    tuning: dict[str, Annotated[dict[str, Pair], rule(minProperties=1, maxProperties=2)]]
    claims: dict[str, EfficiencyClaim]
