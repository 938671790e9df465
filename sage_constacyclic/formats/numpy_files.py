"""numpy's ``.npy`` and ``.npz`` files, and scipy's sparse ``.npz``. Nothing is ever unpickled."""

import io
import lzma
import zipfile
import zlib
from math import prod
from tokenize import TokenError
from typing import Any

import numpy as np

from ..algebra.user_matrices import check_size
from .parsed import ReadError

_MOST_ARRAYS = 16
_FAULTS = (
    ValueError,
    OSError,
    EOFError,
    KeyError,
    TypeError,
    IndexError,
    RuntimeError,
    SyntaxError,
    OverflowError,
    zipfile.BadZipFile,
    zlib.error,
    lzma.LZMAError,
    TokenError,
)


def is_numpy(data: bytes) -> bool:
    """Tell whether a file starts like one of these."""
    return data.startswith((b"\x93NUMPY", b"PK\3\4"))


def read_arrays(data: bytes) -> dict[str, np.ndarray]:
    """Return the arrays by their names; a sparse matrix comes as one dense array."""
    try:
        if data.startswith(b"\x93"):
            return {"": _array(io.BytesIO(data))}
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            names = archive.namelist()
            if len(names) > _MOST_ARRAYS or not all(name.endswith(".npy") for name in names):
                raise ValueError("it holds other files")
            arrays = {name[:-4]: _array(archive.open(name)) for name in names}
        return {"": _dense(data, arrays)} if {"format", "shape", "data"} <= set(arrays) else arrays
    except _FAULTS as error:
        raise ReadError(
            f"it is not a text file, and no .npy or .npz file that can be read: {error}"
        ) from None


def _array(file: Any) -> np.ndarray:
    is_first_version = np.lib.format.read_magic(file) == (1, 0)
    shape, _, kind = (
        np.lib.format.read_array_header_1_0 if is_first_version else np.lib.format.read_array_header_2_0
    )(file)
    if kind.kind not in "biufSU" or kind.itemsize > 32:
        raise ValueError(f"it holds {kind}, and no numbers; pickled objects are never loaded")
    check_size(1, prod(shape), "an array")
    file.seek(0)
    return np.lib.format.read_array(file, allow_pickle=False)


def _dense(data: bytes, arrays: dict[str, np.ndarray]) -> np.ndarray:
    try:
        from scipy.sparse import load_npz
    except ImportError:
        raise ValueError("a sparse matrix needs scipy") from None
    height, width = map(int, arrays["shape"])
    check_size(height, width, "the matrix")
    sparse = load_npz(io.BytesIO(data))
    if sparse.format in ("csr", "csc", "bsr"):
        sparse.check_format(full_check=True)
    return sparse.toarray()


def write_numpy(rows: np.ndarray, compressed: bool) -> bytes:
    """Return a ``.npy`` file, or a ``.npz`` file with one array."""
    file = io.BytesIO()
    (np.savez_compressed if compressed else np.save)(file, rows)
    return file.getvalue()
