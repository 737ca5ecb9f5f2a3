"""Errors, notes and remedies in the words of the app: its keys."""

from mdc.basics.advice.remedies import Action, ChooseRule, Remedy
from mdc.basics.errors import InputError
from mdc.basics.wording import with_advice
from mdc.readers.entries import NoteListener


def app_advice(remedy: Remedy) -> str:
    """Empty where the app has no key for it. Other readings are offered in a menu instead."""
    match remedy:
        case ChooseRule():
            return "U chooses a rule for graphs"
        case Action.DROP_LOOPS:
            return "remove it"
        case Action.USE_DIRECTED_CYCLE:
            return "type the word >>>… instead"
        case Action.FIND_LEAST:
            return "B finds the least χd alone"
    return ""


def app_message(error: InputError) -> str:
    return error.message(app_advice)


def noting_in(notes: list[str], most: int | None = None) -> NoteListener:
    """A listener that adds the readers' notes to `notes`, until that list has `most` of them."""

    def note(text: str, *remedies: Remedy) -> None:
        if most is None or len(notes) < most:
            notes.append(with_advice(text, map(app_advice, remedies)))

    return note
