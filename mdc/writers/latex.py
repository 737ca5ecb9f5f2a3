"""Convert text and vertex names to LaTeX that pdfLaTeX can typeset without any package."""

import re
import unicodedata

NINE_POINTS = "\\fontsize{9}{11}\\selectfont"
"""Selects the size for which figures and wide tables are laid out, whatever the document's is."""
_SPECIAL = {mark: f"\\{mark}" for mark in "#&_{}"} | {
    # Spanish babel puts a space before \%, and French babel before the other four.
    "%": r"\symbol{37}",
    **{mark: f"\\string{mark}" for mark in ":;!?"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\texttt{\char34}",
    "`": r"\`{}",
    "-": "-{}",
    "$": r"\ensuremath{\$}",  # A text-mode $ needs a font that small TeX installations lack.
    "ß": r"\ss{}",
    "ø": r"\o{}",
    "Ø": r"\O{}",
    "æ": r"\ae{}",
    "Æ": r"\AE{}",
    "ł": r"\l{}",
    "Ł": r"\L{}",
}
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327",
        "`'^~=u.\"rHvc",
        strict=True,
    )
)
_GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ"
_SCRIPT = r"[0-9]{1,9}|[A-Za-z]|\{[A-Za-z0-9,+-]{1,20}\}"
_INDEXED = r"([A-Za-z])([0-9]+(?:\.[0-9]+)*)('*)"
_SCRIPTED = re.compile(
    rf"([A-Za-z{_GREEK}])(?=[_^'])(?:_({_SCRIPT}))?(?:\^({_SCRIPT})|('{{1,3}}))?"
)
_UNIT = re.compile(
    r"\\string.|\\texttt\{\\char34\}|\\(?:texttt|mbox|mathrm)\{"
    r"|\\(?:[A-Za-z]+|.)(?:\{[^{}]*\})?|.",
    re.DOTALL,
)
"""A character, a command with its argument, or the opening of a group that changes the font."""
_LONGEST_RUN, _EARLIER_BREAKS = 14, {"(": 3, "\\_": 7}
"""How many symbols of a word come before it may break: anywhere, and after certain symbols."""


def latex_text(text: str) -> str:
    """Escape `text` for LaTeX's text mode."""
    return "".join(map(_character, unicodedata.normalize("NFC", text)))


def printed_units(latex: str) -> list[str]:
    """Return the characters and commands of `latex` that each print one symbol or a space."""
    return list(filter(_prints, _UNIT.findall(latex)))


def _prints(unit: str) -> bool:
    return unit not in "{}$_^" and (unit == "\\{" or not unit.endswith("{"))


def breakable(latex: str) -> str:
    """Return `latex` with places for a line break added to each long word."""
    pieces, run = list[str](), 0
    for unit in _UNIT.findall(latex):
        if unit == " ":
            run = 0
        elif _prints(unit):
            if run and run >= _EARLIER_BREAKS.get(pieces[-1], _LONGEST_RUN):
                pieces.append("\\allowbreak{}")
                run = 0
            run += 1
        pieces.append(unit)
    return "".join(pieces)


def _character(character: str) -> str:
    """Return the LaTeX for one character, or its code as "[U+6771]" if it cannot be typeset."""
    if character.isascii() or character in _SPECIAL:
        return _SPECIAL.get(character, character)
    if character in _GREEK:
        letter = unicodedata.name(character).split()[-1].lower().replace("lamda", "lambda")
        return f"\\ensuremath{{\\{letter.title() if character.isupper() else letter}}}"
    parts = unicodedata.normalize("NFD", character)
    base, mark = parts[0], parts[1:]
    if base.isascii() and base.isalpha() and mark in _ACCENTS:
        return f"\\{_ACCENTS[mark]}{{{base}}}"
    return f"[U+{ord(character):04X}]"


def latex_name(label: str) -> str:
    """Return a vertex name as LaTeX for math mode.

    Names such as v12, v1.2, v1v2, u_1 and x_{11}' get subscripts, superscripts and primes. A letter
    or a number is unchanged, and any other name is set as text.
    """
    if scripted := _SCRIPTED.fullmatch(label):
        letter, below, above, primes = scripted.groups("")
        lower, upper = (
            f"{sign}{{{script.strip('{}')}}}" if script else ""
            for sign, script in (("_", below), ("^", above))
        )
        return f"{_character(letter)}{lower}{upper}{primes}"
    if re.fullmatch(f"(?:{_INDEXED}){{1,4}}", label):
        return re.sub(_INDEXED, lambda v: f"{v[1]}_{{{v[2].replace('.', ',')}}}{v[3]}", label)
    if re.fullmatch(rf"{_INDEXED}(?:\.{_INDEXED})+", label):
        return f"({','.join(map(latex_name, re.split(r'[.](?=[A-Za-z])', label)))})"
    return label if re.fullmatch("[A-Za-z]|[0-9]+", label) else f"\\mbox{{{latex_text(label)}}}"
