"""The output formats of a table, and the choice of one by name or file extension."""

from pathlib import PurePath

from mdc import writers
from mdc.basics.errors import InputError
from mdc.basics.formulas.spelling import unknown_name_message
from mdc.writers.tabular.for_people import TextTable
from mdc.writers.tabular.for_programs import CsvTable, JsonTable, TableWriter
from mdc.writers.tabular.latex_table import LatexTable

ENCODINGS = ("graph6", "digraph6")
"""The formats that write only the graphs, without the other columns."""
TABLE_FORMATS: dict[str, type[TableWriter]] = {
    "text": TextTable,
    "csv": CsvTable,
    "json": JsonTable,
    "latex": LatexTable,
    **dict.fromkeys(ENCODINGS, TableWriter),
}


def table_format(name: str | None, path: PurePath | None = None) -> str:
    """Return the table format `name`, or if that is None, the one for the extension of `path`.

    The default is "text". Raise `InputError` if there is no such table format.
    """
    name = name or writers.format_for(path or PurePath()).replace("tikz", "latex")
    if name not in TABLE_FORMATS:
        raise InputError(unknown_name_message("format for a table", name, TABLE_FORMATS))
    return name
