"""All that we can work out about a built set before anyone tests it."""

from dataclasses import replace
from typing import NamedTuple

from ...design.antennas.antenna import Antenna
from ...design.errors import InputError
from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.receiver.circuits import Schema
from ..compare.assess import assess_one
from ..compare.result import AntennaResult
from ..signal_path.field_to_ear import tuned_circuit
from ..signal_path.phones import Wiring, wiring_in
from ..signal_path.roles import schema_on
from ..signal_path.set_network import network_of
from .cases import EXPECTED, Cases, cases_of
from .meter import Span, WindingOhms, diode_drop, winding_ohms
from .station import TrialStation, trial_station
from .steps import DC_VOLTAGE, Step, steps_of

# A reading over both of these comes from something other than the station: volts, and times the most that we expect.
_ALARMING_VOLTS = 20.0
_ALARMING_FACTOR = 3.0


class Checkup(NamedTuple):
    """`sound` is the result of the set with no fault, on the trial station."""

    station: TrialStation
    receiver: Receiver
    antenna: Antenna
    sound: AntennaResult
    ohms: WindingOhms | None
    cases: Cases
    steps: list[Step]

    @property
    def schema(self) -> Schema:
        return schema_on(self.receiver, self.antenna)

    @property
    def wiring(self) -> Wiring:
        return wiring_in(self.receiver, self.schema)

    @property
    def should_work(self) -> bool:
        """Whether the sound set, in the field that we expect, gives enough to be heard or seen."""
        return not self.cases.is_too_weak[EXPECTED]

    @property
    def dc_span(self) -> Span:
        """What a meter should read on the sound set."""
        return self.step(DC_VOLTAGE).span

    @property
    def alarming_volts(self) -> float:
        return max(_ALARMING_VOLTS, _ALARMING_FACTOR * self.dc_span.high)

    def step(self, name: str) -> Step:
        return next(step for step in self.steps if step.name == name)


def checkup_of(design: Design, index: int) -> Checkup:
    """The checkup of the set on the antenna at `index`. A built set is real, so the refined model is always used."""
    if not design.antennas:
        raise InputError("The design has no antenna. Add the one that you built, and then check the set.")
    receiver = design.receiver
    if receiver is None:
        raise InputError("The design has no set to check. Add one, and describe it as you built it.")
    antenna = design.antennas[index]
    station = trial_station(replace(design, model="refined", antennas=(antenna,)))
    network = network_of(receiver, tuned_circuit(station.design, antenna))
    ohms = winding_ohms(receiver, antenna, network)
    cases = cases_of(station)
    steps = steps_of(cases, antenna, network.schema, ohms=ohms, drop=diode_drop(receiver), doubt_db=station.doubt_db)
    sound = assess_one(station.design, 0)
    return Checkup(
        station=station, receiver=receiver, antenna=antenna, sound=sound, ohms=ohms, cases=cases, steps=steps
    )
