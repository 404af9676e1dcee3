"""One set on one antenna, opened up so that a fault can be put into any part of it."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.circuit import Circuit
from ...physics.constants import Array
from ...physics.pacing import checkpoint
from ...physics.receiver.detector import detector_for
from ...physics.receiver.front_end import LOADING, FrontEnd
from ...physics.receiver.phones import Output
from ...physics.receiver.reception import Reception, receive
from ..signal_path.field_to_ear import tuned_circuit
from ..signal_path.loudness import level_of, scale_of
from ..signal_path.phones import detectors_of, diode_curve
from ..signal_path.set_network import front_end


class Response(NamedTuple):
    """For each field: what a meter reads, and how far the level is above the least that is heard or seen."""

    dc_voltage: Array
    margin_db: Array


class Bench(NamedTuple):
    """A set at one frequency. `outputs` has the diode's load for each transformer tap that is open to choice."""

    receiver: Receiver
    front: FrontEnd
    outputs: tuple[Output, ...]

    @classmethod
    def of(cls, design: Design) -> "Bench":
        """The bench for a design with one antenna and a set."""
        assert design.receiver is not None
        circuit = tuned_circuit(design, design.antennas[0])
        front = front_end(design.receiver, circuit)
        detectors = detectors_of(design.receiver, front.network.schema.is_shunt)
        return cls(design.receiver, front, tuple(each.output for each in detectors))

    @property
    def antenna(self) -> Circuit:
        return self.front.network.antenna

    def with_network(self, **changes: Any) -> "Bench":
        network = self.front.network._replace(**changes)
        return self._replace(front=self.front._replace(network=network))

    def clips_for(self, field: float) -> dict[str, Array]:
        """Where the clips and the gap are loudest in that field. A slider is left out, because it is the tuning."""
        if not self.front.network.schema.knobs:
            return {}
        settings = self._reception(np.array([field]), meter=np.inf).settings
        return {name: settings[name] for name in self.front.steps if name != LOADING}

    def holding(self, clips: Mapping[str, Array]) -> "Bench":
        """The set with those clips left where they are, in every field."""
        steps = {**self.front.steps, **clips}
        return self._replace(front=self.front._replace(steps=steps))

    def response(self, fields: Array, meter: float) -> Response:
        """What the set gives with a meter of that resistance across its load. It is retuned for each field."""
        reception = self._reception(fields, meter)
        level = level_of(self.receiver, reception.wanted)
        return Response(reception.dc_voltage, level - scale_of(self.receiver).threshold)

    def _reception(self, fields: Array, meter: float) -> Reception:
        checkpoint()
        receiver = self.receiver
        diode = diode_curve(receiver)
        loads = [_with_a_meter(output, meter) for output in self.outputs]
        detectors = [detector_for(diode.saturation_current, diode.ideality, load) for load in loads]
        once_for_each_field = self.front.part(np.zeros(len(fields), int))
        emf = self.antenna.effective_height * fields
        return receive(once_for_each_field, emf, detectors, receiver.modulation)


def _with_a_meter(output: Output, meter: float) -> Output:
    """The load in parallel with the meter's resistance."""
    return output._replace(dc=1 / (1 / output.dc + 1 / meter), audio=1 / (1 / output.audio + 1 / meter))
