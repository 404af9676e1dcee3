"""The catalogues of parts and materials that ship with the program."""

import tomllib
from typing import Any, NamedTuple

from .resources import resource


class Entry(NamedTuple):
    """`aliases` are other names for the same thing. An entry that is not `in_menu` can still be named in a file.

    A `menu_label` stands in a form for a label that is too long for it.
    """

    label: str
    source: str
    values: dict[str, Any]
    aliases: tuple[str, ...] = ()
    in_menu: bool = True
    menu_label: str = ""


def _catalogue(name: str) -> dict[str, Entry]:
    tables = tomllib.loads((resource("catalogues") / f"{name}.toml").read_text(encoding="utf-8"))
    entries: dict[str, Entry] = {}
    for key, table in tables.items():
        # An entry that is `like` an earlier one has its source and values, except those that it gives itself.
        if "like" in table:
            original = entries[table.pop("like")]
            table = {"source": original.source} | original.values | table
        label = table.pop("label")
        source = table.pop("source")
        aliases = tuple(table.pop("aliases", ()))
        in_menu = table.pop("in_menu", True)
        menu_label = table.pop("menu_label", "")
        entries[key] = Entry(label, source, values=table, aliases=aliases, in_menu=in_menu, menu_label=menu_label)
    return entries


SOILS = _catalogue("soils")
COVERINGS = _catalogue("coverings")
SURROUNDINGS = _catalogue("surroundings")
METALS = _catalogue("metals")
FERRITES = _catalogue("ferrites")
FORMERS = _catalogue("formers")
TRANSFORMERS = _catalogue("transformers")
SETS = _catalogue("sets")
DIODES = _catalogue("diodes")
PHONES = _catalogue("phones")
