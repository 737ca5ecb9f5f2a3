"""Word the library's errors and warnings for the app, so that their advice names its keys."""

from mdc.basics.advice.remedies import Action, ChooseRule, GiveRange, Remedy
from mdc.basics.errors import InputError
from mdc.basics.wording import with_advice
from mdc.readers.shared.entries import NoteListener


def app_advice(remedy: Remedy) -> str:
    """Return the app's advice for `remedy`, a fix that an error suggests, or "" if it has none.

    A suggestion to parse the input in another way gets no advice, because a menu offers it instead.
    """
    match remedy:
        case ChooseRule():
            return "U chooses a rule for graphs"
        case GiveRange():
            return "a family opens from New"
        case Action.LIST_GRAPHS:
            return "New lists the named graphs"
        case Action.DROP_LOOPS:
            return "remove it"
        case Action.USE_DIRECTED_CYCLE:
            return "type the word >>>… instead"
        case Action.FIND_LEAST:
            return "for just the least χd, press B"
    return ""


def app_message(error: InputError) -> str:
    """Return the message of `error`, with its advice worded for the app."""
    return error.message(app_advice)


def note_collector(notes: list[str], most: int | None = None) -> NoteListener:
    """Return a callback that appends each remark of the input parsers, with advice, to `notes`.

    Once the list has `most` entries, further remarks are dropped. None means no limit.
    """

    def note(text: str, *remedies: Remedy) -> None:
        if most is None or len(notes) < most:
            notes.append(with_advice(text, map(app_advice, remedies)))

    return note
