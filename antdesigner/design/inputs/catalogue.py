"""The data that ships with the program: catalogues of parts, and example designs."""

import tomllib
from pathlib import Path
from typing import Any, NamedTuple

from .resources import resource


class Entry(NamedTuple):
    label: str
    source: str
    values: dict[str, Any]


def _catalogue(name: str) -> dict[str, Entry]:
    tables = tomllib.loads((resource("catalogues") / f"{name}.toml").read_text(encoding="utf-8"))
    return {key: Entry(table.pop("label"), table.pop("source"), table) for key, table in tables.items()}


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


def examples() -> dict[str, Path]:
    """Each example by its title, which is the comment on its first line."""
    paths = sorted(resource("examples").glob("*.antdesign"))
    return {path.read_text(encoding="utf-8").splitlines()[0].lstrip("# "): path for path in paths}
