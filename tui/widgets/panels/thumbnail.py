"""A small, uncolored picture of a graph, for the preview in the New dialog."""

from rich.segment import Segment

from mdc.graphs.shapes.shape import Shape
from tui.model.editing.picture_edits import PictureEditing
from tui.widgets.drawings.sketch import SketchInput, sketch_of
from tui.widgets.lines import Line, Lines

MAX_THUMBNAIL_VERTICES, MAX_THUMBNAIL_ARCS = 64, 300


class Thumbnail(Lines):
    graph: Shape | None = None

    def draw(self, width: int, height: int) -> list[Line]:
        if (graph := self.graph) is None or not self.host.has_braille or min(width, height) < 2:
            return []
        picture, look = PictureEditing(graph), self.look
        places, edges = tuple(picture.places), tuple((a, b) for a, b in picture.edges)
        sketch = sketch_of(
            SketchInput(places, (places,), edges, ("",) * graph.n, False), width, height
        )
        return [
            [
                Segment("●", look.accent)
                if (row, column) in sketch.vertices
                else Segment(dots, look.muted)
                for column, dots in enumerate(text)
            ]
            for row, text in enumerate(sketch.rows)
        ]
