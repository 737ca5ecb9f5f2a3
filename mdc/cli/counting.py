"""Run and print a census, which counts graphs by χd.

It counts the input's graphs or a graph's orientations, or adds up censuses saved as JSON.
"""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from mdc.basics.errors import InputError
from mdc.basics.unfinished import CensusInterrupt
from mdc.basics.wording import counted, roughly
from mdc.cli.census_listing import BarLister
from mdc.cli_support.console import BAD_INPUT, INTERRUPTED, UNPROVED, Console
from mdc.cli_support.options import Input
from mdc.graphs.rules import UNDIRECTED, Rule
from mdc.graphs.shapes.rows import Row
from mdc.readers.graphs_to_solve import graphs_and_batches, shape_of
from mdc.readers.saved.shards import read_shards
from mdc.readers.shared.entries import Entry
from mdc.surveys.family_census import FamilyCensus, count_family, merged
from mdc.surveys.orientations import OrientationCounter, Orientations
from mdc.writers import census_output

_ANNOUNCED_SECONDS = 3
"""A census that is expected to take more seconds than this prints its estimate first."""


class CensusRunner(NamedTuple):
    """Runs a census with the command's options, and prints it."""

    console: Console
    format: str
    seconds: float | None
    jobs: int | None

    def family(self, source: Input, rule: Rule) -> None:
        console, census = self.console, FamilyCensus(rule.name)
        hints = source.hints(console, rule)

        def refuse(place: int, error: InputError) -> None:
            census.bad_lines += 1
            console.refuse(error)

        def show_count() -> None:
            console.graphs = census.total

        try:
            members = graphs_and_batches(source.read(hints), hints, refuse)
            count_family(census, members, self.seconds, self.jobs, show_count)
        except CensusInterrupt:
            console.worsen(INTERRUPTED)
        if not (census.total or census.bad_lines or census.partial):
            console.note("the input is empty")
        self._write_family(census)

    def merge(self, paths: Sequence[Path]) -> None:
        self._write_family(merged(read_shards(paths)))

    def _write_family(self, census: FamilyCensus) -> None:
        console = self.console
        if self.format == "text":
            console.write(census_output.family_chart(census, ascii_only=console.ascii_only))
        else:
            write = census_output.family_json if self.format == "json" else census_output.family_csv
            console.write(write(census), prose=False)
        if census.bad_lines:
            console.worsen(BAD_INPUT)
        self._warn_if_incomplete(census)

    def orientations(self, source: Input, listed_value: int | None) -> None:
        """Count each graph's orientations, or write those whose χd is `listed_value`."""
        hints = source.hints(self.console, UNDIRECTED)

        def answer(entry: Entry) -> None:
            plan = OrientationCounter(shape_of(entry, hints))
            if plan.seconds > _ANNOUNCED_SECONDS:
                size = counted(1 << len(plan.graph.word), "orientation")
                self.console.say(f"{size}: {roughly(plan.seconds)} on one core; ctrl+c stops")
            if listed_value is not None:
                self._list(plan, BarLister(self.console, listed_value))
                return
            try:
                self._write_orientations(plan.count(self.seconds, self.jobs))
            except CensusInterrupt as interrupt:
                self._write_orientations(interrupt.census)
                raise

        self.console.answer_each(source.read(hints), answer)

    def _list(self, plan: OrientationCounter, lister: BarLister) -> None:
        if isinstance(plan.graph, Row):
            lister.row(plan.graph, as_digraph6=True)
        else:
            self._warn_if_incomplete(lister.solved(plan, self.seconds, self.jobs), "list")

    def _write_orientations(self, census: Orientations) -> None:
        console = self.console
        console.graphs += 1
        if self.format == "text":
            ascii_only = console.ascii_only
            console.write(
                census_output.orientations_chart(census, console.graphs, ascii_only=ascii_only)
            )
        elif self.format == "json":
            console.write(census_output.orientations_json(census), prose=False)
        else:
            console.write(census_output.orientations_csv(census, console.graphs), prose=False)
        self._warn_if_incomplete(census)

    def _warn_if_incomplete(
        self, census: FamilyCensus | Orientations, noun: str = "census"
    ) -> None:
        """Say so if the census is incomplete, and set the exit status."""
        if not census.is_complete:
            self.console.worsen(UNPROVED)
        if caveats := census_output.caveats(census):
            self.console.say(f"this {noun} is incomplete{caveats.replace(';', ':', 1)}")
