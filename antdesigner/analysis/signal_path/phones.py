"""The set's diode with its phones, as they are wired."""

import math
from functools import lru_cache, partial

from ...design.inputs.catalogue import PHONES, TRANSFORMERS
from ...design.receiver import Receiver
from ...physics.receiver.detector import Detector, detector_for
from ...physics.receiver.phones import OPEN, TONE, Output, Phones, Tap, resistive, wired

_TRANSFORMER_EFFICIENCY = 0.7
_IDEAL_TAPS = (5e3, 1e4, 2e4, 5e4, 1e5, 2e5)
# No diode is loudest into less.
_LOWEST_DIODE_TAP = 1000


def phones_of(receiver: Receiver) -> Phones:
    if receiver.has_own_phones:
        return Phones(
            receiver.phones_resistance or OPEN, receiver.phones_inductance or 0, receiver.phones_capacitance or 0
        )
    if receiver.phones_impedance:
        return Phones(receiver.phones_impedance)
    values = PHONES[receiver.phones].values
    if "capacitance" in values:
        return Phones(capacitance=values["capacitance"])
    return Phones(
        values["resistance"],
        math.sqrt(values["phones_impedance"] ** 2 - values["resistance"] ** 2) / (2 * math.pi * TONE),
    )


def phones_ohms(receiver: Receiver) -> float:
    return abs(phones_of(receiver).impedance) if receiver.has_own_phones else receiver.value("phones_impedance")


def phones_share(receiver: Receiver) -> float:
    """The share of the audio power that reaches the phones. Padded, a resistor makes them up to the load."""
    if receiver.transformer and not receiver.has_real_transformer:
        return _TRANSFORMER_EFFICIENCY
    ratio = phones_ohms(receiver) / receiver.value("load") if receiver.is_padded else 1.0
    return min(ratio, 1 / ratio)


def detectors_of(receiver: Receiver) -> list[Detector]:
    """One for each transformer tap that is open to choice."""
    diode = receiver.value("diode_saturation_current"), receiver.value("diode_ideality")
    return [detector_for(*diode, output) for output in _outputs(receiver)]


def taps_of(receiver: Receiver) -> list[Tap]:
    values = TRANSFORMERS[receiver.transformer_type].values
    return [
        Tap(ohms, resistance, values["henries"] * ohms / values["taps"][0][0]) for ohms, resistance in values["taps"]
    ]


@lru_cache(maxsize=64)
def _outputs(receiver: Receiver) -> list[Output]:
    if receiver.is_padded:
        return [resistive(receiver.value("load"))]
    phones, wanted = phones_of(receiver), receiver.transformer_tap
    connected = partial(wired, phones, receiver.load, receiver.bypass_capacitance)
    if not receiver.transformer:
        return [connected()]
    if not receiver.has_real_transformer:
        outputs = (
            wired(Phones(ohms), receiver.load, receiver.bypass_capacitance)
            for ohms in ([wanted] if wanted else _IDEAL_TAPS)
        )
        return [each._replace(diode_tap=each.phones, phones_tap=phones_ohms(receiver)) for each in outputs]

    taps = taps_of(receiver)

    def nearest(ohms: float) -> Tap:
        return min(taps, key=lambda tap: abs(math.log(tap.ohms / ohms)))

    # Only the ratio matters much, so the phones stay on the tap that suits them, or one lower for a higher ratio.
    firsts = [nearest(wanted)] if wanted else [tap for tap in taps if tap.ohms > _LOWEST_DIODE_TAP]
    second = nearest(phones_ohms(receiver))
    lower = nearest(phones_ohms(receiver) / 3)
    return [connected((first, second)) for first in firsts] + [connected((firsts[0], lower))] * (lower != second)
