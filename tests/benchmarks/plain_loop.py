"""The baseline for the solver: Algorithm 1 as a tight loop of plain Python."""

import sys


def algorithm_1(word):
    n = len(word) + 1
    arcs = " " + word + "    "
    colors = [0] * n
    count, alpha, shared = 1, False, 0
    before, left, right = " ", " ", arcs[1]
    for i, after in enumerate(arcs[2 : n + 2]):
        if left == ">" or right == "<":
            if (left == ">" and before != "<") or (right == "<" and after != ">") or alpha:
                colors[i] = count
                count += 1
                alpha = False
            elif shared:
                colors[i] = shared
                alpha = True
            else:
                colors[i] = shared = count
                count += 1
                short = right == "<" and after == ">" and arcs[i + 3 : i + 5] != "<>"
                alpha = not (short or n == 6)
        before, left, right = left, right, after
    return count, colors


if __name__ == "__main__":
    sys.stdout.write("".join([f"{algorithm_1(line.strip())[0]}\n" for line in sys.stdin]))
