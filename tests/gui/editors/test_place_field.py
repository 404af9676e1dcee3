from antdesigner.design.inputs.position import Position
from antdesigner.design.model import Stations
from antdesigner.gui.widgets.place_field import PlaceField
from tests.gui.driving import type_into


def test_a_town_typed_in_one_field_keeps_its_name_in_another(qtbot):
    asked, shown = (PlaceField(Stations.inputs()["position"]) for _ in range(2))
    type_into(asked, "Prague")
    shown.setPosition(asked.position)
    assert shown.text() == "Prague, Czechia"
    shown.setPosition(Position(10.5, -20.25))
    assert shown.text() == "10.5000, -20.2500"
