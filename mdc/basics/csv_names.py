"""Vertex names in our CSV. A spreadsheet must not run them, and reading must give them back."""

import re
from unicodedata import is_normalized

from mdc.basics.wording import printable

_ESCAPE = re.compile(r"\\(\\|[nrt]|x[0-9a-f]{2}|u[0-9a-f]{4}|U000[0-9a-f]{5}|U0010[0-9a-f]{4})")
# Spaces that reading would trim, and a semicolon at which a spreadsheet could start a formula.
_UNSAFE = re.compile(r'[^\S ]|\ufeff| $| (?=#)|;(?=[ "]*[-=+@])')
_NAMED = {"\\": "\\", "n": "\n", "r": "\r", "t": "\t"}

CSV_HEADER = "vertex,color,dominates,points_to,graph,format_version\n"


def guarded(name: str) -> str:
    """A name that is not plain gets a leading apostrophe, and backslash escapes after it."""
    is_plain = name and name[0] not in " =+-@'#%/`" and name.isprintable()
    if is_plain and not _UNSAFE.search(name) and is_normalized("NFC", name):
        return name
    text = printable(name.replace("\\", "\\\\"))
    if not is_normalized("NFC", name):  # Reading composes what is not escaped.
        text = text.encode("ascii", "backslashreplace").decode()
    return "'" + _UNSAFE.sub(lambda found: f"\\u{ord(found[0]):04x}", text)


def unguarded(cell: str) -> str:
    if not cell.startswith("'"):
        return cell
    return _ESCAPE.sub(lambda code: _NAMED.get(code[1]) or chr(int(code[1][1:], 16)), cell[1:])
