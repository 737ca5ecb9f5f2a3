"""Divide a chain or ring into slabs, one for each index (docs/sweep.md, "Strips")."""

from collections.abc import Sequence

from mdc.basics.formulas.linear import Linear
from mdc.graphs.families.chains import Chain, Mention, Vertex, spelled_mention
from mdc.graphs.families.strips import Division, NoStripError, Place, Strip


def divided(chain: Chain, *numbers: Linear) -> Division:
    """Return the slabs of a chain whose numbers have these forms, or raise `NoStripError`.

    A vertex that does not move with i has a *post*: the slab in which it lies for all large n,
    counted as 0, 1, … from the first slab, and as -1, -2, … from the last.
    """
    length, piece = numbers[0], chain.at(*(each.offset for each in numbers))
    slopes = [0 if step.slot is None else numbers[step.slot].slope for step in chain.steps]
    mentions = piece.mentions
    _check_is_strip(mentions, slopes, length, piece.links)
    added = [each.number for each in mentions if each.moves]
    # These map a mention to its index, or to how far its index is beyond the length.
    near = {at: x.number for at, x in enumerate(mentions) if x.kind == "fixed" and not slopes[at]}
    far = {at: x.number - length.offset for at, x in enumerate(mentions) if slopes[at]}
    lowest, beyond, margin = 1, 0, 0
    if not chain.is_ring:
        lowest, beyond = min([1 + min(added), *near.values()]), max([*added, *far.values()])
        # A slab lacks some of its edges unless each mention reaches it from some piece.
        margin = max(1 + max(added) - lowest, beyond - min(added), 1)
    posts = {at: index - lowest for at, index in near.items()}
    posts |= {at: index - beyond - 1 for at, index in far.items()}
    plain_posts = _plain_posts(mentions, piece.links, posts)
    posts |= {at: plain_posts[x.letter] for at, x in enumerate(mentions) if x.kind == "plain"}
    margin = max([margin, *(post + 1 if post >= 0 else -post for post in posts.values())])
    spots = [posts.get(at, each.number) for at, each in enumerate(mentions)]
    reach = max([1, *(abs(spots[one] - spots[other]) for one, other in piece.links)])
    joins_ends = any(a in posts and (posts[a] < 0) != (posts[b] < 0) for a, b in piece.links)
    slabs = Linear(length.slope, length.offset + beyond - lowest + 1)
    keys = dict.fromkeys((each.letter, each.kind == "plain") for each in mentions)
    places: dict[tuple[str, bool], Place] = {key: (rank,) for rank, key in enumerate(keys)}

    def strip(n: int) -> Strip:
        count = max(slabs.at(n), 1)

        def cell(vertex: Vertex) -> tuple[int, Place]:
            letter, index = vertex
            slab = plain_posts[letter] if index is None else index - lowest
            return slab % count, places[letter, index is None]

        vertices = chain.at(*(each.at(n) for each in numbers)).vertices()
        return Strip(count, chain.is_ring or joins_ends, reach, margin, list(map(cell, vertices)))

    return Division(slabs, strip)


def _check_is_strip(
    mentions: Sequence[Mention],
    slopes: Sequence[int],
    length: Linear,
    links: Sequence[tuple[int, int]],
) -> None:
    """Raise `NoStripError` if some edge gets longer and longer as the chain grows."""
    if length.slope <= 0:
        raise NoStripError("the number of its pieces must grow")
    for mention, slope in zip(mentions, slopes, strict=True):
        if mention.kind == "j":
            raise NoStripError("it has edges between any two pieces, however far apart")
        if slope and mention.moves:
            raise NoStripError(f"what is added to i in {mention.letter}[…] may not grow")
        if slope not in (0, length.slope):
            raise NoStripError(f"a fixed index of {mention.letter} lies at neither end")
    for link in links:
        hub, spoke = sorted(link, key=lambda end: mentions[end].moves)
        if mentions[spoke].moves and not mentions[hub].moves:
            name = f"{mentions[hub].letter}[…]" if slopes[hub] else spelled_mention(mentions[hub])
            raise NoStripError(f"{name} is a hub, with a neighbor in every piece")


def _plain_posts(
    mentions: Sequence[Mention], links: Sequence[tuple[int, int]], posts: dict[int, int]
) -> dict[str, int]:
    """Give each vertex without an index the post of a neighbor, or else the first slab."""
    found: dict[str, int] = {}
    reached = list(posts.items())
    for at, post in reached:
        for other in (a + b - at for a, b in links if at in (a, b)):
            if (near := mentions[other]).kind == "plain" and near.letter not in found:
                found[near.letter] = post
                reached += ((x, post) for x, each in enumerate(mentions) if each == near)
    return {each.letter: found.get(each.letter, 0) for each in mentions if each.kind == "plain"}
