"""The loudest settings of a network's knobs, and of the taps and the gap that were left open.

The main capacitor is set in closed form. The rest are searched, as shares of their ranges: on a grid, and then on
smaller and smaller ones round the best points so far.
"""

import math
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from ..constants import Array, decibels
from ..pacing import checkpoint
from .detector import Detector
from .network import Network, Settings, Thevenin, Tunable, gang_resonance, thevenin

_COARSE = {"antenna_turns": 12, "diode_turns": 6, "gap": 6, "gang": 5}
_MOST_SLIDER_PLACES = 130
# Cases at one frequency share a search if their powers round to the same step. Below the least, all is square law.
_POWER_STEP_DB, _LEAST_POWER = 4.0, 1e-11
# The front end is tried up to this many of its half widths off tune: tightly coupled circuits are loudest there.
_WIDEST_DETUNING = 60.0
# In dB, over a setting's whole range. Of settings that sound alike, the loosest separates stations best.
_PREFERENCES = {"gap": 0.1, "antenna_turns": -0.2}
_CANDIDATES_AT_ONCE = 12_000


class Tuned(NamedTuple):
    """`settings` have a value per case. `shortfall` is the power against what a wider capacitor could give."""

    settings: dict[str, Array]
    source: Thevenin
    shortfall: Array
    rf_voltage: Array


def loudest_knobs(network: Network, fixed: Settings, emf: Array, detector: Detector) -> Tuned:
    antenna = network.antenna
    names = [name for name in _COARSE if name in network.schema.settings and name not in fixed]
    settings = {name: np.full(len(emf), value) for name, value in fixed.items()}
    if names:
        power_db = decibels(np.maximum(emf**2 / (4 * antenna.resistance), _LEAST_POWER))
        step = np.round(power_db / _POWER_STEP_DB)
        keys = np.column_stack([antenna.frequency, antenna.resistance, antenna.reactance, step])
        _, first, where = np.unique(keys, axis=0, return_index=True, return_inverse=True)
        typical = np.sqrt(4 * antenna.resistance * 10 ** (step * _POWER_STEP_DB / 10))
        grid = _grid(network, names)
        chunks = np.array_split(first, math.ceil(len(first) * len(grid) / _CANDIDATES_AT_ONCE))
        found = [
            _Search(network.part(each), fixed, typical[each], detector, names).best(grid)
            for each in chunks
            if len(each)
        ]
        settings |= {name: np.concatenate([each[name] for each in found])[where.ravel()] for name in names}
    return tuned_with(network, settings, emf, detector, passes=3, tolerance=1e-8)


def tuned_with(
    network: Network, settings: Settings, emf: Array, detector: Detector, passes: int, tolerance: float
) -> Tuned:
    """The diode's conductance depends on its voltage, and that on the tuning, so the two are found in turn."""
    peak = math.sqrt(2) * emf
    if "tuning" not in network.schema.settings:
        source = thevenin(network, settings, network.antenna.frequency)
        voltage = detector.rf_voltage(peak * np.abs(source.gain), source.impedance, tolerance)
        return Tuned(dict(settings), source, np.ones(voltage.shape), voltage)
    tunable = Tunable(network, settings)
    conductance = detector.loudest_conductance(emf**2 / (16 * network.antenna.resistance))
    for remaining in reversed(range(passes)):
        capacitance, shortfall = tunable.best(conductance)
        source = tunable.at(capacitance)
        voltage = detector.rf_voltage(peak * np.abs(source.gain), source.impedance, 0.1 if remaining else tolerance)
        conductance = detector.conductance(voltage) if remaining else conductance
    return Tuned({**settings, "tuning": capacitance}, source, shortfall, voltage)


def _most_turns(network: Network, name: str) -> int:
    return network.turns(network.schema.winding_with(name).on)


def _counts(network: Network, names: Sequence[str]) -> list[int]:
    """A slider is the set's only tuning, so its peak is narrow."""
    if "tuning" not in network.schema.settings:
        return [min(2 * _most_turns(network, names[0]), _MOST_SLIDER_PLACES)]
    return [_COARSE[name] * (4, 2, 1)[len(names) - 1] for name in names]


def _grid(network: Network, names: Sequence[str]) -> Array:
    return np.array(list(product(*(np.linspace(0, 1, count) for count in _counts(network, names)))))


class _Search:
    """Places are (candidate, case, name), from 0 to 1."""

    def __init__(self, network: Network, fixed: Settings, emf: Array, detector: Detector, names: list[str]) -> None:
        self._network, self._fixed, self._emf, self._detector, self._names = network, fixed, emf, detector, names
        if "gang" in names:
            apart = {"diode_turns": 1, **fixed, "gap": len(network.gaps) - 1}
            self._gang = gang_resonance(network, apart)

    def best(self, grid: Array) -> dict[str, Array]:
        cases, size = np.arange(len(self._emf)), len(self._names)
        steps = 1 / (np.array(_counts(self._network, self._names)) - 1)
        moves = np.array(list(product((0, -1, 1, -0.5, 0.5) if size < 3 else (0, -1, 1), repeat=size)))
        # An antenna's tap can resonate with it, and tightly coupled circuits split: either makes a second peak.
        starts = 3 if "antenna_turns" in self._names or size == 1 else 1
        places = np.broadcast_to(grid[:, None], (len(grid), len(cases), size))
        leaders = places[np.argsort(-self._scores(places), 0)[:starts], cases]
        for zoom in (0.7, 0.25, 0.08) if size < 3 else (0.6, 0.45, 0.3, 0.16, 0.08):
            places = np.clip(leaders + (moves * zoom * steps)[:, None, None], 0, 1)
            scores = self._scores(places.reshape(-1, len(cases), size)).reshape(places.shape[:-1])
            leaders = np.take_along_axis(places, scores.argmax(0)[None, ..., None], 0)[0]
        return self._settings(leaders[scores.max(0).argmax(0), cases])

    def _settings(self, places: Array) -> dict[str, Array]:
        network, settings = self._network, {}
        for name, place in zip(self._names, np.moveaxis(places, -1, 0), strict=True):
            if name == "gap":
                settings[name] = np.rint(place * (len(network.gaps) - 1)).astype(int)
            elif name == "gang":
                ends = network.capacitor_min, network.capacitor_max
                detuning = np.abs(self._gang.imag) * np.sinh(math.asinh(_WIDEST_DETUNING) * (2 * place - 1))
                settings[name] = np.clip(np.clip(self._gang.real, *ends) + detuning, *ends)
            else:
                # The first turns matter most.
                settings[name] = np.rint((1 + place * (math.sqrt(_most_turns(network, name)) - 1)) ** 2).astype(int)
        return settings

    def _scores(self, places: Array) -> Array:
        checkpoint()
        tuned = tuned_with(self._network, {**self._fixed, **self._settings(places)}, self._emf, self._detector, 2, 3e-3)
        if self._names == ["gang"] or "tuning" not in tuned.settings:
            # A knob that only tunes is set on the carrier's peak. Off it, the audio may be a little louder, but
            # distorts.
            return decibels(tuned.rf_voltage)
        scores = 2 * decibels(self._detector.swing(tuned.rf_voltage, tuned.source.impedance))
        return scores + places @ [_PREFERENCES.get(name, 0) for name in self._names]
