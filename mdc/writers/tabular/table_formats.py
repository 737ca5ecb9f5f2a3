"""The formats of a table."""

from pathlib import PurePath

from mdc import writers
from mdc.basics.errors import InputError
from mdc.basics.formulas import unknown
from mdc.writers.tabular.for_people import LatexTable, TextTable
from mdc.writers.tabular.for_programs import CsvTable, JsonTable, TableWriter

ENCODINGS = ("graph6", "digraph6")
TABLE_FORMATS: dict[str, type[TableWriter]] = {
    "text": TextTable,
    "csv": CsvTable,
    "json": JsonTable,
    "latex": LatexTable,
    **dict.fromkeys(ENCODINGS, TableWriter),
}


def table_format(name: str | None, path: PurePath | None = None) -> str:
    """By its name, or else by the extension of the file."""
    name = name or writers.format_for(path or PurePath()).replace("tikz", "latex")
    if name not in TABLE_FORMATS:
        raise InputError(unknown("format for a table", name, TABLE_FORMATS))
    return name
