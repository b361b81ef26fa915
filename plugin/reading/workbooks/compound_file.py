"""The streams of a Microsoft compound file, the container of Excel 5 to 2003 ([MS-CFB])."""

from __future__ import annotations

from collections.abc import Sequence
from struct import unpack_from

_LAST_SECTOR = 0xFFFFFFFA
_ENTRY_BYTES = 128
_STREAM = 2


def read_stream(content: bytes, names: Sequence[str]) -> bytes | None:
    """The first that the file has of these, which are in lower case."""
    size, small_size = (1 << shift for shift in unpack_from("<HH", content, 30))
    directory_start, _, cutoff, small_start, _, more, more_count = unpack_from("<7I", content, 48)
    body = content[size:]
    table_sectors = _numbers(content[76:512])
    for _ in range(min(more_count, len(body) // size)):
        *listed, more = _numbers(body[more * size : (more + 1) * size])
        table_sectors += listed
    table = _numbers(b"".join(body[at * size : (at + 1) * size] for at in table_sectors))
    directory = _chain(body, size, table, directory_start)
    entries = {
        directory[at : at + 64].decode("utf-16-le", "replace").partition("\0")[0].lower(): at
        for at in reversed(range(0, len(directory), _ENTRY_BYTES))
        if directory[at + 66] == _STREAM
    }
    entry = next((entries[name] for name in names if name in entries), None)
    if entry is None:
        return None
    start, length = unpack_from("<II", directory, entry + 116)
    if length < cutoff:  # small streams lie within the root's, in smaller sectors
        small_table = _numbers(_chain(body, size, table, small_start))
        body = _chain(body, size, table, unpack_from("<I", directory, 116)[0])
        size, table = small_size, small_table
    stream = _chain(body, size, table, start)
    if len(stream) < length:
        raise EOFError
    return stream[:length]


def _numbers(content: bytes) -> list[int]:
    return list(unpack_from(f"<{len(content) // 4}I", content))


def _chain(body: bytes, size: int, following: Sequence[int], sector: int) -> bytes:
    parts: list[bytes] = []
    while sector < _LAST_SECTOR and len(parts) < len(following):
        parts.append(body[sector * size : (sector + 1) * size])
        sector = following[sector]
    return b"".join(parts)
