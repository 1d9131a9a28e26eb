"""numba's cache on disk, made to survive damage: a bad file is compiled and written again.

numba trusts what it reads there. A file that was cut short stops every later run, and one with a
hole in its machine code can crash it.
"""

import hashlib
import importlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from numba.core import caching

_SEAL_BYTES = hashlib.sha256().digest_size


class _SealedFiles(caching.IndexDataCacheFile):
    """Each file ends with a checksum. pickle stops before it, so plain numba reads them too."""

    def _dump(self, contents: object) -> bytes:
        data: bytes = super()._dump(contents)
        return data + hashlib.sha256(data).digest()

    def _load_data(self, name: str) -> Any:
        sealed = Path(self._data_path(name)).read_bytes()
        if hashlib.sha256(sealed[:-_SEAL_BYTES]).digest() != sealed[-_SEAL_BYTES:]:
            return None
        return super()._load_data(name)

    def _load_index(self) -> Any:
        with suppress(Exception):  # damaged bytes can make pickle raise anything
            return super()._load_index()
        return {}

    def save(self, key: object, data: object) -> None:
        with suppress(OSError):  # on a full disk, the next run compiles again
            super().save(key, data)


@contextmanager
def sealed_cache() -> Iterator[None]:
    """For functions that are defined in the block. A user's own keep numba's plain cache."""
    module: Any = caching
    plain, module.IndexDataCacheFile = module.IndexDataCacheFile, _SealedFiles
    try:
        yield
    finally:
        module.IndexDataCacheFile = plain


with sealed_cache():
    importlib.import_module("galois")  # it loads compiled functions of its own as it is imported
