"""YAML is read as its writer meant it, or refused in one sentence."""

import random

import pytest

from memoryless import InputError
from memoryless.papers.description import PaperDescription
from memoryless.pipeline.config import Config
from memoryless.reader.datasets import DatasetDescription
from memoryless.reports.edition.description import Edition
from memoryless.storage.documents import load, read_yaml
from memoryless.storage.locations import PROJECT
from memoryless.storage.schema import FileRecord, Number


class Inner(FileRecord, frozen=True):
    text: str
    whole: int


class Fields(FileRecord, frozen=True):
    text: str | None = None
    whole: int | None = None
    number: Number | None = None
    truth: bool | None = None
    code: str | Number | bool | None = None
    column: str | int | None = None
    texts: dict[str, list[str]] | None = None
    inner: Inner | None = None
    nullable: dict[str, int | None] | None = None


class Outer(FileRecord, frozen=True):
    fields: Fields


def opened(folder, line):
    (folder / "a.yaml").write_text(f"fields:\n  {line}\n", encoding="utf-8")
    return load(folder / "a.yaml", Outer).fields


@pytest.mark.parametrize(
    ("line", "meant"),
    [
        *((f"text: {text}", text) for text in ("no", "010", "1.10", "1e3", "12:30", "2020-01-02")),
        *((f"code: {text}", text) for text in ("yes", "Off", "010", "08", "12:30", "0x_", "=")),
        ("code: true", True),
        ("code: 2", 2),
        ("code: 01", 1),
        ("code: '2'", "2"),
        ("code: !!str 2", "2"),
        ("column: 2", 2),
        ("column: 2.5", "2.5"),
        ("truth: no", False),
        ("truth: On", True),
        ("truth: FALSE", False),
        ("whole: 010", 10),
        ("whole: 1e7", 10**7),
        ("whole: 10_000", 10_000),
        ("whole: 0xff", 255),
        ("whole: 12345678901234567891", 12345678901234567891),
        ("number: -.5", -0.5),
        ("number: !!float '1.5'", 1.5),
        ("texts: {1.10: [no], on: [1]}", {"1.10": ["no"], "on": ["1"]}),
        ("inner: {<<: [{text: no}, {text: b, whole: 1}], whole: 2}", Inner("no", 2)),
        ("nullable: {a: 1, b}", {"a": 1, "b": None}),
        (r"text: '$\theta$'", r"$\theta$"),
        (r'text: "$\\theta$"', r"$\theta$"),
        ('text: "pasted\u2029text"', "pasted\u2029text"),
        (r'text: "one\ntwo\tthree\ne.g. four"', "one\ntwo\tthree\ne.g. four"),
    ],
)
def test_the_declared_type_decides_what_a_value_means(tmp_path, line, meant):
    value = getattr(opened(tmp_path, line), line.partition(":")[0])
    assert (value, type(value)) == (meant, type(meant))


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("whole: 5:5:50", "fields.whole: 5:5:50 is not a number"),
        ("whole: 0x_", "fields.whole: '0x_'"),
        ("whole: !!int x", "fields.whole: 'x'"),
        ("whole: yes", "fields.whole: 'yes'"),
        ("number: .inf", "fields.number: '.inf'"),
        ("number: " + "9" * 5000, "fields.number"),
        ("text: !!binary aGk=", "line 2, field fields.text: .* tag"),
        ("text: {{a}}", "brace or bracket in quotation marks"),
        ("inner: {text: E(min(X1, X2)) > 0}", r"'X2\)\) > 0' has no value.* comma"),
        *(
            (f'text: "So $\\{name} x$"', rf"fields.text: .* \\{name}\. .* single quotes")
            for name in ("theta", "beta", "nu", "frac", "rho", "text", "alpha", "Phi", "Lambda")
        ),
        *((f'text: "$\\{name}(X)$"', rf"\\{name}\. .* single") for name in ("Pr", "LaTeX", "Nu")),
        *((f'text: "$\\{name}$"', "line 2: .* single quotes") for name in ("mu", "xi")),
    ],
    ids=lambda value: value[:30],
)
def test_what_would_be_misread_is_refused(tmp_path, line, message):
    with pytest.raises(InputError, match=message):
        opened(tmp_path, line)


@pytest.mark.parametrize(
    ("file", "record"),
    [
        ("data/papers/ebul/paper.yaml", PaperDescription),
        ("data/papers/ebul/edition.yaml", Edition),
        ("tests/release/2abbbc2/data/datasets/own-limits.yaml", DatasetDescription),
        ("config/quick.yaml", Config),
    ],
)
def test_a_damaged_file_is_read_or_refused(tmp_path, file, record):
    damage = [*"[]{},:-?*&!|>'\"#%@\\\t\n\0é", ": ", "\n- ", "<<: ", "&a ", "*a ", "---\n", "? "]
    damage += [
        "!!int ",
        "!!set ",
        "!!map ",
        "!%ff ",
        "0x_",
        "1e999",
        "~",
        "yes",
        "5:5",
        '"\\ud800"',
    ]
    whole, rng = (PROJECT / file).read_text(encoding="utf-8"), random.Random(1)
    refused = 0
    for _ in range(100):
        text = whole
        for _ in range(rng.randint(1, 3)):
            # Most often where a value starts.
            at = text.find(rng.choice([": ", ": ", "\n"]), rng.randrange(len(text))) + 2
            text = text[:at] + rng.choice(damage) + text[at + rng.choice([0, 0, 1, 5]) :]
        (tmp_path / "a.yaml").write_text(text, encoding="utf-8")
        try:
            load(tmp_path / "a.yaml", record)
        except InputError as error:
            assert str(error).startswith(str(tmp_path / "a.yaml")), text
            refused += 1
    assert refused


def doubling(form):
    return "a0: &a0 {x: 1}\n" + "".join(
        f"a{i + 1}: &a{i + 1} {form.replace('#', f'*a{i}')}\n" for i in range(30)
    )


@pytest.mark.parametrize(
    "text",
    [
        doubling("[#, #]"),
        doubling("{<<: [#, #]}"),
        "a: &a [*a]",
        "[" * 100 + "]" * 100,
        "a0: &a0 []\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}]\n" for i in range(60)),
    ],
    ids=["aliases", "merges", "a loop", "brackets", "a chain"],
)
def test_nesting_has_limits(tmp_path, text):
    (tmp_path / "a.yaml").write_text(text)
    with pytest.raises(InputError, match=r"a\.yaml: .* Remove the nesting"):
        read_yaml(tmp_path / "a.yaml")


def test_plain_aliases_are_read(tmp_path):
    (tmp_path / "a.yaml").write_text("a: &a {x: [1, 2]}\nb: *a\nc: {<<: *a, y: &y 3}\nd: *y\n")
    a = {"x": [1, 2]}
    assert read_yaml(tmp_path / "a.yaml") == {"a": a, "b": a, "c": a | {"y": 3}, "d": 3}
