"""Escaping of vertex names in the CSV files that we write.

A spreadsheet must not run a name as a formula, and our reader must get the exact name back.
"""

import re
from unicodedata import is_normalized

from mdc.basics.wording import printable

_ESCAPE = re.compile(r"\\(\\|[nrt]|x[0-9a-f]{2}|u[0-9a-f]{4}|U000[0-9a-f]{5}|U0010[0-9a-f]{4})")
# This matches whitespace that the reader would trim or alter, and a semicolon at which a
# spreadsheet could split the cell and start a formula.
_UNSAFE = re.compile(r'[^\S ]|\ufeff| $| (?=#)|;(?=[ "]*[-=+@])')
_NAMED = {"\\": "\\", "n": "\n", "r": "\r", "t": "\t"}

CSV_HEADER = "vertex,color,dominates,points_to,graph,format_version\n"


def escape_name(name: str) -> str:
    """Return `name` in a form that is safe in a CSV cell.

    A plain name is unchanged. Any other gets a leading apostrophe, and backslash escapes.
    """
    is_plain = name and name[0] not in " =+-@'#%/`" and name.isprintable()
    if is_plain and not _UNSAFE.search(name) and is_normalized("NFC", name):
        return name
    text = printable(name.replace("\\", "\\\\"))
    # The reader would change this name by normalizing it to NFC, so escape all that is not ASCII.
    if not is_normalized("NFC", name):
        text = text.encode("ascii", "backslashreplace").decode()
    return "'" + _UNSAFE.sub(lambda found: f"\\u{ord(found[0]):04x}", text)


def unescape_name(cell: str) -> str:
    """Return the vertex name that `escape_name` wrote as `cell`."""
    if not cell.startswith("'"):
        return cell
    return _ESCAPE.sub(lambda code: _NAMED.get(code[1]) or chr(int(code[1][1:], 16)), cell[1:])
