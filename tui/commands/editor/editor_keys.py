"""The table of the editor's commands, in the order in which the help lists them."""

from dataclasses import replace

from tui.commands.editor import (
    by_hand,
    jumping,
    late,
    moving,
    pinning,
    preview_keys,
    reshaping_keys,
    rule_keys,
)
from tui.commands.editor.refusals import (
    ON_AN_ARC,
    ON_THE_DRAWING,
    TO_THE_OUTLINE,
    Refusal,
    first_of,
    flip_refusal,
    if_by_hand,
    if_directed,
    if_drawn_in_rows,
    if_matrix,
    if_picture,
    opposite_of,
    unless_by_hand,
    unless_can,
    unless_directed,
    unless_given,
    unless_laying_out,
    unless_listable,
    unless_many,
    unless_matrix,
    unless_picture,
    unless_pinned,
    unless_stepped,
)
from tui.commands.shared_keys import FAR, QUIT, THEME
from tui.model.command import HELP_RANK, Command
from tui.model.shape_support import Can
from tui.screens.editor_screen import EditorScreen


def _prominent_unless(
    refusal: Refusal, command: Command[EditorScreen]
) -> list[Command[EditorScreen]]:
    """Return two versions of `command` that differ in their position in the footer.

    While the check `refusal` returns None, the version near the front is active. Otherwise the
    version in the usual position is.
    """
    return [
        replace(command, rank=2, refusal=refusal),
        replace(command, refusal=opposite_of(refusal)),
    ]


def _editing(*commands: Command[EditorScreen]) -> list[Command[EditorScreen]]:
    return [replace(each, edits=True) for each in commands]


_PICTURE = Command[EditorScreen](
    "P",
    "Switch between the picture and the outline",
    moving.toggle_picture,
    label="Picture",
    rank=14,
    words="picture drawing layout",
)


async def _show_palette(view: EditorScreen) -> None:
    from tui.dialogs.palette import Palette

    live = [each for each in EDITOR_COMMANDS if each.is_in_palette and not each.refusal(view)]
    await view.run(await Palette(live).ask(view))


# fmt: off
SECTIONS: dict[str, list[Command[EditorScreen]]] = {
    "Picture": [
        Command("escape u", "Stop laying the graph out",
                lambda view: view.session.set_layout_job(None), refusal=unless_laying_out),
        *_editing(
            Command("=", "Lay the graph out anew", late.lay_out, refusal=unless_picture,
                    words="layout tidy untangle arrange redraw"),
            Command("z", "Hold the vertex, to move it with the arrow keys", late.hold_vertex,
                    refusal=unless_picture, words="move grab drag position"),
            Command("shift+left shift+right shift+up shift+down", "Move the vertex; figures follow",
                    late.move_vertex, refusal=unless_picture, is_in_palette=False),
        ),
    ],
    "Colorings": [
        Command("}", "The next minimum coloring", lambda view: pinning.step(view, 1),
                refusal=if_by_hand, words="other all every count unique alternative"),
        Command("{", "The previous minimum coloring", lambda view: pinning.step(view, -1),
                refusal=if_by_hand),
        Command("M", "Go back to the first minimum coloring",
                lambda view: view.session.analyzer.stop_browsing(), refusal=unless_stepped),
        *_editing(
            Command("f", "Pin the vertex to a class or as alone, or unpin it", pinning.ask_for_pin,
                    refusal=if_by_hand, words="pin fix together share precolor"),
            Command("F", "Remove all pins", pinning.remove_pins, label="Unpin all", rank=6,
                    refusal=first_of(if_by_hand, unless_pinned), words="unpin clear"),
            Command("C", "Color by hand, with the digits; C again keeps your colors",
                    by_hand.toggle_by_hand, label="By hand", rank=6,
                    words="color colour manual try"),
            Command("1 2 3 4 5 6 7 8 9 0", "By hand: put the vertex in that class, and go on",
                    by_hand.set_class, label="Class", rank=0, refusal=unless_by_hand),
            Command("#", "By hand: put it in a class by its number", by_hand.set_class,
                    label="C10…", rank=2, refusal=unless_by_hand),
            Command("x", "By hand: put every vertex in C0", by_hand.clear, label="Clear all",
                    rank=1, refusal=unless_by_hand),
            Command("escape", "By hand: stop, and return to the minimum", by_hand.leave,
                    label="Minimum", rank=1, refusal=unless_by_hand),
            Command("M", "Replace this coloring by the minimum",
                    lambda view: view.editor.recolor(None), label="Minimum", rank=0,
                    refusal=first_of(if_by_hand, unless_given), words="solve"),
        ),
    ],
    "Edit": _editing(
        Command("space enter", "Set or clear the arc from this row to this column",
                reshaping_keys.toggle_arc, label="Set/clear", rank=1,
                refusal=first_of(unless_matrix, if_by_hand)),
        Command("space enter", "Flip the arc, or every selected arc",
                lambda view: view.editor.flip(), label="Flip", rank=1, refusal=flip_refusal,
                words="flip turn"),
        Command("<", "Point the arc left (in an outline, up) and go to the next",
                lambda view: view.editor.type_arc("<"), refusal=ON_AN_ARC),
        Command(">", "Point it right (down); at a path's end, add a vertex",
                lambda view: view.editor.type_arc(">"), refusal=ON_AN_ARC),
        Command("A", "Add an arc or edge from this vertex", reshaping_keys.ask_for_arc,
                label="Arc", rank=9, refusal=if_by_hand, words="add edge connect"),
        Command("X", "Delete the arc or edge at the cursor", reshaping_keys.delete_arc,
                refusal=ON_THE_DRAWING, words="remove edge"),
        Command("i", "Insert a vertex into the arc", lambda view: view.editor.insert(),
                refusal=ON_THE_DRAWING, words="subdivide"),
        Command("a", "Add a leaf to this vertex", lambda view: view.editor.add_leaf(), label="Leaf",
                rank=12, refusal=if_by_hand, words="child"),
        Command("N", "Add a vertex with no arcs", reshaping_keys.add_lone_vertex,
                refusal=if_by_hand, words="node isolated"),
        Command("x delete", "Delete the vertex, or the selected ones",
                lambda view: view.editor.delete(), label="Delete", rank=13, refusal=if_by_hand,
                words="remove node"),
        Command("f2", "Rename the vertex", reshaping_keys.ask_for_name, words="rename label name"),
        Command("T", "Draw from this vertex as the root", reshaping_keys.root_at_cursor,
                refusal=first_of(if_picture, unless_can(Can.HAVE_A_ROOT)), words="root"),
        Command("v", "Select a range", lambda view: view.editor.toggle_selection(),
                refusal=first_of(if_matrix, if_picture, unless_can(Can.SELECT))),
        Command("r", "Reverse all arcs", lambda view: view.editor.reverse(),
                refusal=unless_directed, words="reverse transpose converse"),
        Command("O", "Close the path into a cycle, or open it again",
                lambda view: view.editor.toggle_cycle(), label="Cycle", rank=14,
                refusal=first_of(if_by_hand, unless_can(Can.CLOSE_OR_OPEN))),
        Command("u", "Undo", lambda view: view.tell(view.session.undo()), label="Undo", rank=3),
        Command("ctrl+r ctrl+y", "Redo", lambda view: view.tell(view.session.redo())),
        Command("escape", "Go back; drop the selection; stop or restart a long search", moving.back,
                refusal=if_by_hand),
    ),
    "Move": [
        Command("left h", "The vertex to the left, or before", lambda view: moving.step(view, -1)),
        Command("right l", "The vertex to the right, or after", lambda view: moving.step(view, 1)),
        Command("up k", "The vertex or row above", lambda view: moving.by_rows(view, -1)),
        Command("down j", "The vertex or row below", lambda view: moving.by_rows(view, 1)),
        Command(",", "The previous arc at this vertex", lambda view: moving.turn_to_arc(view, -1),
                refusal=unless_picture),
        Command(".", "The next arc at this vertex", lambda view: moving.turn_to_arc(view, 1),
                refusal=unless_picture),
        Command("pageup", "Page up", lambda view: moving.by_pages(view, -1)),
        Command("pagedown", "Page down", lambda view: moving.by_pages(view, 1)),
        Command("home g 0", "First vertex", lambda view: moving.to_end(view, -FAR)),
        Command("end G $", "Last vertex", lambda view: moving.to_end(view, FAR)),
        Command("backspace", "The parent, or the other end of the arc",
                lambda view: view.editor.move_to_parent(), refusal=unless_can(Can.HAVE_A_ROOT)),
        Command(":", "Go to a vertex; :w saves and :q quits", jumping.go_to, words="jump"),
        Command("/", "Find a vertex by a part of its name", jumping.find, words="find search"),
        Command("[", "Previous graph of the list", lambda view: jumping.turn_page(view, -1),
                refusal=unless_many),
        Command("]", "Next graph of the list", lambda view: jumping.turn_page(view, 1),
                label="Next", rank=2, refusal=unless_many),
        Command("L", "List the file's or family's graphs: sort, filter, jump", late.open_list,
                label="List", rank=1, refusal=unless_listable, words="list table"),
        Command("tab", "Next panel; Up and Down then scroll it",
                lambda view: view.focus_next_panel(1)),
        Command("shift+tab", "Previous panel", lambda view: view.focus_next_panel(-1)),
    ],
    "Files": [
        Command("n", "New: a preset, a named graph or a family", late.new, label="New", rank=7,
                words="new random generate family theorem prove"),
        Command("e", "Edit as text", late.edit_as_text, label="Edit", rank=15,
                words="edit type"),
        Command("o ctrl+o", "Open a file (or just paste a graph)", late.open_file,
                label="Open", rank=16, words="open load import paste"),
        Command("R", "Resume earlier work, or forget it", late.resume, words="recent recover"),
        Command("ctrl+s", "Save the document to its file", late.save, label="Save", rank=4,
                words="save write"),
        Command("s", "Save as, or export a figure or a screenshot", late.save_as,
                words="export save as file svg screenshot image"),
        Command("y", "Copy the coloring", late.copy, label="Copy", rank=5,
                words="copy clipboard yank"),
        Command("Y", "Copy as TikZ, SVG, DOT, JSON, CSV or just the graph", late.copy_as,
                words="dot graphviz json csv digraph6 nauty export"),
        Command("", "Copy as LaTeX: a TikZ figure and the classes",
                lambda view: late.copy(view, "tikz"), words="latex tikz tex figure"),
        Command("b", "Print the text, to select it with the mouse", late.show_bare),
    ],
    "Understand": [
        replace(_PICTURE, label="Outline", rank=2, refusal=TO_THE_OUTLINE),
        *(replace(each, refusal=first_of(opposite_of(TO_THE_OUTLINE), each.refusal))
          for each in _prominent_unless(if_drawn_in_rows, _PICTURE)),
        Command("m", "Adjacency matrix, ordered by class: show or hide it",
                moving.toggle_matrix, label="Matrix", rank=8, words="matrix"),
        Command("d", "Flip preview: the change in χd at each arc", preview_keys.toggle_preview,
                label="Preview", rank=9, refusal=ON_AN_ARC),
        Command("D", "Jump to the next arc whose flip lowers χd", preview_keys.to_next_lowering,
                refusal=ON_AN_ARC),
        *_prominent_unless(if_directed, Command(
            "U", "Choose the rule: directed, undirected, total and more", rule_keys.choose_rule,
            label="Rule", rank=9, words="rule undirected total dominated domination")),
        Command("B", "The best orientation: turn the arcs so that χd is least",
                rule_keys.orient_best, label="Best", rank=12, refusal=if_by_hand,
                words="best least orient", edits=True),
        Command("p", "Step through the paper's algorithm", late.open_paper, label="Paper",
                rank=10, refusal=first_of(if_by_hand, unless_can(Can.RUN_PAPER)),
                words="algorithm fails failure counterexample cause"),
        Command("c", "Census of all orientations", late.open_census, label="Census", rank=11,
                words="census count histogram list orientations bar"),
    ],
    "App": [
        Command("ctrl+p", "Command palette", _show_palette, is_in_palette=False),
        THEME,
        Command("? f1", "Help", lambda view: late.show_help(view, SECTIONS),
                label="Help", rank=HELP_RANK,
                words="help glossary keys definition"),
        QUIT,
    ],
}
# fmt: on

EDITOR_COMMANDS = [command for section in SECTIONS.values() for command in section]
ON_PASTE = late.paste
