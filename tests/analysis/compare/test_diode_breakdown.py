"""A peak detector's capacitor holds the carrier's peak. On the other half cycle, the diode has twice that across it."""

import pytest
from pytest import approx

from antdesigner import Receiver, Wire
from tests.helpers import alone

WIRE = Wire(shape="inverted-l")
# With so light a load, the DC is the carrier's peak, less the 0.2 V that this diode drops.
RECEIVER = Receiver(diode="HSMS-2860", load=100e3)
DATA_SHEET_BREAKDOWN = 7.0


def in_the_field_that_gives(dc_volts):
    """A strong signal's DC is nearly in proportion to the field, so a few corrections reach it."""
    field = 0.03
    for _ in range(3):
        field *= dc_volts / alone(WIRE, field=field, receiver=RECEIVER).receiver.dc_voltage_v
    result = alone(WIRE, field=field, receiver=RECEIVER)
    assert result.receiver.dc_voltage_v == approx(dc_volts, rel=0.01)
    return result


@pytest.mark.parametrize(("share_of_breakdown", "is_warned"), [(0.85, False), (1.05, True)])
def test_the_warning_comes_when_twice_the_dc_reaches_the_breakdown_voltage(share_of_breakdown, is_warned):
    result = in_the_field_that_gives(dc_volts=share_of_breakdown * DATA_SHEET_BREAKDOWN / 2)
    assert any("breakdown" in warning for warning in result.warnings) == is_warned
