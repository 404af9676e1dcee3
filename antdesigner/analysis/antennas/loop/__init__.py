"""Loops on a frame."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ....design.antennas.loop import Loop
from ....design.errors import InputError
from ....physics.circuit import Circuit, coil_circuit
from ....physics.coil.frame import inductance_and_self_capacitance, loop_circuit
from ....physics.coil.rings import Rings
from ....physics.constants import LIGHT_SPEED, Array
from ....physics.propagation.arrival import Arrival
from ....physics.receiver.resonance import resonant_frequency
from ...changes import ChangeToTry
from ...findings import Concern, Finding, finding
from ..coils import CoilKind
from ..home import Sizes
from ..materials import FAIR_LOSS_TANGENT, MUCH_LESS, conductor_of, metal_limits, textbook_resistance
from .winding import CLOSEST_TURNS, DEEPEST_BOX, SPARE_FOR_LEADS, winding_of

# In wire diameters. The textbook leaves out the proximity effect, which counts at any less.
_TEXTBOOK_SPACING = 5


class LoopKind(CoilKind[Loop]):
    def circuit(self, frequencies: Array, *, textbook: bool = False, arrival: Arrival | None = None) -> Circuit:
        loop = self.antenna
        winding = winding_of(loop)
        if textbook:
            ideal = _textbook_circuit(loop, frequencies)
        else:
            ideal = loop_circuit(winding, conductor_of(loop), frequencies)
        # For its taps, it counts as round turns of the same length.
        rings = Rings(
            radius=winding.wire_length / (2 * np.pi * winding.turns),
            pitch=max(loop.pitch, loop.outer_diameter),
            wire_radius=winding.wire_radius,
            turns=winding.turns,
        )
        return self._as_built(ideal, rings, arrival)

    def limits(self, frequency: float, *, textbook: bool) -> Iterator[Finding]:
        yield from metal_limits(self.antenna, frequency, textbook)
        if textbook:
            yield from _textbook_limits(self.antenna, frequency)
        else:
            yield from _refined_limits(self.antenna, frequency)

    def sizes(self) -> Sizes:
        loop = self.antenna
        return Sizes(
            largest_frame=max(loop.width, loop.tallness),
            wire_length=winding_of(loop).wire_length + SPARE_FOR_LEADS,
            wire_diameter=loop.outer_diameter,
        )

    def attainable_shares(self, frequency: float) -> dict[str, float]:
        return {"frame": 0.0}

    def changes_to_try(self, imperial: bool) -> Iterator[ChangeToTry]:
        loop = self.antenna
        yield ChangeToTry([_enlarged(loop, 1.5), _enlarged(loop, 1.25)], keep_tuning=True)
        wider_pitch = 2 * loop.pitch
        if loop.turns > 1 and wider_pitch * loop.turns <= DEEPEST_BOX * loop.width:
            yield ChangeToTry([{"pitch": wider_pitch}], keep_tuning=True)
        if loop.winding == "spiral":
            yield ChangeToTry([{"winding": "box"}], keep_tuning=True)
        if loop.value("loss_tangent") > FAIR_LOSS_TANGENT:
            yield ChangeToTry([{"frame": "polypropylene", "loss_tangent": None}])
        yield from self._conductor_changes(imperial)

    def spread_out(self) -> Iterator[Loop]:
        for factor in 1.05, 1.1, 1.25, 1.5, 2, 2.5, 3, 4:
            with suppress(InputError):
                yield replace(self.antenna, pitch=round(self.antenna.pitch * factor, 6))


def _textbook_circuit(loop: Loop, frequencies: Array) -> Circuit:
    """The paper gives no inductance, and a receiver needs one, so that alone is the refined model's."""
    winding = winding_of(loop)
    inductance, self_capacitance = inductance_and_self_capacitance(winding)
    reactance = 2 * np.pi * frequencies * inductance
    wire = textbook_resistance(loop, winding.wire_length, frequencies)
    return coil_circuit(frequencies, winding.turns_area, reactance, wire=wire, self_capacitance=self_capacitance)


def _textbook_limits(loop: Loop, frequency: float) -> Iterator[Finding]:
    if loop.shape != "square" or loop.winding != "box":
        yield finding(Concern.NOT_SQUARE_BOX)
    quarter_wave = LIGHT_SPEED / frequency / 4
    if winding_of(loop).wire_length > MUCH_LESS * quarter_wave:
        yield finding(Concern.LOOP_NOT_SMALL, quarter_wave)
    if _spacing(loop) < _TEXTBOOK_SPACING * (1 - 1e-9):
        yield finding(Concern.TURNS_CLOSE)


def _refined_limits(loop: Loop, frequency: float) -> Iterator[Finding]:
    inductance, self_capacitance = inductance_and_self_capacitance(winding_of(loop))
    resonance = resonant_frequency(inductance, self_capacitance)
    if frequency > resonance:
        yield finding(Concern.ABOVE_SELF_RESONANCE, resonance)
    elif frequency > 0.7 * resonance:
        yield finding(Concern.NEAR_SELF_RESONANCE, resonance)
    if _spacing(loop) < CLOSEST_TURNS:
        yield finding(Concern.TURNS_TOUCH)


def _spacing(loop: Loop) -> float:
    """From one turn to the next, in wire diameters."""
    return loop.pitch / loop.outer_diameter if loop.turns > 1 else np.inf


def _enlarged(loop: Loop, factor: float) -> dict[str, float]:
    sides = [key for key in ("width", "height") if loop.matters(key)]
    return {key: round(factor * getattr(loop, key), 6) for key in sides}
