"""The frequencies that a front end can be tuned to: the one meaning of "in tune".

The main resonance is a peak in the voltage on a tuned coil. It is the lowest peak at which that coil holds a fair share
of the stored energy. That passes over a resonance of the wire or of a trap, which the knob hardly moves, and stops
short of a higher mode. The dial runs from that peak with the capacitors closed to that peak with them open.

If the wire rings within the dial, the two resonances push apart and leave a hole, about half as wide as the coil's
share of the energy there. The dial ends at any hole as wide as a channel, and what lies beyond is a higher mode.
"""

from typing import Any, NamedTuple

import numpy as np

from ..constants import Array
from .circuits import Tank
from .front_end import FrontEnd
from .network import DIODE, HOLDING, PROBE, SOURCE, Network, Settings, flux_share, port_matrix, sections_of

# Of the energy that is stored outside the coil.
_FAIR_SHARE = 0.25
_SHARE_AT_A_HOLE = 0.02
# A set with nothing to turn is in tune across its peak, but no further than this share of the frequency each way.
_WIDEST_PEAK = 0.02
# Any dial runs on past its ends until a decibel is lost, but no further than this share of the frequency.
_MOST_OVERRUN = 0.003
_SCAN = np.linspace(0, 1, 110)
_CLOSE_UP = np.linspace(-1, 1, 9)
# A contact on any turn is worked out at this many of them.
_MOST_TAPS = 13


class Dial(NamedTuple):
    """The lowest and the highest frequency, for each of the antenna's places on the coil."""

    antenna_turns: Array
    lows: Array
    highs: Array
    # Whether there are more places between these.
    is_sampled: bool = False

    @property
    def span(self) -> tuple[float, float]:
        return float(self.lows.min()), float(self.highs.max())

    def tunes(self, frequency: Any) -> Array:
        """Whether some setting puts the main resonance on each frequency."""
        lows, highs = self.stretches
        frequency = np.asarray(frequency)[..., None]
        return ((lows <= frequency) & (frequency <= highs)).any(-1)

    @property
    def stretches(self) -> tuple[Array, Array]:
        """A capacitor of little range leaves gaps between what one tap tunes and the next."""
        if self.is_sampled:
            return self.lows.min(keepdims=True), self.highs.max(keepdims=True)
        return self.lows, self.highs

    def tunes_at(self, settings: Settings, frequency: Any) -> Array:
        """The same, with the antenna where those settings have it."""
        turns = settings.get("antenna_turns", 0)
        low, high = (np.interp(turns, self.antenna_turns, ends) for ends in (self.lows, self.highs))
        return (low <= frequency) & (frequency <= high)

    def most_turns_for(self, frequency: float) -> int | None:
        """The antenna's highest place that tunes the frequency, if any does."""
        places = self.antenna_turns[self.tunes_at({"antenna_turns": self.antenna_turns}, frequency)]
        return int(places.max()) if len(places) else None

    def nearest(self, frequency: float) -> float:
        """The frequency that tunes which is nearest to this one."""
        within = np.clip(frequency, *self.stretches)
        return float(within[np.abs(np.log(within / frequency)).argmin()])


def dial_of(front: FrontEnd) -> Dial:
    """Of a front end with one case. Settings are arrays of (end of the dial, antenna's place, gap, frequency)."""
    network = front.network
    places = front.steps.get("antenna_turns", np.zeros(1, int))
    closed = front.end_of_the_dial(is_lowest=True)
    opened = front.end_of_the_dial(is_lowest=False)
    settings = {name: np.reshape([closed[name], opened[name]], (2, 1, 1, 1)) for name in closed}
    is_sampled = False
    if not network.schema.knobs:
        settings["antenna_turns"] = np.reshape([places[-1], places[0]], (2, 1, 1, 1))
        places = places[:1]
    else:
        if is_sampled := len(places) > _MOST_TAPS:
            sampled = np.geomspace(1, len(places), _MOST_TAPS).round().astype(int) - 1
            places = places[np.unique(sampled)]
        settings["antenna_turns"] = places.reshape(1, -1, 1, 1)
    if "gap" in front.steps:
        # Separate coils must each reach a station without the other's pull.
        ends = [-1] if network.schema.has_separate_coils else [0, -1]
        settings["gap"] = np.unique(front.steps["gap"][ends]).reshape(1, 1, -1, 1)

    peaks = [_main_peak(network, settings, tank) for tank in network.schema.tanks]
    # Two tuned circuits must both reach a station, and any gap will do.
    lows = np.max([each.frequency[0] for each in peaks], 0).min(-1)
    highs = np.min([each.frequency[1] for each in peaks], 0).max(-1)
    lows, highs = np.minimum(lows, highs), np.maximum(lows, highs)
    half_widths = np.min([each.half_width for each in peaks], (0, -1))
    below, above = np.minimum(half_widths / 2, _MOST_OVERRUN)
    centre = np.sqrt(lows * highs)
    across = np.minimum(half_widths[0], _WIDEST_PEAK)
    lows = np.minimum(lows * (1 - below), centre * (1 - across))
    highs = np.maximum(highs * (1 + above), centre * (1 + across))
    return Dial(places, lows, highs, is_sampled)


class _Peak(NamedTuple):
    frequency: Array
    # As a share of the frequency.
    half_width: Array


class _Response(NamedTuple):
    """The square of the tank's voltage with no diode, and the energies in its coil, in the wire and elsewhere."""

    power: Array
    own: Array
    in_the_wire: Array
    in_other_coils: Array
    in_traps: Array

    def share(self, wire_weight: float = 1.0) -> Array:
        elsewhere = np.maximum(wire_weight * self.in_the_wire, self.in_other_coils) + self.in_traps
        return self.own / np.maximum(elsewhere, 1e-9 * self.own + 1e-200)


def _main_place(frequency: Array, response: _Response) -> Array:
    """Its place in the scan, with the capacitors closed and with them open."""
    power = response.power
    share = response.share()
    is_peak = np.zeros(power.shape, bool)
    is_peak[..., 1:-1] = (power[..., 1:-1] > power[..., :-2]) & (power[..., 1:-1] >= power[..., 2:])
    is_fair = is_peak & (share >= _FAIR_SHARE)
    fairest = np.where(is_peak.any(-1), (is_peak * share).argmax(-1), power.argmax(-1))
    closed, opened = np.where(is_fair.any(-1), is_fair.argmax(-1), fairest)

    is_on_the_dial = frequency[1] > np.take_along_axis(frequency[0], closed[..., None], -1)
    is_hole = is_on_the_dial & is_peak[1] & (response.share(_SHARE_AT_A_HOLE / _FAIR_SHARE)[1] >= _FAIR_SHARE)
    return np.array([closed, np.where(is_hole.any(-1), np.minimum(is_hole.argmax(-1), opened), opened)])


def _main_peak(network: Network, settings: Settings, tank: Tank) -> _Peak:
    shape = np.broadcast_shapes((2, 1, 1, len(_SCAN)), *map(np.shape, settings.values()))
    frequency = np.broadcast_to(_scan(network, settings, tank), shape)
    place = _main_place(frequency, _response(network, settings, tank, frequency))

    step = np.log(frequency[..., 1:2] / frequency[..., :1])
    around = np.take_along_axis(frequency, place[..., None], -1) * np.exp(step * _CLOSE_UP)
    power = _response(network, settings, tank, around).power
    return _vertex(around, 1 / np.maximum(power, 1e-200))


def _vertex(frequency: Array, inverse_power: Array) -> _Peak:
    """Near a resonance, the inverse of the power is a parabola in ln f: a·((x − x₀)² + w²)."""
    place = np.clip(inverse_power.argmin(-1), 1, frequency.shape[-1] - 2)[..., None]
    below, least, above = (np.take_along_axis(inverse_power, place + shift, -1)[..., 0] for shift in (-1, 0, 1))
    step = np.log(frequency[..., 1] / frequency[..., 0])
    curvature = np.maximum((below + above) / 2 - least, 1e-12 * least)
    offset = np.clip((below - above) / (4 * curvature), -1, 1)
    half_width = step * np.sqrt(np.maximum(least / curvature - offset**2, 0))
    return _Peak(np.take_along_axis(frequency, place, -1)[..., 0] * np.exp(step * offset), half_width)


def _inductance(network: Network, settings: Settings, tank: Tank) -> Any:
    wholes = [each for each in sections_of(network, settings) if each.node == each.winding.top]
    own = [each for each in wholes if each.winding in tank.windings]
    return sum(network.wound(each.winding.on).inductance * flux_share(network, settings, each, each) for each in own)


def _scan(network: Network, settings: Settings, tank: Tank) -> Array:
    """From below all the inductance with all the capacitance, to above the coil alone with the least of it."""
    inductance = _inductance(network, settings, tank)
    knobs = [settings[each.knob] for each in network.schema.capacitors]
    most_inductance = inductance + network.traps.inductance * len(network.traps.frequencies)
    most_capacitance = sum(knobs) + network.diode_capacitance + sum(network.strays(each.on) for each in tank.windings)
    least_capacitance = settings.get("tuning", np.inf)
    if network.schema.aerial:
        lead = network.lead
        wire = 1 / np.maximum(lead.elastance, 1e7)
        most_inductance = most_inductance + np.abs(lead.inductance) + lead.tank_inductance
        most_capacitance = most_capacitance + wire
        least_capacitance = np.minimum(least_capacitance, wire)
    lowest = 0.5 / (2 * np.pi * np.sqrt(most_inductance * most_capacitance))
    highest = 3 / (2 * np.pi * np.sqrt(inductance * least_capacitance))
    return lowest * np.clip(highest / lowest, 4, 60) ** _SCAN


def _response(network: Network, settings: Settings, tank: Tank, frequency: Array) -> _Response:
    tanks = network.schema.tanks
    omega = 2 * np.pi * frequency
    ports = port_matrix(network, settings, frequency, [(each.top, each.foot) for each in tanks])
    held_current = HOLDING * ports[SOURCE, DIODE] / (1 - HOLDING * ports[DIODE, DIODE])

    def without_holding(port: int) -> Array:
        return ports[SOURCE, port] + held_current * ports[DIODE, port]

    powers = {each: np.abs(without_holding(port)) ** 2 for port, each in enumerate(tanks, PROBE)}
    in_coils = {each: powers[each] / (omega**2 * _inductance(network, settings, each)) for each in tanks}
    current = without_holding(SOURCE)
    in_the_wire = 0 * omega
    if network.schema.aerial:
        current = 1 / (network.lead.impedance(frequency) + network.traps.impedance(frequency)) - current
        in_the_wire = np.abs(current) ** 2 * np.abs(network.lead.elastance) / omega**2
    in_traps = np.abs(current) ** 2 * network.traps.stored(frequency)
    own = in_coils.pop(tank)
    nothing = np.zeros(own.shape)
    if not network.schema.knobs:
        # The wire is the tuned circuit's capacitor, and with a slider near its foot most of its inductance too.
        return _Response(powers[tank], in_the_wire, nothing, nothing, in_traps)
    return _Response(powers[tank], own, in_the_wire, sum(in_coils.values(), nothing), in_traps)
