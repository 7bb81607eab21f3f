"""Check the printed values and the datasets against the text of the papers.

Usage: python scripts/check_transcription.py FOLDER, where FOLDER holds <paper>.txt. The texts
are their publishers', so they are not part of this repository.
"""

import sys
from pathlib import Path

from memoryless.audit.judge.transcription import check_transcription
from memoryless.pipeline.build import open_build
from memoryless.reader.datasets import read_dataset


def main(folder: Path) -> int:
    build, missing = open_build({}, "the defaults"), 0
    for name, paper in build.papers.items():
        if not (text := folder / f"{name}.txt").is_file():
            print(f"{name}: not checked, since there is no {text}")
            missing += 1
            continue
        datasets = build.datasets_of(name)
        samples = {each.name: read_dataset(each.path, each.description.read) for each in datasets}
        found = check_transcription(paper, samples, text.read_text(encoding="utf-8"))
        absent = [what for what, present in found.items() if not present]
        print(f"{name}: {len(found) - len(absent)} of {len(found)} found", *absent, sep="\n  no ")
        missing += len(absent)
    return 1 if missing else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])) if len(sys.argv) == 2 else __doc__)
