import argparse
import shlex

import pytest

from memoryless.cli.reader_flags import add_reader_flags, reader_options
from memoryless.errors import InputError
from memoryless.reader.read import read_lifetimes


@pytest.fixture
def saved(tmp_path):
    def saved(content):
        path = tmp_path / "lifetimes"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return saved


@pytest.fixture
def read(saved):
    return lambda content, **options: read_lifetimes(saved(content), **options)


@pytest.fixture
def with_flags():
    """Reads a file with flags as they are typed."""
    parser = argparse.ArgumentParser()
    add_reader_flags(parser)

    def with_flags(path, flags=""):
        args = parser.parse_args([str(path), *shlex.split(flags)])
        return read_lifetimes(path, **reader_options(args))

    return with_flags


@pytest.fixture
def offers(with_flags):
    """The flags of each choice that the question about a file offers, in its order."""

    def offers(path, flags=""):
        with pytest.raises(InputError) as refusal:
            with_flags(path, flags)
        return [choice.flags for choice in refusal.value.choices]

    return offers
