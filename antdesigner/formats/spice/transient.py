"""The analysis that ends a SPICE circuit: how long it runs, in what steps, and what it measures."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ...analysis.compare.result import ReceiverResult
from ...physics.receiver.phones import TONE

TONE_OMEGA = 2 * math.pi * TONE
# In seconds: twelve cycles of the tone.
LONGEST_SETTLING = 12 / TONE


class Run(NamedTuple):
    """A transient analysis, in seconds. It is measured from `start` to `stop`."""

    step: float
    start: float
    stop: float

    def lines(self) -> list[str]:
        """The analysis, and the measurement of the DC."""
        return [
            f".tran {self.step:.6g} {self.stop:.9g} {self.start:.9g} {self.step:.6g} uic",
            self.average("dc_voltage_v", "v(out)"),
        ]

    def average(self, name: str, quantity: str) -> str:
        return f".meas tran {name} AVG {quantity} FROM={self.start:.9g} TO={self.stop:.9g}"


def run_for(tuned: ReceiverResult, frequency: float, *, settling: float, watched: float) -> Run:
    """A run that lets the load settle and the tank ring up, and then lasts for `watched` seconds more.

    A sharper tank needs finer steps, or the integration itself detunes it, and longer to ring up.
    """
    loaded_q = frequency / tuned.bandwidth_hz
    sharpest_q = max(loaded_q, min(tuned.coil_q, 1000))
    steps_a_cycle = max(200, 20 * math.sqrt(sharpest_q))
    cycles_before = round(settling * frequency + 3 * loaded_q)
    stop = cycles_before / frequency + watched
    return Run(step=1 / (frequency * steps_a_cycle), start=stop - watched, stop=stop)


def audio_at(node: str, tuned: ReceiverResult, frequency: float, time_constant: float) -> Iterator[str]:
    """The analysis that measures the tone at a node, by its sine and cosine parts over one cycle."""
    yield "* The audio, apart from what is left of the carrier"
    for name in "sin", "cos":
        yield f"B{name} {name}part 0 V=v({node})*{name}({TONE_OMEGA:.10g}*time)"
    tone_period = 1 / TONE
    settling = min(max(3 * time_constant, tone_period), LONGEST_SETTLING)
    run = run_for(tuned, frequency, settling=settling, watched=tone_period)
    yield from run.lines()
    for name in "sin", "cos":
        yield run.average(f"{name}_v", f"v({name}part)")
    yield ".meas tran audio_voltage_v PARAM='sqrt(2*(sin_v*sin_v+cos_v*cos_v))'"
