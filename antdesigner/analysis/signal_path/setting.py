"""How a set is set for one station, as a builder would read it off. The names are those of the JSON."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ...design.receiver import Receiver
from ...physics.receiver.circuits import EARTH, IDEAL_TAP
from ...physics.receiver.network import Network
from ...physics.receiver.reception import Reception
from .phones import outputs_of


class Setting(NamedTuple):
    """What the circuit lacks is None. `tuning_capacitance_f` takes in the strays and the diode."""

    coupling_capacitance_f: float | None
    tuning_capacitance_f: float
    knob_capacitance_f: float | None
    gang_capacitance_f: float | None
    tap: float
    antenna_turns: int | None
    diode_turns: int
    gap_m: float | None
    slider_m: float | None
    transformer_taps_ohm: tuple[float, float] | None

    @classmethod
    def of(cls, result: object) -> "Setting":
        """The setting in a result that has attributes of the same names."""
        return cls._make(getattr(result, name) for name in cls._fields)

    @property
    def farads(self) -> Mapping[str, float | None]:
        """Each knob's capacitance, by its name in the circuit."""
        return {
            "gang": self.gang_capacitance_f,
            "coupling": self.coupling_capacitance_f,
            "tuning": self.knob_capacitance_f,
        }


_NOTHING_TO_SET = Setting(
    coupling_capacitance_f=None,
    tuning_capacitance_f=0.0,
    knob_capacitance_f=None,
    gang_capacitance_f=None,
    tap=1.0,
    antenna_turns=None,
    diode_turns=0,
    gap_m=None,
    slider_m=None,
    transformer_taps_ohm=None,
)


def setting_of(receiver: Receiver, network: Network, reception: Reception, index: int) -> Setting:
    """The setting in one case of a reception, on the antenna that `network` has."""
    schema = network.schema
    output = outputs_of(receiver)[reception.output[index]]
    transformer_taps = (output.diode_tap, output.phones_tap) if output.diode_tap else None
    if schema.is_shunt:
        return _NOTHING_TO_SET._replace(transformer_taps_ohm=transformer_taps)
    rings = network.rings("coil")
    values = {name: float(reception.settings[name][index]) for name in schema.settings}
    antenna_turns = round(values["antenna_turns"]) if "antenna_turns" in values else None
    # A diode with no tap of its own is on the slider, or else at the top of the coil.
    diode_turns = round(values.get("diode_turns", antenna_turns or rings.turns))
    tap = values.get(IDEAL_TAP, diode_turns / rings.turns)
    knob = values.get("tuning", 0.0)
    is_in_series = any(each.knob == "tuning" and each.end != EARTH for each in schema.capacitors)
    coil_strays = float(np.ravel(network.strays("coil"))[0])
    # A capacitance on a tap acts across the whole coil as C·tap².
    strays = coil_strays + tap**2 * network.diode_capacitance
    return Setting(
        coupling_capacitance_f=values.get("coupling"),
        tuning_capacitance_f=knob if is_in_series else knob + strays,
        knob_capacitance_f=knob or None,
        gang_capacitance_f=values.get("gang"),
        tap=tap,
        antenna_turns=antenna_turns,
        diode_turns=max(round(tap * rings.turns), 1),
        gap_m=network.gaps[round(values["gap"])] if "gap" in values else None,
        slider_m=antenna_turns * rings.pitch if antenna_turns and not knob else None,
        transformer_taps_ohm=transformer_taps,
    )
