"""The resistor across the phones that cures distortion, or that spares the ears. Both are values that shops sell."""

from bisect import bisect_left
from dataclasses import replace
from functools import lru_cache

from ...design.model import Design
from ...design.receiver import Receiver
from ..signal_path.field_to_ear import performance_of
from ..signal_path.loudness import HARMFUL, UNCERTAINTY
from ..signal_path.phones import outputs_of

_E12 = (10, 12, 15, 18, 22, 27, 33, 39, 47, 56, 68, 82)
# From 8.2 MΩ down to 10 Ω.
_RESISTORS = sorted((float(each * 10**decade) for decade in range(6) for each in _E12), reverse=True)
_COARSE_RESISTORS = {each * 10**decade for decade in range(5) for each in (10, 22, 47)}


@lru_cache(maxsize=64)
def resistor_against_distortion(receiver: Receiver) -> float | None:
    """The largest resistor with m·R ≤ |Z| on every tap of a transformer, or None if there is none.

    m is the modulation, R the diode's load for DC, and Z its load for audio. That holds at any strength of signal.
    """

    def is_clean(ohms: float) -> bool:
        outputs = outputs_of(replace(receiver, load=ohms))
        return all(receiver.modulation * each.dc <= abs(each.audio) for each in outputs)

    return next(filter(is_clean, _smaller_resistors(receiver)), None)


@lru_cache(maxsize=64)
def resistor_for_the_ears(design: Design) -> float | None:
    """The largest resistor that makes a design with one antenna safe to listen to, or None if there is none.

    It leaves room for the doubt in our levels, where any resistor can.
    """
    receiver = design.receiver
    assert receiver is not None
    choices = [each for each in _smaller_resistors(receiver) if each in _COARSE_RESISTORS]

    def level(ohms: float) -> float:
        quieter = replace(design, receiver=replace(receiver, load=ohms))
        return float(performance_of(quieter, design.antennas).score[0])

    if not choices:
        return None
    first_safe = bisect_left(choices, True, key=lambda ohms: level(ohms) <= HARMFUL - UNCERTAINTY)
    if first_safe < len(choices):
        return choices[first_safe]
    smallest = choices[-1]
    return smallest if level(smallest) < HARMFUL else None


def _smaller_resistors(receiver: Receiver) -> list[float]:
    """The stock values under the set's own resistor, largest first."""
    return [ohms for ohms in _RESISTORS if receiver.load is None or ohms < receiver.load]
