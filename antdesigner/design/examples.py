"""The examples: each one's question, the view that answers it, and its design in the user's units."""

import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any

from .file.reader import load
from .inputs.catalogue import examples
from .inputs.record import AnyRecord
from .inputs.resources import resource
from .inputs.rounding import in_round_feet, round_in_feet
from .model import Design
from .signal import DISTANCE_INPUT

Table = Mapping[str, Any]


@dataclass(frozen=True, kw_only=True)
class Example:
    """`against` is the label of the input that the Vary view opens on. An `exact` example is never rounded.

    `title` is the question as the file has it. `metric` and `imperial` hold what differs from the file in those units.
    """

    path: Path
    title: str
    hint: str
    view: str
    against: str = ""
    exact: bool = False
    metric: Table = field(default_factory=dict, compare=False)
    imperial: Table = field(default_factory=dict, compare=False)

    def question(self, imperial: bool) -> str:
        return str(self.differences(imperial).get("question", self.title))

    def differences(self, imperial: bool) -> Table:
        return self.imperial if imperial else self.metric


@cache
def _by_file_name() -> dict[str, Example]:
    tables = tomllib.loads(resource("examples.toml").read_text(encoding="utf-8"))
    found = {}
    for title, path in examples().items():
        # The number in front of a file's name is only its place in the menu.
        _, _, name = path.stem.partition("-")
        found[path.name] = Example(path=path, title=title, **tables[name])
    return found


def example_at(path: Path) -> Example:
    """The path is one that `examples` gave."""
    return _by_file_name()[path.name]


def example_design(example: Example, imperial: bool) -> Design:
    """With sizes that are round in the user's units."""
    design = load(example.path)
    if imperial and not example.exact:
        design = _in_round_feet(design)
    differences = example.differences(imperial)
    antennas = list(design.antennas)
    for index, table in enumerate(differences.get("antennas", ())):
        antennas[index] = _given(antennas[index], table)
    return replace(
        design,
        signal=_given(design.signal, differences.get("signal", {})),
        antennas=tuple(antennas),
        _text=design._text.replace(example.title, example.question(imperial), 1),
    )


def _in_round_feet(design: Design) -> Design:
    listed = [each._replace(distance_m=round_in_feet(DISTANCE_INPUT, each.distance_m)) for each in design.stations.list]
    return replace(
        in_round_feet(design),
        antennas=tuple(in_round_feet(each) for each in design.antennas),
        stations=replace(design.stations, list=tuple(listed)),
    )


def _given(record: AnyRecord, table: Table) -> AnyRecord:
    """With the keys of a table, written as in a design file."""
    changes = {}
    for key, raw in table.items():
        is_part = key in record.parts()
        changes[key] = _given(getattr(record, key), raw) if is_part else record.inputs()[key].read(raw)
    return replace(record, **changes)
