"""Where the power goes: each stage against perfection, and against what a builder could get."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.inputs.catalogue import METALS
from ...design.receiver import Receiver
from ...physics.conductor import Conductor, Metal, internal_impedance
from ...physics.constants import Numbers, decibels
from ...physics.receiver.reception import Reception
from ...physics.textbook import matched_power
from ..antennas import kind_of
from ..antennas.materials import conductor_of
from .coil import coil_at
from .field_to_ear import Performance, performance_in_field
from .loudness import THRESHOLD_POWER, UNCERTAINTY, scale_of, sound_level
from .phones import detectors_of, well_loaded
from .roles import schema_on

# The yardsticks: good parts that a hobbyist can buy or make. They are our own choices.
_GOOD_GROUND_OHMS = 5.0
_GOOD_WIRE = Conductor(1.25e-3, Metal(METALS["copper"].values["metal_resistivity"]))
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
    fall = float(decibels(resistances["radiation"] / (resistances["radiation"] + total))) + link_db
    return {name: fall * value / total + 0.0 for name, value in lossy.items()}


def budget(
    antenna: Antenna,
    resistances: Mapping[str, float],
    receiver: Receiver,
    performance: Performance,
    index: int,
    tunes: bool,
) -> Budget:
    assert performance.reception is not None
    if performance.reception.wanted[index] < _LEAST_AUDIO:
        circuit = performance.circuit[index : index + 1]
        performance = performance_in_field(circuit, _FAINT_EMF / np.maximum(circuit.effective_height, 1e-100), receiver)
        index = 0
    reception = performance.reception
    assert reception is not None
    alone = matched_power(performance.emf[index], performance.circuit.resistance[index])
    link_db = float(decibels(performance.available_power[index]) - decibels(alone))
    if not scale_of(receiver).is_sound:
        return _for_an_led(antenna_budget(resistances, link_db), reception, index, tunes)
    stages = antenna_budget(resistances, link_db) | _set_stages(receiver, performance, reception, index)
    frequency, tank_power = float(performance.circuit.frequency[index]), float(reception.tank_power[index])

    # The tuned circuit's heat counts as one more resistance in series with the antenna's.
    own = sum(resistances.values())
    lossy = {**resistances, "tuner": own * (10 ** (-stages["tuner"] / 10) - 1)}
    total, good = sum(lossy.values()), _attainable(antenna, receiver, lossy, frequency)
    power_gains = [total / max(total - lossy[name] + ohms, 1e-9 * total) for name, ohms in good.items()]
    now, *better = _loudest_db(receiver, tank_power * np.array([1, *power_gains]))
    gains = dict(zip(good, np.subtract(better, now).tolist(), strict=True))
    gains["mismatch"] = now - _loudest_db(receiver, tank_power * 10 ** (stages["mismatch"] / 10))
    # A poor load is no fault of the diode's.
    at_its_best = max([now, *(_loudest_db(each, tank_power) for each in well_loaded(receiver))])
    gains["mismatch"] += at_its_best - now
    gains["detector"] = _loudest_db(_GOOD_SET, tank_power) - at_its_best
    # Phones are no better loudspeaker.
    gains["phones"] = _phones_db(_GOOD_SET) - _phones_db(receiver) if receiver.load_kind == "phones" else 0.0
    avoidable = {name: min(-float(gain), 0.0) + 0.0 for name, gain in gains.items()}

    # The phones' figures are estimates, so they must win by more than their doubt.
    ranked = avoidable | {"phones": avoidable["phones"] + UNCERTAINTY}
    worst = min(ranked, key=lambda name: (round(ranked[name], 2), stages[name]))
    return Budget(stages, avoidable, worst if tunes else "mismatch")


def _for_an_led(in_the_antenna: dict[str, float], reception: Reception, index: int, tunes: bool) -> Budget:
    """It ends at the power in the LED. No good parts are tried in its place, so every stage counts as avoidable."""
    into_diode = reception.rf_power[index]
    in_the_led = min(abs(reception.dc_voltage[index]) * reception.wanted[index], into_diode)
    powers = reception.available_power[index], reception.tank_power[index], into_diode, in_the_led
    falls = _falls(powers)
    stages = in_the_antenna | dict(zip(("tuner", "mismatch", "detector"), falls, strict=True))
    avoidable = {name: min(fall, 0.0) for name, fall in stages.items()}
    worst = min(avoidable, key=avoidable.__getitem__)
    return Budget(stages, avoidable, worst if tunes else "mismatch")


def _falls(powers: Sequence[float]) -> list[float]:
    """From each power to the next, in dB. With no coil the tuner loses nothing, which may round to a gain."""
    falls = np.diff(decibels(np.array(powers))).tolist()
    return [0.0 if 0 < each < _ROUNDING_DB else each for each in falls]


def _set_stages(receiver: Receiver, performance: Performance, reception: Reception, index: int) -> dict[str, float]:
    audio = reception.audio_power[index]
    # A diode that conducts only on the peaks of modulation takes more than its share of the carrier.
    into_diode = max(reception.rf_power[index], audio)
    # Even a perfect detector turns only m²/2 of the carrier's power into audio.
    programme = max(into_diode * receiver.modulation**2 / 2, audio)
    powers = performance.available_power[index], reception.tank_power[index], into_diode, programme, audio
    falls = _falls(powers)
    stages = dict(zip(("tuner", "mismatch", "carrier", "detector"), falls, strict=True))
    return stages | {"phones": _phones_db(receiver) + float(decibels(THRESHOLD_POWER / 1e-3))}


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
    return float(internal_impedance(_GOOD_WIRE, frequency).real / internal_impedance(conductor, frequency).real)


def _tuner_loss(receiver: Receiver, antenna: Antenna, frequency: float) -> float:
    if not schema_on(receiver, antenna).has_coil:
        return 1 / receiver.capacitor_q
    coil = coil_at(receiver, frequency)
    return 1 / receiver.capacitor_q + float(coil.resistance[0] / coil.reactance[0])


def _loudest_db(receiver: Receiver, power: Numbers) -> Any:
    return decibels(np.max([each.loudest_audio(np.asarray(power)) for each in detectors_of(receiver)], 0))


def _phones_db(receiver: Receiver) -> float:
    return float(sound_level(receiver, 1e-3))
