"""The manual's links lead somewhere, and the README shows what the command prints."""

import re

from memoryless.cli.main import main
from memoryless.storage.locations import PROJECT


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def test_links_lead_somewhere():
    for page in (*PROJECT.glob("*.md"), *PROJECT.glob("docs/*.md")):
        prose = re.sub(r"```.*?```|`.*?`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
        for address, fragment in re.findall(r"\]\(([\w./-]*)#?([\w-]*)\)", prose):
            target = page.parent / address if address else page
            assert target.exists(), (page.name, address)
            assert not fragment or fragment in anchors(target), (page.name, address, fragment)


def test_the_readmes_output_is_the_commands(capsys, monkeypatch):
    readme = (PROJECT / "README.md").read_text(encoding="utf-8")
    command, *shown = re.search(r"```console\n(.*?)```", readme, re.DOTALL)[1].splitlines()
    monkeypatch.chdir(PROJECT)
    assert main(command.split()[2:]) == 0
    assert set(shown) <= set(capsys.readouterr().out.splitlines())
