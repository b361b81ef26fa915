"""Which known name a person means by what they typed, and names that are not taken yet."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from itertools import count

from ..errors import InputError
from ..text import folded, listing, tr, translations


def spelled(name: str, known: Collection[str]) -> str | None:
    """The same name, or else the first that differs only in case, accents or spacing."""
    if name in known:
        return name
    key = folded(name)
    return next((other for other in known if folded(other) == key), None)


def respelled(name: str, known: Collection[str]) -> str:
    """As it is known, or else as it is."""
    found = spelled(name, known)
    return name if found is None else found


def known_name(
    name: str, known: Collection[str], table: str = "", former: Mapping[str, str] | None = None
) -> str:
    """Raises if there is none. `table` is the title of the table in which it was typed.

    `former` leads from names that are no longer known to those that took their place.
    """
    found = spelled(name, known)
    if found is None and former and (old := spelled(name, former)):
        found = spelled(former[old], known)
    if found is not None:
        return found
    values = {"name": name.strip(), "names": listing((other or "“”" for other in known), 20)}
    if table:
        text = tr("{table}: there is no “{name}”. Choose from: {names}.", table=table, **values)
        raise InputError(text)
    raise InputError(tr("There is no “{name}”. Choose from: {names}.", **values))


def known_names(
    text: str | None, known: Collection[str], former: Mapping[str, str] | None = None
) -> tuple[str, ...]:
    """Those in a list separated by semicolons or commas."""
    text = (text or "").strip()
    # A name may hold a comma.
    parts = [text] if spelled(text, known) else text.split(";" if ";" in text else ",")
    return tuple(known_name(part.strip(), known, former=former) for part in parts if part.strip())


def in_any_language(name: str, known: Collection[str]) -> str | None:
    """As `spelled`, but a name that the plugin made up may also be typed in another language."""

    def keys(text: str) -> set[str]:
        return set(map(folded, translations(folded(text).capitalize())))

    wanted = keys(name)
    return spelled(name, known) or next((other for other in known if wanted & keys(other)), None)


def split_names(text: str) -> tuple[str, ...]:
    """The names in a list that a user typed, such as "USA, USB"."""
    names = (" ".join(name.split()) for name in text.replace(";", ",").split(","))
    return tuple(name for name in names if name)


def unused_name(wanted: str, taken: Iterable[str], *, always_number: bool = False) -> str:
    keys = {folded(name) for name in taken}
    if not always_number and folded(wanted) not in keys:
        return wanted
    numbered = (f"{wanted} {at}" for at in count(1 if always_number else 2))
    return next(name for name in numbered if folded(name) not in keys)
