"""A small summary of many runs, which shards can add up and files can hold."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from memoryless.lifedata.arrays import Floats
from memoryless.simulation.distribution import Distribution
from memoryless.storage.files import replacing

_EVEN_POINTS = 2001
_TAIL_POINTS = 250


@cache
def landmark_ranks(count: int) -> NDArray[np.intp]:
    """Ranks from 0, at even steps and more densely in the tails."""
    tail = np.geomspace(1, max(count / 20, 1), _TAIL_POINTS) - 1
    wanted = np.concatenate([np.linspace(0, count - 1, _EVEN_POINTS), tail, count - 1 - tail])
    return np.unique(wanted.round().astype(int))


def landmarks(simulated: Floats) -> Floats:
    return _landmarks_of_ordered(np.sort(simulated))


def _landmarks_of_ordered(runs: Floats) -> Floats:
    chosen = runs[landmark_ranks(len(runs))]
    return chosen[np.append(True, chosen[1:] > chosen[:-1])]


@dataclass(frozen=True, eq=False)
class Tally:
    """How many runs fell below, and how many up to, each landmark.

    Tallies on the same landmarks add up exactly, however the runs were split.
    """

    landmarks: Floats
    counts: NDArray[np.intp]  # one (below, up to) pair a landmark
    runs: int
    lowest: float
    highest: float

    @classmethod
    def of(cls, simulated: Floats, landmarks: Floats | None = None) -> "Tally":
        """By default the landmarks are these runs' own."""
        runs = np.sort(simulated)
        landmarks = _landmarks_of_ordered(runs) if landmarks is None else landmarks
        counts = np.stack([runs.searchsorted(landmarks), runs.searchsorted(landmarks, "right")], 1)
        return cls(landmarks, counts, len(runs), runs[0], runs[-1])

    def __add__(self, other: "Tally") -> "Tally":
        extremes = min(self.lowest, other.lowest), max(self.highest, other.highest)
        return Tally(self.landmarks, self.counts + other.counts, self.runs + other.runs, *extremes)

    def distribution(self) -> Distribution:
        levels = np.concatenate([[0], self.counts.ravel() / self.runs, [1]])
        values = np.concatenate([[self.lowest], self.landmarks.repeat(2), [self.highest]])
        return Distribution(self.runs, levels, values)


Tallies = dict[str, Tally]


def merge(shards: Iterable[Tallies]) -> Tallies:
    total: Tallies = {}
    for shard in shards:
        for key, tally in shard.items():
            total[key] = total[key] + tally if key in total else tally
    return total


def save_tallies(path: Path, tallies: Tallies) -> None:
    keys = sorted(tallies)
    rows = [tallies[key] for key in keys]
    with replacing(path) as file:
        np.savez(
            file,
            keys=keys,
            sizes=[len(row.landmarks) for row in rows],
            landmarks=np.concatenate([np.empty(0), *(row.landmarks for row in rows)]),
            counts=np.concatenate([np.empty((0, 2), int), *(row.counts for row in rows)]),
            runs=[row.runs for row in rows],
            extremes=[(row.lowest, row.highest) for row in rows],
        )


def load_tallies(path: Path) -> Tallies:
    with np.load(path) as file:
        ends = np.cumsum(file["sizes"], dtype=int)
        points, counts = np.split(file["landmarks"], ends), np.split(file["counts"], ends)
        rows = zip(file["keys"], file["runs"], file["extremes"], strict=True)
        return {
            str(key): Tally(points[index], counts[index], int(runs), *extremes)
            for index, (key, runs, extremes) in enumerate(rows)
        }
