"""Parse the terminal's input into keys, pastes and mouse events.

Textual's own parser merges Esc with the key after it, and waits forever for the end of a paste.
"""

import re
from collections.abc import Iterator

from textual import events, messages

# Textual has no public table of keys, and no public parser for the mouse.
from textual._ansi_sequences import ANSI_SEQUENCES_KEYS
from textual._xterm_parser import XTermParser
from textual.message import Message

from tui.terminal.inputs import Key, Paste

ESCAPE_SECONDS, PASTE_SECONDS = 0.1, 1.5
"""Seconds without input after which an unfinished escape sequence, or paste, times out."""

_PASTE_START, _PASTE_END = "\x1b[200~", "\x1b[201~"
_SYNCHRONIZED = re.compile(r"\x1b\[\?2026;[1-4]\$y")
# Match only the sequences that terminals really send, because `O` and `[` are also keys of the app
# and may be typed right after Esc.
_SEQUENCE = re.compile(
    r"""\x1b(?: O[A-DFHMP-S] | \[[A-DFHZ] | \[\[[A-E] | \[M...
        | \[<[-\d;]+[mM] | \[[?>][\d;]*\$?[a-z] | \[\d[\d;]*[~$^@A-Zu] )""",
    re.VERBOSE | re.DOTALL,
)
_UNFINISHED = re.compile(r"\x1b(?:O|\[(?:\[|M.{0,2}|[<?>]?[-\d;]{0,40}\$?))?", re.DOTALL)


class Keyboard:
    """An incremental parser of terminal input, which buffers unfinished sequences and pastes."""

    def __init__(self) -> None:
        self._unparsed = ""
        self._pasted: list[str] | None = None
        self._last_input_time = 0.0
        self._mouse = XTermParser()

    def feed(self, text: str, now: float) -> Iterator[Key | Paste | Message]:
        """Parse `text`, received at the time `now`, and yield each completed key, paste or event.

        Call this regularly with empty text too, so that unfinished input can time out.
        """
        if text:
            self._last_input_time = now
        silence, text, at = now - self._last_input_time, self._unparsed + text, 0
        self._unparsed = ""
        if self._pasted is None and _PASTE_END in (stray := text.partition(_PASTE_START)[0]):
            # Skip the rest of a paste that timed out, so that it is not read as keys.
            at = stray.rindex(_PASTE_END)
        while at < len(text):
            if self._pasted is not None:
                if (end := text.find(_PASTE_END, at)) < 0:
                    end = max(at, len(text) - len(_PASTE_END))
                    self._pasted.append(text[at:end])
                    self._unparsed = text[end:]
                    break
                yield Paste("".join((*self._pasted, text[at:end])).replace("\0", ""))
                self._pasted, at = None, end
            elif found := _SEQUENCE.match(text, at):
                yield from self._events_for(found[0])
                at = found.end()
            elif silence < ESCAPE_SECONDS and _UNFINISHED.fullmatch(text, at):
                self._unparsed = text[at:]
                break
            else:
                yield from self._events_for(text[at])
                at += 1
        if self._pasted is not None and silence > PASTE_SECONDS:
            self._pasted, self._unparsed = None, ""
            yield Paste("", is_whole=False)

    def _events_for(self, sequence: str) -> Iterator[Key | Message]:
        """Yield the keys or events for one character or escape sequence, or start a paste."""
        keys = ANSI_SEQUENCES_KEYS.get(sequence)
        if sequence == _PASTE_START:
            self._pasted = []
        elif len(sequence) == 1 and sequence.isprintable() and sequence != " ":
            yield Key(sequence)
        elif isinstance(keys, tuple):
            yield from (Key(key.value) for key in keys)
        elif sequence == "\x1bOM":
            yield Key("enter")
        elif _SYNCHRONIZED.fullmatch(sequence):
            yield messages.TerminalSupportsSynchronizedOutput()
        elif click := self._mouse.parse_mouse_code(sequence):
            yield click


def as_input(event: events.Key | events.Paste) -> Key | Paste:
    """Convert a Textual event to a `Key` or `Paste`, for tests, where input comes as events."""
    if isinstance(event, events.Paste):
        return Paste(event.text)
    character = event.character or ""
    types_itself = event.is_printable and character != " " and "+" not in event.key[:-1]
    return Key(character if types_itself else event.key)
