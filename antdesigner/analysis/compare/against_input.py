"""Curves of any result against any one input."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from ...design.errors import InputError
from ...design.inputs.declarations import Choice, Flag, Input, Preset, Quantity
from ...design.inputs.record import KeyPath, Record
from ...design.model import Design
from ...physics.pacing import checkpoint
from ..improve.windings import kept_buildable
from ..signal_path.field_to_ear import model_limits, performance_of
from ..signal_path.loudness import scale_of
from .curves import Curves, Measure, where_off_tune, with_set_if_needed

_VALUES_TRIED = 25
OWN_PART = "your own"


class Variable(NamedTuple):
    """An input that can be varied. Its path starts with "antenna", "signal" or "receiver".

    `value` is the design's own, which is `OWN_PART` where the user's figures stand in place of a named part.
    """

    path: KeyPath
    label: str
    declared: Input
    value: Any


def variables(design: Design, index: int) -> list[Variable]:
    """Every input of that antenna, the set and the signal that can be varied."""
    inputs = list(_variables_in("antenna", design.antennas[index]))
    if design.receiver is not None:
        inputs += _variables_in("receiver", design.receiver)
    inputs += _variables_in("signal", design.signal)

    def order(variable: Variable) -> tuple[bool, bool]:
        """The antenna's sizes come first, then the other main inputs, and then the rare ones."""
        is_optional = not variable.declared.required
        is_rare = bool(variable.declared.group)
        return is_optional, is_rare

    return sorted(inputs, key=order)


def _variables_in(root: str, record: Record) -> Iterator[Variable]:
    for path, holder, declared in record.walk():
        if not isinstance(declared, Quantity | Choice | Flag) or not record.uses(path) or path == ("is_wound",):
            continue
        whole_path = (root, *path)
        *_, holder_key, key = whole_path
        heading = holder_key.replace("receiver", "set").title()
        is_own_part = isinstance(declared, Preset) and not holder.is_as_named(key)
        value = OWN_PART if is_own_part else holder.value(key)
        yield Variable(whole_path, f"{heading}: {declared.label}", declared, value)


def against_input(design: Design, index: int, variable: Variable, measure: Measure) -> Curves:
    """Only the chosen antenna's input is varied; the others are level lines to compare with.

    Values that cannot be built are left out, and so are loads of another kind.
    For a choice, `x` holds the options.
    """
    kept: dict[Any, Design] = {}
    # Each has a row for each value that is kept, with a column for each antenna.
    measured = []
    off_tune = []
    for value in _values(variable):
        checkpoint()
        with suppress(InputError):
            edited = design if value == variable.value else _edited(design, index, variable.path, value)
            if scale_of(edited.receiver) != scale_of(design.receiver):
                continue
            changed = with_set_if_needed(edited, measure)
            measured.append(measure.of(performance_of(changed, changed.antennas)))
            off_tune.append(where_off_tune(changed, changed.signal.frequency))
            kept[value] = changed

    def has_warning(antenna: int, x: float) -> bool:
        there = kept.get(x, design)
        return bool(model_limits(there.antennas[antenna], there.model, there.signal.frequency))

    return Curves(
        x=np.array(list(kept)),
        lines=list(np.transpose(measured)),
        has_warning=has_warning,
        off_tune=list(np.transpose(off_tune)),
    )


def _values(variable: Variable) -> list[Any]:
    """The values to try, the design's own among them."""
    declared = variable.declared
    if isinstance(declared, Choice):
        return list(dict.fromkeys([*declared.offered, variable.value]))
    if not isinstance(declared, Quantity):
        return [False, True]
    low, high = declared.usual
    values = np.geomspace(low, high, _VALUES_TRIED) if declared.logarithmic else np.linspace(low, high, _VALUES_TRIED)
    if variable.value is not None:
        values = np.append(values, variable.value)
    if declared.whole:
        values = values.round()
    return np.unique(values).tolist()


def _edited(design: Design, index: int, path: KeyPath, value: Any) -> Design:
    root, *within = path
    if root == "antenna":
        antenna = design.antennas[index].edited(tuple(within), value)
        return design.with_antenna(index, antenna)
    return kept_buildable(design, design.edited(path, value))
