"""A tuned circuit's main resonance at each end of the dial, found by sweeping the network without its diode.

The main resonance is a peak in the voltage on a tuned coil. It is the lowest peak at which that coil holds a fair share
of the stored energy. That passes over a resonance of the wire or of a trap, which the knob hardly moves, and stops
short of a higher mode.

If the wire rings within the dial, the two resonances push apart and leave a hole, about half as wide as the coil's
share of the energy there. The dial ends at any hole as wide as a channel, and what lies beyond is a higher mode.

Arrays are (end of the dial, antenna's place, gap, frequency).
"""

from typing import Any, NamedTuple

import numpy as np

from ..constants import Array
from .circuits import Tank
from .network import DIODE, HOLDING, PROBE, SOURCE, Network, Settings, flux_share, port_matrix, sections_of

# The ends of the dial, as places along the first axis: with the capacitors closed, and with them open.
CLOSED = 0
OPENED = 1
# The coil's energy over the energy that is stored outside it: at a main resonance, and at a hole as wide as a channel.
_FAIR_SHARE = 0.25
_SHARE_AT_A_HOLE = 0.02
# The first sweep, as shares of its range in ln f; and the second, in steps of the first from the peak.
_SCAN = np.linspace(0, 1, 110)
_CLOSE_UP = np.linspace(-1, 1, 9)
# The first sweep's highest frequency over its lowest is kept between these.
_LEAST_SCAN_RATIO = 4
_MOST_SCAN_RATIO = 60
# That of 100 nF, which is more than any wire has.
_LEAST_ELASTANCE = 1e7


class Resonance(NamedTuple):
    frequency: Array
    # As a share of the frequency.
    half_width: Array


class _Response(NamedTuple):
    """The square of the tank's voltage with no diode, and twice the energy that is stored in each part."""

    power: Array
    in_the_tank: Array
    in_the_wire: Array
    in_other_coils: Array
    in_traps: Array

    def tank_share(self, wire_weight: float = 1.0) -> Array:
        """The energy in the tank over that elsewhere."""
        # The wire and a coil that it tunes hold the same energy in turn, so only the greater counts.
        elsewhere = np.maximum(wire_weight * self.in_the_wire, self.in_other_coils) + self.in_traps
        next_to_nothing = 1e-9 * self.in_the_tank + 1e-200
        return self.in_the_tank / np.maximum(elsewhere, next_to_nothing)


def main_peak(network: Network, settings: Settings, tank: Tank) -> Resonance:
    """The tank's main resonance, as arrays of (end of the dial, antenna's place, gap)."""
    settings_shapes = [np.shape(values) for values in settings.values()]
    shape = np.broadcast_shapes((2, 1, 1, len(_SCAN)), *settings_shapes)
    frequency = np.broadcast_to(_scanned_frequencies(network, settings, tank), shape)
    place = _main_place(frequency, _response(network, settings, tank, frequency))

    log_step = np.log(frequency[..., 1:2] / frequency[..., :1])
    close_up = _at(frequency, place)[..., None] * np.exp(log_step * _CLOSE_UP)
    return _fitted_resonance(close_up, _response(network, settings, tank, close_up).power)


def _at(values: Array, place: Array) -> Array:
    """From each sweep, the value at its own place."""
    return np.take_along_axis(values, place[..., None], axis=-1)[..., 0]


def _main_place(frequency: Array, response: _Response) -> Array:
    """The main resonance's place in each sweep. With the capacitors open, a hole that comes first takes its place."""
    power = response.power
    share = response.tank_share()
    is_peak = _is_peak(power)
    is_fair = is_peak & (share >= _FAIR_SHARE)
    lowest_fair_peak = is_fair.argmax(axis=-1)
    fairest_peak = (is_peak * share).argmax(axis=-1)
    fallback = np.where(is_peak.any(axis=-1), fairest_peak, power.argmax(axis=-1))
    closed, opened = np.where(is_fair.any(axis=-1), lowest_fair_peak, fallback)

    start_of_the_dial = _at(frequency[CLOSED], closed)
    is_on_the_dial = frequency[OPENED] > start_of_the_dial[..., None]
    # So weighted, the wire's energy is held to `_SHARE_AT_A_HOLE`, and a trap's still to `_FAIR_SHARE`.
    share_for_a_hole = response.tank_share(wire_weight=_SHARE_AT_A_HOLE / _FAIR_SHARE)
    is_hole = is_on_the_dial & is_peak[OPENED] & (share_for_a_hole[OPENED] >= _FAIR_SHARE)
    lowest_hole = is_hole.argmax(axis=-1)
    opened = np.where(is_hole.any(axis=-1), np.minimum(lowest_hole, opened), opened)
    return np.array([closed, opened])


def _is_peak(power: Array) -> Array:
    """Whether each point of a sweep stands above its neighbours. The two ends never do."""
    inner = power[..., 1:-1]
    is_peak = np.zeros(power.shape, bool)
    is_peak[..., 1:-1] = (inner > power[..., :-2]) & (inner >= power[..., 2:])
    return is_peak


def _fitted_resonance(frequency: Array, power: Array) -> Resonance:
    """The resonance through the highest three points of a sweep.

    Near one, 1/power is a parabola in ln f: y = a·((x − x₀)² + w²), with w the half width. Count x in steps from the
    middle point. Then a = (y₋ + y₊)/2 − y₀, x₀ = (y₋ − y₊)/4a, and w² = y₀/a − x₀².
    """
    inverse_power = 1 / np.maximum(power, 1e-200)
    place = np.clip(inverse_power.argmin(axis=-1), 1, frequency.shape[-1] - 2)
    below = _at(inverse_power, place - 1)
    middle = _at(inverse_power, place)
    above = _at(inverse_power, place + 1)
    a = np.maximum((below + above) / 2 - middle, 1e-12 * middle)
    x0 = np.clip((below - above) / (4 * a), -1, 1)
    w = np.sqrt(np.maximum(middle / a - x0**2, 0))
    log_step = np.log(frequency[..., 1] / frequency[..., 0])
    return Resonance(frequency=_at(frequency, place) * np.exp(log_step * x0), half_width=log_step * w)


def _inductance(network: Network, settings: Settings, tank: Tank) -> Any:
    """The inductance of the tank's windings in series, each as far as its top or its slider."""
    inductances = []
    for section in sections_of(network, settings):
        winding = section.winding
        if winding in tank.windings and section.node == winding.top:
            whole = network.wound(winding.on).inductance
            inductances.append(whole * flux_share(network, settings, section, section))
    return sum(inductances)


def _scanned_frequencies(network: Network, settings: Settings, tank: Tank) -> Array:
    """A sweep that is sure to hold the main resonance, evenly spaced in ln f.

    With f = 1/2π√LC, it runs from half the f of all the inductance with all the capacitance, to three times the f of
    the coil alone with the least capacitance.
    """
    inductance = _inductance(network, settings, tank)
    in_knobs = sum(settings[capacitor.knob] for capacitor in network.schema.capacitors)
    in_strays = sum(network.strays(winding.on) for winding in tank.windings)
    most_inductance = inductance + network.traps.inductance * len(network.traps.frequencies)
    most_capacitance = in_knobs + network.diode_capacitance + in_strays
    least_capacitance = settings.get("tuning", np.inf)
    if network.schema.aerial:
        lead = network.lead
        wire_capacitance = 1 / np.maximum(lead.elastance, _LEAST_ELASTANCE)
        most_inductance = most_inductance + np.abs(lead.inductance) + lead.tank_inductance
        most_capacitance = most_capacitance + wire_capacitance
        least_capacitance = np.minimum(least_capacitance, wire_capacitance)
    lowest = 0.5 / (2 * np.pi * np.sqrt(most_inductance * most_capacitance))
    highest = 3 / (2 * np.pi * np.sqrt(inductance * least_capacitance))
    ratio = np.clip(highest / lowest, _LEAST_SCAN_RATIO, _MOST_SCAN_RATIO)
    return lowest * ratio**_SCAN


def _response(network: Network, settings: Settings, tank: Tank, frequency: Array) -> _Response:
    """What a volt of emf does at each frequency.

    Twice the mean energy is |V|²/ω²L in a coil with V across it, and |I|²·S/ω² in a wire of elastance S that
    carries I. V and I are rms.
    """
    tanks = network.schema.tanks
    omega = 2 * np.pi * frequency
    ports = port_matrix(network, settings, frequency, probes=[(each.top, each.foot) for each in tanks])
    # Feeding back the current that `HOLDING` takes, HOLDING·V_open, leaves the diode's port open.
    fed_back = HOLDING * ports[SOURCE, DIODE] / (1 - HOLDING * ports[DIODE, DIODE])

    def with_no_diode(port: int) -> Array:
        return ports[SOURCE, port] + fed_back * ports[DIODE, port]

    powers = {}
    in_coils = {}
    for port, probed in enumerate(tanks, PROBE):
        powers[probed] = np.abs(with_no_diode(port)) ** 2
        in_coils[probed] = powers[probed] / (omega**2 * _inductance(network, settings, probed))
    in_the_tank = in_coils.pop(tank)
    nothing = np.zeros(in_the_tank.shape)
    in_other_coils = sum(in_coils.values(), nothing)

    if network.schema.aerial:
        # A wire of admittance Y with V at its foot carries Y·(1 − V), and the source's port reads YV.
        current = network.lead_admittance(frequency) - with_no_diode(SOURCE)
        in_the_wire = np.abs(current) ** 2 * np.abs(network.lead.elastance) / omega**2
    else:
        # On a loop it reads the current itself.
        current = with_no_diode(SOURCE)
        in_the_wire = nothing
    in_traps = np.abs(current) ** 2 * network.traps.stored(frequency)

    if not network.schema.knobs:
        # The wire is the tuned circuit's capacitor, and with a slider near its foot most of its inductance too.
        in_the_tank = in_the_wire
        in_the_wire = nothing
    return _Response(powers[tank], in_the_tank, in_the_wire, in_other_coils, in_traps)
