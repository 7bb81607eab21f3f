"""Read one raw file of lifetimes, and store it as a plain table with an account of how."""

from dataclasses import replace
from pathlib import Path

from memoryless.pipeline.job import run
from memoryless.errors import InputError
from memoryless.lifedata.stored import DatasetAccount, StoredDataset, save_dataset
from memoryless.reader.datasets import DatasetDescription, naming, read_doubtful


def main(raw_file: Path, description: DatasetDescription, table: Path, account: Path) -> None:
    save_dataset(read(raw_file, description), table, account)


def read(raw_file: Path, description: DatasetDescription) -> StoredDataset:
    """A fault in the file is stored too, so that it stops only the jobs that need this sample."""
    about = DatasetAccount(
        name=raw_file.stem,
        file_name=raw_file.name,
        title=description.title or raw_file.stem,
        source=description.source,
        note=description.note,
        time_unit=description.unit,
    )
    try:
        sample, queries = read_doubtful(raw_file, description.read)
        about = replace(about, questions=[query.as_record() for query in queries])
        if sample is None:
            with naming(raw_file):
                raise queries[0].as_error()
    except InputError as error:
        return StoredDataset(replace(about, refusal=str(error).removeprefix(f"{raw_file}: ")), None)
    return StoredDataset(about, replace(sample, time_unit=description.unit or sample.time_unit))


if __name__ == "__main__":
    run(main)
