"""The manual's links lead somewhere, and its guides show what their commands print."""

import re
import shutil

import pytest
from guides import GUIDES, follow

from memoryless.storage.locations import PROJECT


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def test_links_lead_somewhere():
    for page in (*PROJECT.glob("*.md"), *PROJECT.glob("docs/**/*.md")):
        prose = re.sub(r"```.*?```|`.*?`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
        for address, fragment in re.findall(r"\]\(([\w./-]*)#?([\w-]*)\)", prose):
            target = page.parent / address if address else page
            assert target.exists(), (page.name, address)
            assert not fragment or fragment in anchors(target), (page.name, address, fragment)


@pytest.mark.parametrize("guide", GUIDES, ids=lambda path: path.stem)
def test_a_guides_commands_print_what_it_shows_and_draw_its_picture(
    guide, built, installed, tmp_path
):
    # Starting from a finished build leaves only the guide's own jobs to run.
    shutil.copytree(built.out, tmp_path, dirs_exist_ok=True)
    (tmp_path / "reports/odl.html").unlink()
    pictures = follow(guide, tmp_path, installed.prefix / "bin")
    assert all(shown.exists() and made.exists() for shown, made in pictures.items())
