"""The examples: each one's question, the view that answers it, and its design in the user's units."""

import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any

from .file.reader import load
from .inputs.record import AnyRecord
from .inputs.resources import resource
from .inputs.rounding import in_round_feet, round_in_feet
from .model import Design
from .signal import DISTANCE_INPUT

Table = Mapping[str, Any]


@dataclass(frozen=True, kw_only=True)
class Example:
    """`against` is the label of the input that the Vary view opens on. An `exact` example is never rounded.

    `title` is the question in the file's own units. `metric` and `imperial` hold what differs from the file in those.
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
    """The examples in the menu's order, each from its table in `examples.toml`."""
    tables = tomllib.loads(resource("examples.toml").read_text(encoding="utf-8"))
    by_file_name = {}
    for path in sorted(resource("examples").glob("*.antdesign")):
        # The number in front of a file's name is only its place in the menu.
        _, _, name = path.stem.partition("-")
        table = tables[name]
        title = table.pop("question")
        by_file_name[path.name] = Example(path=path, title=title, **table)
    return by_file_name


def examples() -> dict[str, Path]:
    """Each example's design file, by the question that it answers."""
    return {example.title: example.path for example in _by_file_name().values()}


def example_at(path: Path) -> Example:
    """The example whose design file is at `path`, which must be one that `examples` gave."""
    return _by_file_name()[path.name]


def example_design(example: Example, imperial: bool) -> Design:
    """The example's design, with sizes that are round in the user's units."""
    design = load(example.path)
    if imperial and not example.exact:
        design = _in_round_feet(design)
    differences = example.differences(imperial)
    antennas = list(design.antennas)
    for index, table in enumerate(differences.get("antennas", ())):
        antennas[index] = _with_table(antennas[index], table)
    signal = _with_table(design.signal, differences.get("signal", {}))
    # A save keeps the file's comments, so the one that repeats the question must be in the user's units too.
    text = design._text.replace(example.title, example.question(imperial), 1)
    return replace(design, signal=signal, antennas=tuple(antennas), _text=text)


def _in_round_feet(design: Design) -> Design:
    listed = [each._replace(distance_m=round_in_feet(DISTANCE_INPUT, each.distance_m)) for each in design.stations.list]
    return replace(
        in_round_feet(design),
        antennas=tuple(in_round_feet(each) for each in design.antennas),
        stations=replace(design.stations, list=tuple(listed)),
    )


def _with_table(record: AnyRecord, table: Table) -> AnyRecord:
    """A copy of the record with the table's values, which are written as in a design file."""
    changes = {}
    for key, raw in table.items():
        if key in record.parts():
            changes[key] = _with_table(getattr(record, key), raw)
        else:
            changes[key] = record.inputs()[key].read(raw)
    return replace(record, **changes)
