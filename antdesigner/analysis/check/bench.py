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
    """`front` has one case."""

    receiver: Receiver
    front: FrontEnd
    outputs: tuple[Output, ...]

    @classmethod
    def of(cls, design: Design) -> "Bench":
        """For a design with one antenna and a set."""
        assert design.receiver is not None
        circuit = tuned_circuit(design, design.antennas[0])
        front = front_end(design.receiver, circuit)
        detectors = detectors_of(design.receiver, front.network.schema.is_shunt)
        return cls(design.receiver, front, tuple(each.output for each in detectors))

    @property
    def antenna(self) -> Circuit:
        return self.front.network.antenna

    def with_network(self, **changes: Any) -> "Bench":
        return self._replace(front=self.front._replace(network=self.front.network._replace(**changes)))

    def clips_for(self, field: float) -> dict[str, Array]:
        """Where the clips and the gap are loudest in that field. A slider is left out, because it is the tuning."""
        settings = self._reception(np.array([field]), np.inf).settings
        is_tuned_by_knob = bool(self.front.network.schema.knobs)
        return {name: settings[name] for name in self.front.steps if is_tuned_by_knob and name != LOADING}

    def holding(self, clips: Mapping[str, Array]) -> "Bench":
        return self._replace(front=self.front._replace(steps={**self.front.steps, **clips}))

    def response(self, fields: Array, meter: float) -> Response:
        """With a meter of that resistance across the load, and all that can be turned set anew for each field."""
        reception = self._reception(fields, meter)
        level = level_of(self.receiver, reception.wanted)
        return Response(reception.dc_voltage, level - scale_of(self.receiver).threshold)

    def _reception(self, fields: Array, meter: float) -> Reception:
        checkpoint()
        receiver = self.receiver
        diode = diode_curve(receiver)
        detectors = [detector_for(*diode, _with_a_meter(each, meter)) for each in self.outputs]
        front = self.front.part(np.zeros(len(fields), int))
        return receive(front, self.antenna.effective_height * fields, detectors, receiver.modulation)


def _with_a_meter(output: Output, meter: float) -> Output:
    return output._replace(dc=1 / (1 / output.dc + 1 / meter), audio=1 / (1 / output.audio + 1 / meter))
