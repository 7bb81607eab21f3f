from memoryless.storage.locations import PACKAGE

NOTEBOOKS = {path.stem: path for path in sorted((PROJECT / "notebooks").glob("[0-9]-*.ipynb"))}


def files_read(wildcards):
    """What the notebook names as ../data/... or ../reports/..., and where each file is."""
    text = NOTEBOOKS[wildcards.notebook].read_text(encoding="utf-8")
    names = sorted(set(re.findall(r"\.\./((?:data|reports)/[\w/-]+\.\w+)", text)))
    return {name: PROJECT / name if name.startswith("data/") else name for name in names}


rule notebook:
    input:
        code=script("notebook"),
        templates=templates(),
        library=sorted(set(PACKAGE.rglob("*.py")) - set(PACKAGE.glob("project/**/*.py"))),
        notebook=lambda wildcards: NOTEBOOKS[wildcards.notebook],
        files=lambda wildcards: list(files_read(wildcards).values()),
    output:
        page="reports/notebooks/{notebook}.html",
        summary="results/notebooks/{notebook}.json",
    log:
        "results/logs/notebook/{notebook}.log",
    wildcard_constraints:
        notebook=one_of(NOTEBOOKS),
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        names=as_json(lambda wildcards: list(files_read(wildcards))),
    shell:
        RUN + "--notebook={input.notebook:q} --names={params.names:q} --output={output.page:q} "
        "--summary={output.summary:q} --files {input.files:q}"
