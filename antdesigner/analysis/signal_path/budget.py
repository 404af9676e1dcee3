"""Where the power goes: each stage against perfection, and against what a builder could get."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.receiver import Receiver
from ...physics.circuit import Circuit
from ...physics.conductor import Conductor, internal_impedance
from ...physics.constants import Numbers, decibels
from ...physics.receiver.reception import Reception
from ...physics.textbook import matched_power
from ..antennas import kind_of
from ..antennas.materials import COPPER, conductor_of
from .coil import coil_at
from .field_to_ear import Performance, performance_in_field
from .loudness import THRESHOLD_POWER, UNCERTAINTY, scale_of, sound_level
from .phones import detectors_of, well_loaded
from .roles import schema_on

# The yardsticks: good parts that a hobbyist can buy or make. They are our own choices.
_GOOD_GROUND_OHMS = 5.0
_GOOD_WIRE = Conductor(1.25e-3, COPPER)
_GOOD_SET = Receiver(diode="BAT54", load=2e5, coil_q=500, capacitor_q=1000, phones="sound-powered", transformer=True)
# Less audio than this is too small to take a ratio of, so a faint signal stands in. Only the detector's stage differs.
_LEAST_AUDIO = 1e-90
_FAINT_EMF = 1e-12
_ROUNDING_DB = 1e-6


class Budget(NamedTuple):
    """`stages` add up to the fall from the lossless limit to the ear. `avoidable` is the loudness that each costs.

    `avoidable` and `worst` are for the JSON and `evaluate`. The views show only the stages.
    """

    stages: dict[str, float]
    avoidable: dict[str, float]
    worst: str


def antenna_budget(resistances: Mapping[str, float], link_db: float = 0.0) -> dict[str, float]:
    """The fall from the lossless limit to the available power, in dB, shared in proportion to the lossy resistances.

    Taking them one after another would blame whichever came first. `link_db` is what a link's own pickup adds.
    """
    lossy = {name: value for name, value in resistances.items() if name != "radiation"}
    total = sum(lossy.values())
    radiation = resistances["radiation"]
    efficiency = radiation / (radiation + total)
    fall = float(decibels(efficiency)) + link_db
    return {name: _without_minus_zero(fall * value / total) for name, value in lossy.items()}


def _without_minus_zero(value: float) -> float:
    """−0.0 would be shown with its sign, and adding zero makes it 0.0."""
    return value + 0.0


def budget(
    antenna: Antenna,
    resistances: Mapping[str, float],
    receiver: Receiver,
    performance: Performance,
    index: int,
    tunes: bool,
) -> Budget:
    """The budget of the case at `index`. In a set that does not tune the station, the mismatch is always the worst."""
    assert performance.reception is not None
    if performance.reception.wanted[index] < _LEAST_AUDIO:
        performance = _on_a_faint_signal(performance.circuit[index : index + 1], receiver)
        index = 0
    reception = performance.reception
    assert reception is not None
    without_a_link = matched_power(performance.emf[index], performance.circuit.resistance[index])
    link_db = float(decibels(performance.available_power[index]) - decibels(without_a_link))
    in_the_antenna = antenna_budget(resistances, link_db)
    if not scale_of(receiver).is_sound:
        return _for_an_led(in_the_antenna, reception, index, tunes)

    stages = in_the_antenna | _set_stages(receiver, performance, reception, index)
    frequency = float(performance.circuit.frequency[index])
    power_gains = _power_gains(antenna, receiver, resistances, stages["tuner"], frequency)
    gains = _loudness_gains(receiver, float(reception.tank_power[index]), power_gains, stages["mismatch"])
    avoidable = {name: _without_minus_zero(min(-float(gain), 0.0)) for name, gain in gains.items()}
    return Budget(stages, avoidable, worst=_worst(stages, avoidable) if tunes else "mismatch")


def _on_a_faint_signal(circuit: Circuit, receiver: Receiver) -> Performance:
    field = _FAINT_EMF / np.maximum(circuit.effective_height, 1e-100)
    return performance_in_field(circuit, field, receiver)


def _power_gains(
    antenna: Antenna, receiver: Receiver, resistances: Mapping[str, float], tuner_db: float, frequency: float
) -> dict[str, float]:
    """For each lossy resistance, how many times the power grows if that one alone has good parts.

    The power goes as 1/R, where R is the sum of all the resistances.
    """
    # The tuned circuit's heat counts as one more resistance in series with the antenna's.
    antenna_ohms = sum(resistances.values())
    tuner_ohms = antenna_ohms * (10 ** (-tuner_db / 10) - 1)
    ohms = {**resistances, "tuner": tuner_ohms}
    total = sum(ohms.values())
    gains = {}
    for name, good_ohms in _attainable(antenna, receiver, ohms, frequency).items():
        better_total = total - ohms[name] + good_ohms
        gains[name] = total / max(better_total, 1e-9 * total)
    return gains


def _loudness_gains(
    receiver: Receiver, tank_power: float, power_gains: Mapping[str, float], mismatch_db: float
) -> dict[str, float]:
    """For each stage, how many decibels louder the set is if that one alone has good parts."""
    now, *better = _loudest_db(receiver, tank_power * np.array([1, *power_gains.values()]))
    gains = {name: float(level - now) for name, level in zip(power_gains, better, strict=True)}

    # A poor load is no fault of the diode's, so it counts with the mismatch.
    into_good_loads = [_loudest_db(loaded, tank_power) for loaded in well_loaded(receiver)]
    at_its_best = max([now, *into_good_loads])
    as_mismatched = _loudest_db(receiver, tank_power * 10 ** (mismatch_db / 10))
    gains["mismatch"] = (now - as_mismatched) + (at_its_best - now)
    gains["detector"] = _loudest_db(_GOOD_SET, tank_power) - at_its_best
    # Good phones are no remedy for a loudspeaker.
    gains["phones"] = _phones_db(_GOOD_SET) - _phones_db(receiver) if receiver.load_kind == "phones" else 0.0
    return gains


def _worst(stages: Mapping[str, float], avoidable: Mapping[str, float]) -> str:
    """The stage with the most avoidable loss. A tie, to a hundredth of a decibel, goes to the larger whole loss."""
    # The phones' figures are estimates, so they must win by more than their doubt.
    counted = {**avoidable, "phones": avoidable["phones"] + UNCERTAINTY}
    return min(counted, key=lambda name: (round(counted[name], 2), stages[name]))


def _for_an_led(in_the_antenna: dict[str, float], reception: Reception, index: int, tunes: bool) -> Budget:
    """It ends at the power in the LED. No good parts are tried in its place, so every stage counts as avoidable."""
    into_diode = reception.rf_power[index]
    in_the_led = min(abs(reception.dc_voltage[index]) * reception.wanted[index], into_diode)
    power_after = {"tuner": reception.tank_power[index], "mismatch": into_diode, "detector": in_the_led}
    stages = in_the_antenna | _falls(reception.available_power[index], power_after)
    avoidable = {name: min(fall, 0.0) for name, fall in stages.items()}
    worst = min(avoidable, key=avoidable.__getitem__)
    return Budget(stages, avoidable, worst if tunes else "mismatch")


def _falls(available_power: float, power_after: Mapping[str, float]) -> dict[str, float]:
    """Each stage's fall in dB, from the power that is left after each stage in turn."""
    levels = decibels(np.array([available_power, *power_after.values()]))
    falls = zip(power_after, np.diff(levels).tolist(), strict=True)
    # With no coil the tuner loses nothing, which may round to a gain.
    return {stage: 0.0 if 0 < fall < _ROUNDING_DB else fall for stage, fall in falls}


def _set_stages(receiver: Receiver, performance: Performance, reception: Reception, index: int) -> dict[str, float]:
    audio = reception.audio_power[index]
    # A diode that conducts only on the peaks of modulation takes more than its share of the carrier.
    into_diode = max(reception.rf_power[index], audio)
    # Even a perfect detector turns only m²/2 of the carrier's power into audio.
    programme = max(into_diode * receiver.modulation**2 / 2, audio)
    power_after = {
        "tuner": reception.tank_power[index],
        "mismatch": into_diode,
        "carrier": programme,
        "detector": audio,
    }
    stages = _falls(performance.available_power[index], power_after)
    # Perfect phones would give 0 dB on the threshold's power.
    stages["phones"] = _phones_db(receiver) + float(decibels(THRESHOLD_POWER / 1e-3))
    return stages


def _attainable(antenna: Antenna, receiver: Receiver, ohms: Mapping[str, float], frequency: float) -> dict[str, float]:
    """Each lossy resistance as it would be with good parts."""
    shares = {
        "wire": _wire_share(conductor_of(antenna), frequency),
        "tuner": _tuner_loss(_GOOD_SET, antenna, frequency) / _tuner_loss(receiver, antenna, frequency),
        **kind_of(antenna).attainable_shares(frequency),
    }
    good = {name: value * min(shares.get(name, 1), 1) for name, value in ohms.items() if name != "radiation"}
    return good | {"ground": min(ohms["ground"], _GOOD_GROUND_OHMS)}


@lru_cache(maxsize=64)
def _wire_share(conductor: Conductor, frequency: float) -> float:
    """Good wire's resistance as a share of this conductor's."""
    return float(internal_impedance(_GOOD_WIRE, frequency).real / internal_impedance(conductor, frequency).real)


def _tuner_loss(receiver: Receiver, antenna: Antenna, frequency: float) -> float:
    """1/Q of the set's own tuned circuit: 1/Q_capacitor + 1/Q_coil."""
    if not schema_on(receiver, antenna).has_coil:
        return 1 / receiver.capacitor_q
    coil = coil_at(receiver, frequency)
    return 1 / receiver.capacitor_q + float(coil.resistance[0] / coil.reactance[0])


def _loudest_db(receiver: Receiver, power: Numbers) -> Any:
    """The most audio, in dB, that the set's diode can make of that power on any of its transformer's taps."""
    audio_by_tap = [detector.loudest_audio(np.asarray(power)) for detector in detectors_of(receiver)]
    return decibels(np.max(audio_by_tap, axis=0))


def _phones_db(receiver: Receiver) -> float:
    """The level that a milliwatt of audio gives."""
    return float(sound_level(receiver, 1e-3))
