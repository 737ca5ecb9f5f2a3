"""A totalizer: a binary tree of SAT clauses that counts how many classes are in use.

`refutation.py` builds a subtree for each unsatisfiable core that it finds. Every clause says that
at least i true variables on the left and j on the right make at least i + j. The correct counts
satisfy all such clauses, and leaving some out can never make a formula unsatisfiable. The clauses
for counts below a node's `least` are left out, since those counts never occur.
"""

from collections.abc import Callable, Iterator, Sequence


class CounterNode:
    """A node of the totalizer, which counts `size` variables. `parts` is None at a leaf."""

    def __init__(self, size: int, parts: tuple["CounterNode", "CounterNode"] | None = None) -> None:
        self.size, self.parts = size, parts
        self.least: int = sum(part.least for part in parts or ())
        """A proved lower bound on how many of the variables are true."""
        self.outputs: dict[int, int] = {}
        """For each count, a variable that must be true when at least that many are true."""

    @classmethod
    def of(cls, variable: int) -> "CounterNode":
        """Return a leaf that counts one variable."""
        node = cls(1)
        node.outputs[1] = variable
        return node

    @classmethod
    def joining(cls, nodes: Sequence["CounterNode"]) -> "CounterNode":
        """Return the root of a tree over these nodes. Pairing small ones first saves clauses."""
        queue = sorted(nodes, key=lambda each: each.size)
        while len(queue) > 1:
            pairs = zip(queue[0::2], queue[1::2], strict=False)
            odd = queue[-1:] if len(queue) % 2 else []
            queue = [*(cls(a.size + b.size, (a, b)) for a, b in pairs), *odd]
        return queue[0]

    def splits(self, count: int) -> Iterator[list[tuple["CounterNode", int]]]:
        """Yield each way to split `count` between the two children, as (child, share) pairs.

        A child whose share is 0 is left out.
        """
        assert self.parts
        left, right = self.parts
        for share in range(
            max(left.least, count - right.size), min(left.size, count - right.least) + 1
        ):
            yield [(part, n) for part, n in ((left, share), (right, count - share)) if n]


class Totalizer:
    """A source of counter variables and their clauses. `top` is the highest variable in use."""

    def __init__(self, top: int, add_clause: Callable[[list[int]], None]) -> None:
        self.top, self._add_clause = top, add_clause

    def new_variable(self) -> int:
        self.top += 1
        return self.top

    def at_least(self, node: CounterNode, count: int) -> int:
        """Return a variable that must be true when at least `count` of the node's variables are.

        The clauses that force this are added, unless they exist already.
        """
        waiting: list[tuple[CounterNode, int]] = []

        def output(node: CounterNode, count: int) -> int:
            if count not in node.outputs:
                node.outputs[count] = self.new_variable()
                waiting.append((node, count))
            return node.outputs[count]

        wanted = output(node, count)
        while waiting:
            whole, total = waiting.pop()
            for split in whole.splits(total) if whole.parts else ():
                self._add_clause([*(-output(*each) for each in split), whole.outputs[total]])
        return wanted
