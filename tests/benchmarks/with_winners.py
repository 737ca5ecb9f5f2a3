"""Run `mdc`, and write a line to standard error each time an engine improves a bound."""

import sys

from mdc.__main__ import main
from mdc.solvers.exact.race import BestSolution

update = BestSolution.update


def update_and_tell(best, finding):
    before = best.solution.bounds if finding.engine else None
    update(best, finding)
    for side, old, new in zip(("lower", "upper"), before or (), best.solution.bounds, strict=False):
        if old != new:
            print(f"improved: {side} by {finding.engine}", file=sys.stderr)


if __name__ == "__main__":
    BestSolution.update = update_and_tell
    main()
