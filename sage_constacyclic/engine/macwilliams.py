r"""
Weight distributions that follow from identities, in exact integers

The dual of a code with `A_i` words of weight `i` has `\sum_i A_i K_j(i) / \sum_i A_i` words of weight `j`,
where the Krawtchouk polynomial `K_j(i)` is the coefficient of `z^j` in `(1 - z)^i (1 + (q - 1)z)^{n - i}`.
"""

from math import log2

_STEP_SECONDS, _BIT_SECONDS = 4e-7, 2.5e-10  # of one step of a recurrence


def dual_distribution(counts: list[int], q: int) -> list[int]:
    r"""
    Return the weight distribution of the dual of a linear code over `GF(q)` with the distribution ``counts``.

    EXAMPLES::

        sage: from sage_constacyclic.engine.macwilliams import dual_distribution
        sage: dual_distribution([1, 0, 0, 0, 7, 0, 0, 0], 2)
        [1, 0, 0, 7, 7, 0, 0, 1]
        sage: dual_distribution([1, 2, 0], 2)
        Traceback (most recent call last):
        ...
        ArithmeticError: these numbers are not the weight distribution of a linear code
    """
    n, size = len(counts) - 1, sum(counts)
    weights = [i for i, count in enumerate(counts) if count]
    before, terms = [0] * len(weights), [counts[i] for i in weights]  # A_i K_{j-1}(i) and A_i K_j(i)
    dual = []
    for j in range(n + 1):
        count, remainder = divmod(sum(terms), size)
        if remainder or count < 0:
            raise ArithmeticError("these numbers are not the weight distribution of a linear code")
        dual.append(count)
        slope, back = (q - 1) * (n - j) + j, (q - 1) * (n - j + 1)
        triples = zip(weights, terms, before, strict=True)
        before, terms = terms, [((slope - q * i) * term - back * old) // (j + 1) for i, term, old in triples]
    return dual


def transform_seconds(q: int, length: int, dimension: int) -> float:
    r"""
    Return the estimated time of :func:`dual_distribution` for a code with these parameters.

    EXAMPLES::

        sage: from sage_constacyclic.engine.macwilliams import transform_seconds
        sage: transform_seconds(3, 145, 29) < 0.1
        True
    """
    spread = 2 * (dimension * log2(q) * length / q) ** 0.5  # of the weights of a random code
    weights = min(length, spread + 2, q ** min(dimension, 64))
    return length * weights * (_STEP_SECONDS + _BIT_SECONDS * length * log2(q))


def mds_distribution(q: int, length: int, dimension: int) -> list[int]:
    r"""
    Return the weight distribution that all codes with `d = n - k + 1` share, the zero code and the full space
    too.

    With `w \ge d` given coordinates as their support there are `(q - 1) S_w` words, where `S_d = 1` and
    `S_{w+1} = (q - 1) S_w + (-1)^{w+1-d} \binom{w - 1}{d - 2}`.

    EXAMPLES::

        sage: from sage_constacyclic.engine.macwilliams import mds_distribution
        sage: mds_distribution(4, 6, 3)
        [1, 0, 0, 0, 45, 0, 18]
    """
    distance = length - dimension + 1
    counts, supports, words, correction = [1], 1, 0, 1
    for w in range(1, length + 1):
        supports = supports * (length - w + 1) // w
        if w >= distance:
            words = (q - 1) * words + correction
            correction = -correction * (w - 1) // (w - distance + 1)
        counts.append(supports * (q - 1) * words)
    return counts
