"""The library's messages advise flags, which mean nothing in the app."""

import re

_IN_THE_APP = {
    "for a graph, add --undirected or --total": "U chooses a rule for graphs",
    "--drop-loops leaves loops out": "remove it",
}
_NAMES = "from|header|no-header|preset|cycle|jobs|least|undirected|total|drop-loops"
_FLAG = rf"(?<![\w'\"-])--(?:{_NAMES})\b"


def without_flags(message: str) -> str:
    message = re.sub(r", or in a table a range such as \S+", "", message)
    if "--" not in message:
        return message
    for advice, ours in _IN_THE_APP.items():
        message = message.replace(advice, ours)
    return re.sub(rf"[;:.] (?:(?![;:.] ).)*?{_FLAG}(?:(?!; ).)*", "", message)
