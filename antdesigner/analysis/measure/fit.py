"""The values of an antenna that best explain its measured impedance."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna, Coil
from ...design.antennas.wire import Wire
from ...design.errors import InputError
from ...design.inputs.numbers import percent, si
from ...physics.analyser import ANALYSER_OHMS, Unknown, solve
from ...physics.circuit import shunted
from ...physics.constants import LIGHT_SPEED, Array
from ..antennas.materials import self_resonance
from ..signal_path.field_to_ear import circuit_of
from .measurement import measured_impedance

# Our own errors against a full-wave solver: one standard deviation in reactance, and two in resistance.
_REACTANCE_DOUBT, _RESISTANCE_DOUBT = 0.015, 0.04


class Estimate(NamedTuple):
    """`spread` is two standard deviations, in the value's unit."""

    key: str
    label: str
    unit: str
    value: float
    spread: float
    settled: bool

    @property
    def text(self) -> str:
        value = si(self.value, self.unit) if self.unit else f"{self.value:.3g}"
        spread = si(self.spread, self.unit, 2) if self.unit else f"{self.spread:.2g}"
        return f"{self.label} {value}" + (f" ± {spread}" if self.settled else " (the data cannot settle this)")


class Fit(NamedTuple):
    """`misfit` is the median distance from model to measurement, over the measured impedance."""

    antenna: Antenna
    estimates: list[Estimate]
    misfit: float
    points: int
    warnings: list[str]

    @property
    def quality(self) -> str:
        return "good" if self.misfit < 0.05 else "fair" if self.misfit < 0.15 else "poor"

    @property
    def lines(self) -> list[str]:
        summary = f"A {self.quality} fit to {self.points} of the points: typically {percent(self.misfit)} off."
        return [summary, *(each.text for each in self.estimates), *self.warnings]


def fit(antenna: Antenna) -> Fit:
    """Fit the refined model to the antenna's own measurement."""
    frequency, measured = measured_impedance(antenna)
    if isinstance(antenna, Wire):
        highest = 0.35 * LIGHT_SPEED / antenna.feed_to_tip
    else:
        highest = 1.2 * self_resonance(circuit_of(antenna, "refined", frequency[:1]))
    # Further up, the model is less sure than the analyser.
    usable = frequency <= highest
    if not usable.any():
        raise InputError(
            f"The measurement starts at {si(frequency[0], 'Hz')}, too high for this antenna. "
            f"Measure below {si(highest, 'Hz')}."
        )
    frequency, measured = frequency[usable], measured[usable]
    if isinstance(antenna, Wire):
        fitted, estimates = _fit_wire(antenna, frequency, measured)
    else:
        assert isinstance(antenna, Coil)
        fitted, estimates = _fit_coil(antenna, frequency, measured)
    error = np.abs(circuit_of(fitted, "refined", frequency).terminal_impedance - measured)
    result = Fit(
        fitted, estimates, float(np.median(error / np.maximum(np.abs(measured), ANALYSER_OHMS))), len(frequency), []
    )
    if result.quality == "poor":
        result.warnings.append(
            "The model does not explain these data. Check the antenna's sizes and the analyser's calibration."
        )
        return result._replace(estimates=[each._replace(settled=False) for each in estimates])
    if np.mean(measured.real < 0) > 0.1:
        result.warnings.append("Many points read a negative resistance: the analyser is at its limit here.")
    return result


def _fit_wire(wire: Wire, frequency: Array, measured: Array) -> tuple[Antenna, list[Estimate]]:
    ground, buried = wire.ground, wire.ground.is_buried
    if buried:
        first = Unknown(math.log(ground.value("conductivity")), math.log(1.01e-5), math.log(9.9), 1e3)
    else:
        first = Unknown(math.log(max(ground.resistance, 1)), math.log(0.01), math.log(9e4), 1e3)
    permittivity = Unknown(math.log(ground.value("permittivity")), math.log(1.51), math.log(99), 0.5)
    # The stray capacitance, in pF, may dip below zero so that the search does not start against a wall.
    unknowns = [first, permittivity, Unknown(0, -5, 4999, 25), Unknown(0, -0.1, 0.1, _REACTANCE_DOUBT)]

    def built(loss: float, epsilon: float, stray: float) -> Wire:
        if buried:
            earth = ground.edited(("conductivity",), loss).edited(("permittivity",), epsilon)
        else:
            earth = replace(ground, kind="measured", resistance=loss)
        return replace(wire, ground=earth, stray_capacitance=stray)

    bare: dict[tuple[float, ...], Array] = {}

    def model(values: Array) -> Array:
        if (key := tuple(values[:2])) not in bare:
            bare[key] = circuit_of(
                built(math.exp(key[0]), math.exp(key[1]), 0), "refined", frequency
            ).terminal_impedance
        impedance = bare[key] + 1j * values[3] * np.minimum(bare[key].imag, 0)
        return shunted(impedance, values[2] * 1e-12, frequency)

    # Resistance rises and then falls again as soil gets poorer, so one start is not enough.
    starts = [first.start, *np.log([1e-3, 2e-2])] if buried else [first.start]
    values, spread = solve(model, unknowns, measured, starts)
    spread[:2] = [math.hypot(each, _RESISTANCE_DOUBT) for each in spread[:2]]
    found, stray = math.exp(values[0]), values[2] * 1e-12
    names = (
        ("conductivity_s_per_m", "Soil conductivity", "S/m")
        if buried
        else ("ground_resistance_ohm", "Ground resistance", "Ω")
    )
    estimates = [Estimate(*names, found, found * spread[0], spread[0] < 0.5)]
    if buried:
        estimates.append(
            Estimate(
                "permittivity",
                "Soil permittivity",
                "",
                math.exp(values[1]),
                math.exp(values[1]) * spread[1],
                spread[1] < 0.5,
            )
        )
    stray = stray if stray > 1e-14 else 0.0
    estimates.append(
        Estimate(
            "stray_capacitance_f",
            "Stray capacitance",
            "F",
            stray,
            spread[2] * 1e-12,
            spread[2] < max(20, values[2] / 2),
        )
    )
    return built(_tidy(found), _tidy(math.exp(values[1])), _tidy(stray)), estimates


def _fit_coil(coil: Coil, frequency: Array, measured: Array) -> tuple[Antenna, list[Estimate]]:
    plain = replace(coil, inductance_factor=1.0, extra_capacitance=0.0, extra_resistance=0.0)
    circuit = circuit_of(plain, "refined", frequency)
    inductance, own = float(np.median(circuit.inductance)), circuit.self_capacitance[0] * 1e12

    def model(values: Array) -> Array:
        series = circuit.resistance + values[2] + 1j * circuit.reactance * values[0]
        return shunted(series, values[1] * 1e-12, frequency)

    unknowns = [
        Unknown(1, 0.1, 10, 1e3),
        Unknown(own, max(own - 999, 0.01), own + 999, 50),
        Unknown(0, 0, 9999, 1e4),
    ]
    values, spread = solve(model, unknowns, measured, [1, 0.5, 2])
    extra = float(values[2]) if values[2] > 1e-4 else 0.0
    fitted = replace(
        coil,
        inductance_factor=_tidy(values[0]),
        extra_capacitance=_tidy((values[1] - own) * 1e-12),
        extra_resistance=_tidy(extra),
    )
    return fitted, [
        Estimate(
            "inductance_h",
            "Inductance",
            "H",
            values[0] * inductance,
            spread[0] * inductance,
            spread[0] < 0.1 * values[0],
        ),
        Estimate(
            "self_capacitance_f",
            "Self-capacitance",
            "F",
            values[1] * 1e-12,
            spread[1] * 1e-12,
            spread[1] < max(2, values[1] / 2),
        ),
        Estimate(
            "extra_resistance_ohm",
            "Extra loss",
            "Ω",
            extra,
            spread[2],
            spread[2] < (extra + np.median(circuit.resistance)) / 2,
        ),
    ]


def _tidy(value: float) -> float:
    return float(f"{value:.4g}")
