# Serves a paper or dataset whose name cannot be a wildcard, such as "pumps, 2024".
#
# A cluster passes wildcards through a shell, so such a name has a key in its place. Its files in
# reports/ must still bear the name, so each rule that writes there is copied for it.

from memoryless.pipeline.names import AwkwardName

COPIED_RULES = {"paper": ["draw_figures", "paper_report"], "dataset": ["dataset_report"]}
AWKWARD_NAMES = [
    *(AwkwardName("paper", name) for name in BUILD.papers if name not in PAPERS),
    *(AwkwardName("dataset", name) for name in BUILD.datasets if name not in DATASETS),
]


def copy_rule(rule_name, awkward):
    original = getattr(rules, rule_name)

    rule:
        name:
            f"{rule_name}-{key(awkward.name)}"
        input:
            **awkward.fill_in(original.input),
        output:
            **awkward.fill_in(original.rule.output),
        log:
            awkward.filled(original.log[0]),
        threads: 1
        resources:
            mem_mb=2000,
            runtime=20,
        params:
            **awkward.fill_in(original.params),
        script:
            f"../../scripts/{rule_name}.py"


for awkward in AWKWARD_NAMES:
    for rule_name in COPIED_RULES[awkward.wildcard]:
        copy_rule(rule_name, awkward)
