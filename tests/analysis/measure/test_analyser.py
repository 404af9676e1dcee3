import math
from dataclasses import replace

from pytest import approx

from antdesigner import Ground, Wire
from antdesigner.analysis.measure.fit import fit
from antdesigner.design.inputs.rows import Measurement
from tests.helpers import alone


def test_a_fit_to_a_bridges_readings_finds_the_loss_tangent_that_was_put_into_them():
    """A loss tangent on a short wire's capacitance adds that share of its reactance to its resistance."""
    loss_tangent = 0.012
    wire = Wire(shape="inverted-l", height=8, span=20, ground=Ground(kind="measured", resistance=10))
    readings = []
    for frequency in 100e3, 136e3, 200e3, 300e3, 400e3, 500e3:
        in_the_open = alone(wire, frequency)
        ohms = math.fsum(in_the_open.resistance_ohm.values()) + loss_tangent * abs(in_the_open.reactance_ohm)
        readings.append(Measurement(frequency, ohms, in_the_open.reactance_ohm))
    fitted = fit(replace(wire, measured=tuple(readings))).antenna
    assert fitted.surroundings_loss == approx(loss_tangent, rel=0.05)
