"""Read the JSON files of `mdc census`, so that a census run in parts (*shards*) can be merged."""

import hashlib
import json
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from mdc.basics.errors import InputError
from mdc.basics.files import failure_cause
from mdc.basics.versions import FORMAT_VERSION
from mdc.graphs.rules import RULES
from mdc.surveys.family_census import Cell, FamilyCensus


def read_shards(paths: Iterable[Path]) -> Iterator[tuple[str, FamilyCensus]]:
    seen = set()
    for path in paths:
        try:
            status, record = path.stat(), json.loads(path.read_bytes())
            if (status.st_dev, status.st_ino) in seen:
                raise InputError("this file is given twice")
            seen.add((status.st_dev, status.st_ino))
            yield str(path), _checked_census(record)
        except InputError as error:
            raise error.within(str(path)) from None
        except OSError as error:
            raise InputError(failure_cause(error)).within(str(path)) from None
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
            cause = "this is damaged, or is not the JSON of `mdc census INPUT`"
            raise InputError(cause).within(str(path)) from None


def _checked_census(record: dict[str, Any]) -> FamilyCensus:
    if record["format_version"] != FORMAT_VERSION:
        raise InputError("this census has another format_version; a newer mdc may read it")
    cells = {
        (int(n), int(number)): Cell(size, part["examples"][number])
        for n, part in record["by_n"].items()
        for number, size in part["counts"].items()
    }
    census = FamilyCensus(
        record["rule"], cells, record["unproved"], record["bad_lines"], record["partial"]
    )
    sizes = [census.unproved, census.bad_lines, *(cell.size for cell in cells.values())]
    if (
        census.rule not in RULES
        or not all(type(size) is int and size >= 0 for size in sizes)
        or not all(isinstance(cell.example, str | None) for cell in cells.values())
        or record["total"] != census.total
        or record["counts"] != {str(number): size for number, size in census.counts.items()}
    ):
        raise ValueError("the numbers do not add up")
    # The digest detects a file merged twice. Files without examples get none: they may be equal.
    digest = hashlib.sha256(json.dumps(record, sort_keys=True).encode()).hexdigest()[:16]
    census.shards = list(map(str, record.get("shards", [digest] * any(census.examples.values()))))
    return census
