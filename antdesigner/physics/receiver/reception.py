"""From the antenna's emf, through the front end and the diode, to audio in the phones."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..constants import Array
from .detector import Detector
from .front_end import ROUGHLY, FrontEnd, Tuned
from .loudest import loudest_steps
from .network import power_of_both_windings
from .response import sidebands_passed

# The outer two of three Chebyshev points, ∓√3/2, as rows.
_ENVELOPE_POINTS = np.sqrt(3) / 2 * np.array([[-1], [1]])
# In ln V: how exactly the diode's voltage is found when it only serves to choose a transformer's taps.
_CHOOSING_TOLERANCE = 1e-2


class Reception(NamedTuple):
    """One value per case. Powers are those of the carrier, except the audio."""

    # What the antenna could give a matched load, with what a link on it picks up.
    available_power: Array
    # What is still available at the diode, after the losses of the tuned circuits.
    tank_power: Array
    # The peak voltage on the diode, and the power that the diode takes in.
    rf_voltage: Array
    rf_power: Array
    diode_conductance: Array
    dc_voltage: Array
    dc_current: Array
    audio_power: Array
    # What the set is tuned for: the audio power again, or the current in an LED.
    wanted: Array
    is_on_peak: Array
    # The place of the detector in use, among those of a transformer's taps.
    output: Array
    settings: dict[str, Array]

    def figures(self) -> dict[str, Array]:
        """Every field but the settings, by name."""
        return {name: values for name, values in self._asdict().items() if name != "settings"}

    def part(self, index: slice | Array) -> "Reception":
        """The reception of those cases alone."""
        figures = {name: values[index] for name, values in self.figures().items()}
        settings = {name: values[index] for name, values in self.settings.items()}
        return Reception(**figures, settings=settings)


def gathered(parts: Sequence[tuple[Array, Reception]]) -> Reception:
    """One reception from several, each of which comes with the places that its cases have in the whole.

    A setting that a part's circuit lacks is zero there.
    """
    order = np.argsort(np.concatenate([places for places, _ in parts]))
    receptions = [reception for _, reception in parts]
    first = receptions[0]
    if len(receptions) == 1:
        is_shuffled = (np.diff(order) < 0).any()
        return first.part(order) if is_shuffled else first

    figures = {}
    for name in first.figures():
        pieces = [getattr(reception, name) for reception in receptions]
        figures[name] = np.concatenate(pieces)[order]
    settings = {}
    for name in {name for reception in receptions for name in reception.settings}:
        pieces = [reception.settings.get(name, np.zeros_like(places)) for places, reception in parts]
        settings[name] = np.concatenate(pieces)[order]
    return Reception(**figures, settings=settings)


def receive(front: FrontEnd, emf: Array, detectors: Sequence[Detector], modulation: float) -> Reception:
    """Each case at its loudest setting. `detectors` differ in a transformer's taps.

    Each case is tuned for the detector that suits its power, and then takes whichever is loudest so tuned.
    """
    if len(detectors) == 1:
        (detector,) = detectors
        tuned = front.tuned(loudest_steps(front, emf, detector), emf, detector)
        return detected(front, tuned, emf, detectors, output=0, modulation=modulation)
    # The guess is that half of the antenna's emf²/4R reaches the diode.
    guessed_power = emf**2 / (8 * front.network.antenna.resistance)
    likeliest = np.argmax([detector.loudest_audio(guessed_power) for detector in detectors], axis=0)
    parts = []
    for output in np.unique(likeliest):
        cases = np.flatnonzero(likeliest == output)
        their_front = front.part(cases)
        their_emf = emf[cases]
        steps = loudest_steps(their_front, their_emf, detectors[output])
        tuned = their_front.tuned(steps, their_emf, detectors[output], ROUGHLY)
        parts.append((cases, _with_loudest_output(their_front, tuned, their_emf, detectors, modulation)))
    return gathered(parts)


def _with_loudest_output(
    front: FrontEnd, tuned: Tuned, emf: Array, detectors: Sequence[Detector], modulation: float
) -> Reception:
    """The reception with the same steps, on whichever detector is loudest. The capacitors are peaked again for it."""
    open_circuit = tuned.source.peak_open_circuit(emf)
    impedance = tuned.source.impedance
    audio_powers = []
    for detector in detectors:
        voltage = detector.rf_voltage(open_circuit, impedance, _CHOOSING_TOLERANCE)
        audio_powers.append(detector.audio_power(detector.swing(voltage, impedance)))
    loudest = np.argmax(audio_powers, axis=0)

    parts = []
    for output in np.unique(loudest):
        cases = np.flatnonzero(loudest == output)
        their_front = front.part(cases)
        their_emf = emf[cases]
        steps = {name: tuned.settings[name][cases] for name in front.steps}
        retuned = their_front.tuned(steps, their_emf, detectors[output])
        parts.append((cases, detected(their_front, retuned, their_emf, detectors, output, modulation)))
    return gathered(parts)


def detected(
    front: FrontEnd, tuned: Tuned, emf: Array, detectors: Sequence[Detector], output: int, modulation: float
) -> Reception:
    """What a tuned front end gives on the detector whose place is `output`, for a modulation of depth m.

    A diode of conductance G takes the power V²G/2, for the peak voltage V. Into real phones, the audio is the
    detector's small-signal response, less what the tuning cuts from the sidebands.
    """
    detector = detectors[output]
    voltage = tuned.rf_voltage
    conductance = detector.conductance(voltage)
    rf_power = voltage**2 * conductance / 2
    if detector.output.is_resistive:
        audio_power = detector.audio_power(_swing_in_a_resistance(tuned, emf, detector, modulation))
    else:
        sidebands = sidebands_passed(front.network, tuned.settings, conductance)
        swing = modulation * detector.swing(voltage, tuned.source.impedance) * sidebands
        # Phones that resonate with the bypass would otherwise be credited with more than there is.
        audio_power = np.minimum(detector.audio_power(swing), rf_power * modulation**2)
    return Reception(
        available_power=emf**2 * _available_per_volt_squared(front, tuned),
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


def _swing_in_a_resistance(tuned: Tuned, emf: Array, detector: Detector, modulation: float) -> Array:
    """The peak audio voltage in a plain resistance, which follows the envelope 1 + m·c at any depth m.

    Here c is the cosine of the tone's phase, so the fundamental of V_dc is its first Chebyshev coefficient in c. Three
    points give that as (2/3)·Σ c·V_dc(c), over c = 0 and ±√3/2, which is (V_dc(√3/2) − V_dc(−√3/2))/√3.
    """
    envelope = 1 + modulation * _ENVELOPE_POINTS
    open_circuit = tuned.source.peak_open_circuit(emf) * envelope
    trough, crest = detector.dc_voltage(detector.rf_voltage(open_circuit, tuned.source.impedance))
    return (crest - trough) / np.sqrt(3)


def _available_per_volt_squared(front: FrontEnd, tuned: Tuned) -> Array:
    """The antenna's available power over emf², which is 1/4R for the antenna alone.

    A perfect receiver could use a loop alone, or with its link or tap as the set does, and would take the better.
    """
    network = front.network
    alone = 1 / (4 * network.antenna.resistance)
    if network.schema.has_coil or "diode_turns" not in tuned.settings:
        return alone
    return np.maximum(alone, power_of_both_windings(network, tuned.settings))
