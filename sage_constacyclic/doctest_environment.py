"""The global names of doctests, for ``sage -t --environment=sage_constacyclic.doctest_environment``."""

try:
    from sage.all import *  # noqa: F403
except ImportError:
    from sage.all__sagemath_repl import *  # noqa: F403

    # isort: split
    from sage.all__sagemath_modules import *  # noqa: F403  (last, for its Integer and RealNumber)
