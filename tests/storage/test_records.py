"""Typed records survive their files, and the published schemas are theirs."""

import math

import numpy as np

from memoryless.pipeline.schemas import FOLDER, schema_files
from memoryless.simulation.distribution import Estimate
from memoryless.storage.files import read_json, write_json


def test_the_published_schemas_are_those_of_the_records():
    published = {path.name: path.read_text(encoding="utf-8") for path in FOLDER.iterdir()}
    assert published == schema_files(), "Run make schemas."


def test_numpy_values_infinities_and_numeric_keys_come_back(tmp_path):
    write_json(tmp_path / "a.json", {20: Estimate(np.float64(0.5), math.inf)})
    assert read_json(tmp_path / "a.json", dict[int, Estimate]) == {20: Estimate(0.5, math.inf)}
