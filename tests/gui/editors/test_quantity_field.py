"""The box and slider of every declared quantity, at the ends of its range."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from antdesigner import Ferrite, Loop, Receiver, Signal, Space, TuningCoil, Wire
from antdesigner.design.inputs.declarations import Quantity
from antdesigner.gui.widgets.quantity_field import QuantityField


def every_quantity():
    for record in Signal, Wire, Loop, Ferrite, Receiver, TuningCoil, Space:
        yield from (declared for _, _, declared in record().walk() if isinstance(declared, Quantity))


@pytest.mark.parametrize("imperial", [False, True])
def test_every_field_steps_in_from_its_ends_and_slides_to_both(qtbot, imperial):
    """Some ranges start at zero, which has no logarithm and no wire gauge."""
    quantities = list(every_quantity())
    assert {"Jacket", "Ferrite loss"} <= {declared.label for declared in quantities}
    for declared in quantities:
        field = QuantityField(declared, commit=lambda value, gesture: None)
        field.setValue(declared.low, imperial)
        QTest.keyClick(field.line, Qt.Key.Key_Up)
        assert field.value() > declared.low, declared.label
        field.setValue(declared.high, imperial)
        QTest.keyClick(field.line, Qt.Key.Key_Down)
        assert field.value() < declared.high, declared.label

        field.slider.setValue(field.slider.minimum())
        at_the_left = field.value()
        field.slider.setValue(field.slider.maximum())
        assert declared.low <= at_the_left < field.value() <= declared.high, declared.label
