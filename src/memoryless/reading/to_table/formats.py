"""The files of statistical packages, and JSON, as data frames. Libraries load on first use."""

import io
import json
import re
import tempfile
import warnings
from pathlib import Path
from typing import Any

from memoryless.errors import InputError
from memoryless.reading.limits import check_cells, check_size, check_unpacked
from memoryless.reading.table import listed, quoted
from memoryless.reading.to_table.workbook import named_sheet

_SIGNATURES = {
    "Parquet": rb"PAR1",
    "SAS transport": rb"HEADER RECORD\*{7}LIB",
    "SAS": rb"\x00{12}\xc2\xea\x81\x60",
    "SPSS": rb"\$FL[23]",
    "Stata": rb"<stata_dta>|[\x68-\x73][\x01\x02]\x01",
    "R": rb"RD[XAB][23]\n|X\n\x00\x00\x00[\x02\x03]",
}
_READSTAT = {"SAS transport": "xport", "SAS": "sas7bdat", "SPSS": "sav", "Stata": "dta"}


def binary_format(data: bytes) -> str | None:
    return next((name for name, start in _SIGNATURES.items() if re.match(start, data)), None)


def text_format(text: str) -> str | None:
    head = text[:100_000]
    if re.match(r'\s*(?:\{\s*"|\[\s*\{)', head):
        return "JSON"
    return "ARFF" if re.search(r"(?im)^[ \t]*@relation\b", head) else None


def load_frame(name: str, data: bytes, sheet: str | int | None, encoding: str | None) -> Any:
    try:
        with warnings.catch_warnings(action="ignore"):
            if name in _READSTAT:
                return _readstat(_READSTAT[name], data, encoding)
            if name == "R":
                return _r(data, sheet, encoding)
            return {"Parquet": _parquet, "JSON": _json, "ARFF": _arff}[name](data)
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


def _readstat(kind: str, data: bytes, encoding: str | None) -> Any:
    import pyreadstat

    read = getattr(pyreadstat, f"read_{kind}")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "table"
        path.write_bytes(data)
        _, about = read(str(path), metadataonly=True, encoding=encoding)
        check_size(about.number_rows or 0)
        check_cells((about.number_rows or 0) * about.number_columns)
        frame, about = read(str(path), encoding=encoding)
    for name, labels in about.variable_value_labels.items():
        frame[name] = [labels.get(value, value) for value in frame[name].tolist()]
    return frame


def _r(data: bytes, sheet: str | int | None, encoding: str | None) -> Any:
    import pandas as pd
    import rdata

    def timed(unit: str) -> Any:
        return lambda values, _: pd.to_datetime(values, unit=unit)

    classes = {**rdata.conversion.DEFAULT_CLASS_MAP, "Date": timed("D"), "POSIXct": timed("s")}
    several = data.startswith(b"RD")
    parsed = rdata.parser.parse_data(data, extension=".rda" if several else ".rds")
    found = rdata.conversion.convert(parsed, classes, default_encoding=encoding or "utf-8")
    objects = {str(name): value for name, value in found.items()} if several else {"": found}
    tables = [name for name, value in objects.items() if isinstance(value, pd.DataFrame)]
    names = tables or list(objects)
    if sheet is None and len(names) > 1:
        raise InputError(f"The file holds {listed(map(quoted, names))}. Choose one with --sheet.")
    chosen = names[0] if sheet is None else named_sheet(list(objects), str(sheet))
    return pd.DataFrame(objects[chosen])


def _parquet(data: bytes) -> Any:
    import pyarrow.parquet

    file = pyarrow.parquet.ParquetFile(io.BytesIO(data))
    about = file.metadata
    check_size(about.num_rows)
    check_cells(about.num_rows * about.num_columns)
    check_unpacked(sum(about.row_group(i).total_byte_size for i in range(about.num_row_groups)))
    return file.read(use_threads=False).to_pandas(use_threads=False)


def _json(data: bytes) -> Any:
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
    records = [v for v in found.values() if v and isinstance(v, list) and isinstance(v[0], dict)]
    if len(records) > 1:
        raise InputError("The JSON holds several lists of records. Save them as one table.")
    return pd.json_normalize(records[0]) if records else pd.DataFrame(found)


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
