"""Whether a crystal earpiece silences a set with no coil."""

import math

from ...design.model import Design
from .result import AntennaResult, is_untuned


def shorting_capacitance(design: Design, antenna: AntennaResult) -> float | None:
    """The capacitance of an earpiece across the diode, if it is a lower impedance than the antenna. Otherwise None."""
    receiver = design.receiver
    if receiver is None or antenna.receiver is None or not is_untuned(antenna.receiver):
        return None
    if not receiver.has_crystal_earpiece or receiver.is_padded or receiver.transformer:
        return None
    farads: float = receiver.value("phones_capacitance")
    earpiece_ohms = 1 / (2 * math.pi * design.signal.frequency * farads)
    antenna_ohms = math.hypot(sum(antenna.resistance_ohm.values()), antenna.reactance_ohm)
    return farads if earpiece_ohms < antenna_ohms else None
