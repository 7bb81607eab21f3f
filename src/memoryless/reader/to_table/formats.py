"""The formats whose columns have names and types. Their libraries load on first use."""

import io
import json
import re
import warnings
from typing import Any

from memoryless.errors import InputError
from memoryless.reader.limits import check_cells, check_size, check_unpacked
from memoryless.reader.table import Table, quoted
from memoryless.reader.to_table.frames import frame_table
from memoryless.reader.to_table.r import r_table
from memoryless.reader.to_table.sheets import chosen_sheet
from memoryless.reader.to_table.statistical import statistical_table

_SIGNATURES = {
    "Parquet": rb"PAR1",
    "SAS transport": rb"HEADER RECORD\*{7}LIB",
    "SAS": rb"\x00{12}\xc2\xea\x81\x60",
    "SPSS": rb"\$FL[23]",
    "Stata": rb"<stata_dta>|[\x68-\x73][\x01\x02]\x01",
    "R": rb"RD[XAB][23]\n|X\n\x00\x00\x00[\x02\x03]",
}
_READSTAT = {"SAS transport": "xport", "SAS": "sas7bdat", "SPSS": "sav", "Stata": "dta"}
MAY_HOLD_SEVERAL_TABLES = ("R", "SAS transport", "JSON")


def binary_format(data: bytes) -> str | None:
    return next((name for name, start in _SIGNATURES.items() if re.match(start, data)), None)


def text_format(text: str) -> str | None:
    head = text[:100_000]
    if re.match(r'\s*(?:\{\s*"|\[\s*\{)', head):
        return "JSON"
    return "ARFF" if re.search(r"(?im)^[ \t]*@relation\b", head) else None


def format_table(name: str, data: bytes, sheet: str | int | None, encoding: str | None) -> Table:
    try:
        with warnings.catch_warnings(action="ignore"):
            if name in _READSTAT:
                return statistical_table(_READSTAT[name], data, sheet, encoding)
            if name == "R":
                return r_table(data, sheet, encoding)
            if name == "JSON":
                return frame_table(_json(data, sheet))
            return frame_table(_parquet(data) if name == "Parquet" else _arff(data))
    except ImportError as error:
        raise InputError(
            f"Reading {name} files needs {error.name}, which is in the extra 'formats'. Run "
            "pip install '.[formats]' in the project's folder, or save the table as CSV."
        ) from None
    except (InputError, MemoryError):
        raise
    except Exception as error:  # each library has its own exceptions for a damaged file
        raise InputError(
            f"The file looks like {name}, but cannot be read ({quoted(str(error))}). Save the "
            "table again, or as CSV."
        ) from None


def _parquet(data: bytes) -> Any:
    import pyarrow.parquet

    file = pyarrow.parquet.ParquetFile(io.BytesIO(data))
    about = file.metadata
    check_size(about.num_rows)
    check_cells(about.num_rows * about.num_columns)
    check_unpacked(sum(about.row_group(i).total_byte_size for i in range(about.num_row_groups)))
    return file.read(use_threads=False).to_pandas(use_threads=False)


def _json(data: bytes, sheet: str | int | None) -> Any:
    """A list of records, a record a line, or an object of columns."""
    import pandas as pd

    check_cells(5 * data.count(b","))  # a value takes five times the memory of a cell
    if re.match(rb"\s*\{[^\n]*\}\s*\n\s*\{", data):
        return pd.json_normalize([json.loads(line) for line in data.splitlines() if line.strip()])
    found = json.loads(data)
    if isinstance(found, list):
        return pd.json_normalize(found)
    if {"columns", "data"} <= set(found):
        return pd.DataFrame(found["data"], columns=found["columns"])
    lists = {name: value for name, value in found.items() if value and isinstance(value, list)}
    if records := [name for name, value in lists.items() if isinstance(value[0], dict)]:
        return pd.json_normalize(lists[records[chosen_sheet(records, sheet)]])
    # A single value describes the whole, and is no column. Lists may differ in length.
    shape = list if lists else dict
    return pd.DataFrame({name: pd.Series(x) for name, x in found.items() if isinstance(x, shape)})


def _arff(data: bytes) -> Any:
    """CSV under a list of names. SciPy's reader takes neither strings nor accents."""
    import pandas as pd

    check_size(data.count(b"\n"))
    check_cells(data.count(b","))
    head, body = re.split(r"(?im)^[ \t]*@data\b.*", data.decode(), maxsplit=1)
    names = re.findall(r"""(?im)^[ \t]*@attribute\s+('.*?'|".*?"|[^\s{]+)""", head)
    body = re.sub(r"(?m)^[ \t]*%.*", "", body).strip()
    if re.search(r"(?m)^[ \t]*\{", body):
        raise InputError("The ARFF file is sparse. Save it in the dense form, or as CSV.")
    quote = re.search("['\"]", body)
    frame = pd.read_csv(
        io.StringIO(body),
        sep="," if "," in body.partition("\n")[0] else r"\s+",
        header=None,
        dtype=str,
        keep_default_na=False,
        skipinitialspace=True,
        quotechar=quote[0] if quote else "'",
        escapechar="\\",
    )
    return frame.set_axis([name.strip("'\"") for name in names], axis=1)
