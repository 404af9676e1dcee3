"""From the antenna's emf, through the front end and the diode, to audio in the phones."""

from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ..circuit import Circuit
from ..constants import Array, decibels
from .detector import Detector
from .front_ends import FrontEnd, Knobs, power_response
from .network import Thevenin
from .phones import TONE

# Three Chebyshev points of the envelope give the fundamental of the audio.
_ENVELOPE = np.sqrt(3) / 2 * np.array([[-1], [0], [1]])


class Reception(NamedTuple):
    """One value per case. Powers are those of the carrier, except the audio; `rf_voltage` is a peak.

    `output` is the place of the detector that was loudest, and `knobs` holds each case's settings as a dict.
    """

    tunes: Array
    tank_power: Array
    rf_voltage: Array
    rf_power: Array
    diode_conductance: Array
    dc_voltage: Array
    audio_power: Array
    bandwidth: Array
    output: Array
    knobs: Knobs

    def part(self, index: slice | Array) -> "Reception":
        arrays: list[Any] = [values[index] for values in self[:-1]]
        return Reception._make([*arrays, {name: values[index] for name, values in self.knobs.items()}])


def gathered(parts: Sequence[tuple[Array, Reception]]) -> Reception:
    """Each part comes with the places of its cases. A setting that its circuit lacks is zero."""
    if len(parts) == 1:
        return parts[0][1]
    order = np.argsort(np.concatenate([places for places, _ in parts]))
    arrays: list[Any] = [np.concatenate(each)[order] for each in zip(*(found[:-1] for _, found in parts), strict=True)]
    knobs = {
        name: np.concatenate([found.knobs.get(name, 0 * places) for places, found in parts])[order]
        for name in {name for _, found in parts for name in found.knobs}
    }
    return Reception._make([*arrays, knobs])


def receive(
    front: FrontEnd, circuit: Circuit, emf: Array, detectors: Sequence[Detector], modulation: float
) -> Reception:
    """`detectors` differ in a transformer's tap. Each case is tuned for the likeliest, and then takes the loudest."""
    if len(detectors) == 1:
        return _detected(front, *front.tune(emf, detectors[0]), emf, detectors[0], modulation)
    likeliest = np.argmax([each.loudest_audio(emf**2 / (8 * circuit.resistance)) for each in detectors], 0)
    parts = []
    for guess in np.unique(likeliest):
        cases = np.flatnonzero(likeliest == guess)
        knobs, source = front.part(cases).tune(emf[cases], detectors[guess])
        peak = np.sqrt(2) * emf[cases] * np.abs(source.gain)
        swings = [each.swing(each.rf_voltage(peak, source.impedance, 1e-2), source.impedance) for each in detectors]
        loudest = np.argmax([each.audio_power(swing) for each, swing in zip(detectors, swings, strict=True)], 0)
        for place in np.unique(loudest):
            own = np.flatnonzero(loudest == place)
            tuned = {name: values[own] for name, values in knobs.items()}, Thevenin(*(each[own] for each in source))
            found = _detected(front.part(cases[own]), *tuned, emf[cases[own]], detectors[place], modulation)
            parts.append((cases[own], found._replace(output=found.output + place)))
    return gathered(parts)


def _detected(
    front: FrontEnd, knobs: Knobs, source: Thevenin, emf: Array, detector: Detector, modulation: float
) -> Reception:
    """A plain resistance follows the envelope at any depth m: the audio's peak is (crest − trough)/√3 at ±m·√3/2."""
    open_circuit, is_resistive = np.sqrt(2) * emf * np.abs(source.gain), detector.output.audio == detector.load
    if is_resistive:
        envelope = detector.rf_voltage(open_circuit * (1 + modulation * _ENVELOPE), source.impedance)
        trough, carrier, crest = detector.dc_voltage(envelope)
        voltage, swing = envelope[1], (crest - trough) / np.sqrt(3)
    else:
        voltage = detector.rf_voltage(open_circuit, source.impedance)
        carrier, swing = detector.dc_voltage(voltage), modulation * detector.swing(voltage, source.impedance)
    conductance = detector.conductance(voltage)
    bandwidth, tunes = front.peak(knobs, conductance)
    if not is_resistive:
        # A sharp resonance cuts the tone's sidebands.
        swing = swing / np.hypot(1, 2 * TONE / bandwidth)
    rf_power, audio_power = voltage**2 * conductance / 2, detector.audio_power(swing)
    return Reception(
        tunes=tunes,
        tank_power=open_circuit**2 / (8 * np.maximum(source.impedance.real, 1e-30)),
        rf_voltage=voltage,
        rf_power=rf_power,
        diode_conductance=conductance,
        dc_voltage=carrier,
        # Phones that resonate with the bypass would otherwise be credited with more than there is.
        audio_power=audio_power if is_resistive else np.minimum(audio_power, rf_power * modulation**2),
        bandwidth=bandwidth,
        output=np.zeros(len(emf), int),
        knobs=knobs,
    )


def response_db(front: FrontEnd, circuit: Circuit, reception: Reception, frequency: Array) -> Array:
    """What the diode gets of an equal emf at another frequency, the knobs untouched, against the tuned one.

    The diode counts as the conductance that it has for the tuned station.
    """
    power = partial(power_response, front, reception.knobs, reception.diode_conductance)
    return decibels(power(frequency) / power(circuit.frequency))
