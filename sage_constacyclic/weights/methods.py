"""The weight functions as methods, for subclasses of Sage's ``LinearCode``."""

from __future__ import annotations

from typing import Any

from . import distance, light


class WeightMethods:
    """Mixin that comes before ``LinearCode``, and replaces what that would ask of GAP."""

    def minimum_distance(self, algorithm: str | None = None, **options: Any) -> Any:
        r"""
        Return the proved minimum distance. The zero code has distance `n + 1`.

        INPUT:

        - ``algorithm`` -- accepted for code written for ``LinearCode``; the answer is the same whatever it names
        - ``options`` -- ``threads``, ``memory``, ``progress``, ``time_limit``, ``checkpoint``, ``client`` and
          ``plan_variant``; see :func:`~sage_constacyclic.minimum_distance`

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: ConstacyclicCode(GF(4), 109, defining_set=[1, 3]).minimum_distance()  # long time
            16
            sage: ConstacyclicCode(GF(3), 145, defining_set=[0, 1]).minimum_distance()
            10
        """
        if algorithm not in (None, "gap", "guava"):
            raise ValueError(f"the algorithm must be None, 'gap' or 'guava', not {algorithm!r}")
        return distance.minimum_distance(self, **options)

    def minimum_weight_codeword(self, **options: Any) -> Any:
        r"""
        Return a nonzero word of least weight. The options are those of :meth:`minimum_distance`.

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: ConstacyclicCode(GF(3), 11, defining_set=[1]).minimum_weight_codeword().hamming_weight()
            5
        """
        return distance.minimum_weight_codeword(self, **options)

    def _minimum_weight_codeword(self, algorithm: str | None = None) -> Any:
        return self.minimum_weight_codeword()

    def minimum_distance_bounds(self, time_limit: float = 10, **options: Any) -> tuple[Any, Any]:
        r"""
        Return a proved lower bound on the distance and the weight of a word found, within ``time_limit`` seconds.

        A later call goes on from these bounds. The options are those of :meth:`minimum_distance`.

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: ConstacyclicCode(GF(2), 47, defining_set=[1]).minimum_distance_bounds(time_limit=30)
            (11, 11)
        """
        return distance.minimum_distance_bounds(self, time_limit, **options)

    def has_distance_at_least(self, bound: int, **options: Any) -> bool:
        r"""
        Tell, with proof, whether the distance is at least ``bound``. The options are those of :meth:`minimum_distance`.

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: ConstacyclicCode(GF(4), 109, defining_set=[1, 3]).has_distance_at_least(12)
            True
        """
        return distance.has_distance_at_least(self, bound, **options)

    def minimum_weight_outside(self, subcode: Any, **options: Any) -> Any:
        r"""
        Return the least weight of a word not in ``subcode``. The options are those of :meth:`minimum_distance`.

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: C = ConstacyclicCode(GF(2), 23, defining_set=[1])
            sage: C.minimum_weight_outside(C.dual_code())
            7
        """
        return distance.minimum_weight_outside(self, subcode, **options)

    def partial_weight_distribution(self, weight: int, **options: Any) -> list[Any]:
        r"""
        Return the exact list `A_0, \ldots, A_w` up to ``weight``. The options are those of :meth:`minimum_distance`.

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: ConstacyclicCode(GF(4), 39, GF(4).gen(), defining_set=[10, 19]).partial_weight_distribution(7)
            [1, 0, 0, 0, 0, 0, 0, 1053]
        """
        return light.partial_weight_distribution(self, weight, **options)

    def light_words(self, weight: int, orbits: bool = False, **options: Any) -> list[Any]:
        r"""
        Return the nonzero words up to ``weight``: all, or with ``orbits`` one for each orbit under scalars and shifts.

        The options are those of :meth:`minimum_distance`.

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: C = ConstacyclicCode(GF(2), 23, defining_set=[1])
            sage: len(C.light_words(7)), len(C.light_words(7, orbits=True))
            (253, 11)
        """
        return light.light_words(self, weight, orbits, **options)
