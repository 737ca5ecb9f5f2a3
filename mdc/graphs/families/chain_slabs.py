"""Divide a chain or ring into slabs, one for each index (docs/sweep.md, "Families")."""

from collections.abc import Sequence

from mdc.basics.formulas.linear import Linear
from mdc.graphs.families.chains import Chain, Mention, Vertex
from mdc.graphs.families.slabs import HUB, Cell, Division, Form, NoSlabsError, Slabs

_Links = Sequence[tuple[int, int]]


def divided(chain: Chain, *numbers: Linear) -> Division:
    """Return the slabs of a chain whose numbers have these forms, or raise `NoSlabsError`.

    A vertex that does not move with i has a *post*: the slab in which it lies for all large n,
    counted as 0, 1, … from the first slab, and as -1, -2, … from the last. But if it is adjacent to
    one that moves, it is taken out of that slab as a hub.
    """
    length, piece = numbers[0], chain.at(*(each.offset for each in numbers))
    slopes = [0 if step.slot is None else numbers[step.slot].slope for step in chain.steps]
    mentions = piece.mentions
    _check_indices(mentions, slopes, length)
    hubs = _hubs(mentions, slopes, piece.links)
    links = [link for link in piece.links if hubs.isdisjoint(link)]
    far_links = [link for link in links if {mentions[end].kind for end in link} == {"i", "j"}]
    added = [each.number for each in mentions if each.moves]
    # These map a mention to its index, or to how far its index is beyond the length.
    early = {at: x.number for at, x in enumerate(mentions) if x.kind == "fixed" and not slopes[at]}
    late = {at: x.number - length.offset for at, x in enumerate(mentions) if slopes[at]}
    lowest, beyond, margin = 1, 0, 0
    if not chain.is_ring:
        lowest, beyond = min([1 + min(added), *early.values()]), max([*added, *late.values()])
        # A slab lacks some of its edges unless each mention reaches it from some piece.
        margin = max(1 + max(added) - lowest, beyond - min(added), 1)
    posts = {at: index - lowest for at, index in early.items()}
    posts |= {at: index - beyond - 1 for at, index in late.items()}
    plain_posts = _plain_posts(mentions, links, posts)
    plain = (at for at, each in enumerate(mentions) if each.kind == "plain" and at not in hubs)
    posts |= {at: plain_posts[mentions[at].letter] for at in plain}
    margin = max([margin, *(post + 1 if post >= 0 else -post for post in posts.values())])
    spots = [posts.get(at, each.number) for at, each in enumerate(mentions)]
    reach = max([1, *(abs(spots[one] - spots[other]) for one, other in links)])
    if margin and (far_links or hubs & posts.keys()):
        margin += reach  # The slabs next to the margin have edges to its places, or to its hubs.
    joins_ends = any(a in posts and (posts[a] < 0) != (posts[b] < 0) for a, b in links)
    count = Linear(length.slope, length.offset + beyond - lowest + 1)
    keys = dict.fromkeys((each.letter, each.kind == "plain") for each in mentions)
    ranks = {key: rank for rank, key in enumerate(keys)}

    def slabs(n: int) -> Slabs:
        pieces, total = chain.at(*(each.at(n) for each in numbers)), max(count.at(n), 1)
        hub_ranks = {pieces.vertex(pieces.mentions[at]): at for at in sorted(hubs, reverse=True)}
        # A vertex at an end may be missed by a mention that has far edges, so its place says so.
        far_ends = [set(pieces.instances(pieces.mentions[end])) for x in far_links for end in x]

        def cell(vertex: Vertex) -> Cell:
            if vertex in hub_ranks:
                return HUB, (hub_ranks[vertex],)
            letter, index = vertex
            slab = plain_posts[letter] if index is None else index - lowest
            return slab % total, (ranks[letter, index is None], *(vertex in x for x in far_ends))

        cells = list(map(cell, pieces.vertices()))
        return Slabs(total, chain.is_ring or joins_ends, reach, margin, cells)

    return Division(count, slabs, Form.DENSE if far_links else Form.HUBS if hubs else Form.STRIP)


def _check_indices(mentions: Sequence[Mention], slopes: Sequence[int], length: Linear) -> None:
    """Raise `NoSlabsError` unless the chain grows, and each index stays near i or near an end."""
    if length.slope <= 0:
        raise NoSlabsError("the number of its pieces must grow")
    for mention, slope in zip(mentions, slopes, strict=True):
        if slope and mention.moves:
            raise NoSlabsError(f"what is added to i in {mention.letter}[…] may not grow")
        if slope not in (0, length.slope):
            raise NoSlabsError(f"a fixed index of {mention.letter} lies at neither end")


def _hubs(mentions: Sequence[Mention], slopes: Sequence[int], links: _Links) -> set[int]:
    """Return the indices of all mentions of the fixed vertices that have a moving neighbor."""
    vertices = list(zip(mentions, slopes, strict=True))
    hubs = {
        vertices[hub]
        for link in links
        for hub, spoke in (link, link[::-1])
        if mentions[spoke].moves and not mentions[hub].moves
    }
    return {at for at, vertex in enumerate(vertices) if vertex in hubs}


def _plain_posts(
    mentions: Sequence[Mention], links: _Links, posts: dict[int, int]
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
