"""YAML that would fill the memory is refused before it is built."""

import pytest

from memoryless import InputError
from memoryless.storage.documents import read_yaml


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
