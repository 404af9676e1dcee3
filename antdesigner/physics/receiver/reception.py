"""From the antenna's emf, through the front end and the diode, to audio in the phones."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..constants import Array
from .detector import Detector
from .front_end import ROUGHLY, FrontEnd, Tuned
from .knobs import loudest_steps
from .network import power_of_both_windings
from .response import sidebands_passed

# The outer two of three Chebyshev points of the envelope give the fundamental of the audio.
_ENVELOPE = np.sqrt(3) / 2 * np.array([[-1], [1]])


class Reception(NamedTuple):
    """One value per case. Powers are those of the carrier, except the audio; `rf_voltage` is a peak.

    `available_power` is the antenna's, with what a link on it picks up. `output` is the place of the detector in use.
    `wanted` is what the set is tuned for: the audio power again, or the current in an LED.
    """

    available_power: Array
    tank_power: Array
    rf_voltage: Array
    rf_power: Array
    diode_conductance: Array
    dc_voltage: Array
    dc_current: Array
    audio_power: Array
    wanted: Array
    is_on_peak: Array
    output: Array
    settings: dict[str, Array]

    def figures(self) -> dict[str, Array]:
        return {name: values for name, values in self._asdict().items() if name != "settings"}

    def part(self, index: slice | Array) -> "Reception":
        figures = {name: values[index] for name, values in self.figures().items()}
        return Reception(**figures, settings={name: values[index] for name, values in self.settings.items()})


def gathered(parts: Sequence[tuple[Array, Reception]]) -> Reception:
    """Each part comes with the places of its cases, which order the whole. A setting that its circuit lacks is zero."""
    order = np.argsort(np.concatenate([places for places, _ in parts]))
    if len(parts) == 1:
        return parts[0][1].part(order) if (np.diff(order) < 0).any() else parts[0][1]
    each_figures = [found.figures() for _, found in parts]
    figures = {name: np.concatenate([each[name] for each in each_figures])[order] for name in each_figures[0]}
    settings = {}
    for name in {name for _, found in parts for name in found.settings}:
        settings[name] = np.concatenate([found.settings.get(name, 0 * places) for places, found in parts])[order]
    return Reception(**figures, settings=settings)


def receive(front: FrontEnd, emf: Array, detectors: Sequence[Detector], modulation: float) -> Reception:
    """At the loudest setting. `detectors` differ in a transformer's taps.

    Each case is tuned for the one that suits its power, and then takes whichever is loudest so tuned.
    """
    if len(detectors) == 1:
        tuned = front.tuned(loudest_steps(front, emf, detectors[0]), emf, detectors[0])
        return detected(front, tuned, emf, detectors, 0, modulation)
    reaching_the_diode = emf**2 / (8 * front.network.antenna.resistance)
    likeliest = np.argmax([each.loudest_audio(reaching_the_diode) for each in detectors], 0)
    parts = []
    for guess in np.unique(likeliest):
        cases = np.flatnonzero(likeliest == guess)
        own = front.part(cases)
        steps = loudest_steps(own, emf[cases], detectors[guess])
        tuned = own.tuned(steps, emf[cases], detectors[guess], ROUGHLY)
        parts.append((cases, _with_loudest_output(own, tuned, emf[cases], detectors, modulation)))
    return gathered(parts)


def _with_loudest_output(
    front: FrontEnd, tuned: Tuned, emf: Array, detectors: Sequence[Detector], modulation: float
) -> Reception:
    """With the same steps, on whichever detector is loudest, the capacitors being peaked again for it."""
    open_circuit = np.sqrt(2) * emf * np.abs(tuned.source.gain)
    impedance = tuned.source.impedance
    swings = [each.swing(each.rf_voltage(open_circuit, impedance, 1e-2), impedance) for each in detectors]
    best = np.argmax([each.audio_power(swing) for each, swing in zip(detectors, swings, strict=True)], 0)
    parts = []
    for output in np.unique(best):
        cases = np.flatnonzero(best == output)
        own = front.part(cases)
        steps = {name: tuned.settings[name][cases] for name in front.steps}
        retuned = own.tuned(steps, emf[cases], detectors[output])
        parts.append((cases, detected(own, retuned, emf[cases], detectors, output, modulation)))
    return gathered(parts)


def detected(
    front: FrontEnd, tuned: Tuned, emf: Array, detectors: Sequence[Detector], output: int, modulation: float
) -> Reception:
    """A plain resistance follows the envelope at any depth m: the audio's peak is (crest − trough)/√3 at ±m·√3/2."""
    network = front.network
    detector = detectors[output]
    impedance = tuned.source.impedance
    open_circuit = np.sqrt(2) * emf * np.abs(tuned.source.gain)
    voltage = tuned.rf_voltage
    conductance = detector.conductance(voltage)
    rf_power = voltage**2 * conductance / 2
    if detector.output.is_resistive:
        envelope = detector.rf_voltage(open_circuit * (1 + modulation * _ENVELOPE), impedance)
        trough, crest = detector.dc_voltage(envelope)
        audio_power = detector.audio_power((crest - trough) / np.sqrt(3))
    else:
        passed = sidebands_passed(network, tuned.settings, conductance)
        audio_power = detector.audio_power(modulation * detector.swing(voltage, impedance) * passed)
        # Phones that resonate with the bypass would otherwise be credited with more than there is.
        audio_power = np.minimum(audio_power, rf_power * modulation**2)
    return Reception(
        available_power=emf**2 * _available_per_volt(front, tuned),
        tank_power=tuned.source.available_power(emf),
        rf_voltage=voltage,
        rf_power=rf_power,
        diode_conductance=conductance,
        dc_voltage=detector.dc_voltage(voltage),
        dc_current=detector.dc_current(voltage),
        audio_power=audio_power,
        wanted=detector.wanted(voltage, audio_power),
        is_on_peak=tuned.is_on_peak,
        output=np.full(len(emf), output),
        settings=tuned.settings,
    )


def _available_per_volt(front: FrontEnd, tuned: Tuned) -> Array:
    """A perfect receiver could use a loop alone, or with its link or tap as the set does, and would take the better."""
    network = front.network
    alone = 1 / (4 * network.antenna.resistance)
    if network.schema.has_coil or "diode_turns" not in tuned.settings:
        return alone
    return np.maximum(alone, power_of_both_windings(network, tuned.settings))
