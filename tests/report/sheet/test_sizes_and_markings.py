import math

import pytest
from pytest import approx

from antdesigner.report.sheet.knobs import meshed
from antdesigner.report.sheet.markings import capacitor_code, resistor_bands, resistor_to_buy
from antdesigner.report.sheet.sizes import in_inches, ruler, spacing, tape, to_cut
from antdesigner.report.sheet.traps import fixed_capacitors, trap_coil
from tests.sheets import TAPPED

INCH = 0.0254


@pytest.mark.parametrize(
    ("farads", "code"),
    [(1e-9, "102"), (100e-12, "101"), (4.7e-9, "472"), (47e-12, "47"), (318e-12, "331"), (0.99e-7, "104")],
)
def test_a_capacitors_code(farads, code):
    assert capacitor_code(farads) == code


@pytest.mark.parametrize(
    ("ohms", "bands"),
    [(22e3, "red red orange"), (47e3, "yellow violet orange"), (1e6, "brown black green"), (4.7, "yellow violet gold")],
)
def test_a_resistors_bands(ohms, bands):
    assert " ".join(resistor_bands(ohms)) == bands


def test_a_value_that_is_not_sold_is_named_beside_the_one_to_buy():
    assert "150 kΩ (the nearest sold to 146 kΩ)" in resistor_to_buy(146e3)


@pytest.mark.parametrize(
    ("metres", "text"),
    [(1e-3, "1/32 in"), (1e-5, "1/32 in"), (0.05, "2 in"), (0.8, "31 1/2 in"), (48 * INCH, "4 ft"), (8, "26 ft 3 in")],
)
def test_a_ruler_in_inches(metres, text):
    assert ruler(metres, True) == text


def test_other_sizes():
    assert spacing(0.8e-3, True) == "about 32 turns to the inch"
    assert (to_cut(28.1, False), to_cut(28.1, True)) == ("28.5 m", "93 ft")
    assert tape(23.9 * INCH, True) == "2 ft"


def test_a_sentence_in_inches_leaves_names_and_other_units_alone():
    text = "My 10 m wire: gap 0.0394 in, 0.5 mm wire, 7.87 ft deep, 3 ft 11 in, a wave of 75 m, 5 mV/m, 2 mA."
    assert in_inches(text, ["My 10 m wire"]) == (
        "My 10 m wire: gap 1/32 in, 24 AWG wire, 7 ft 10 in deep, 3 ft 11 in, a wave of 246 ft 1 in, 5 mV/m, 2 mA."
    )


def test_how_far_the_vanes_are_meshed():
    assert [meshed(TAPPED, each * 1e-12) for each in (10, 187.5, 365)] == ["almost open", "about 50 %", "almost closed"]


@pytest.mark.parametrize("imperial", [False, True])
@pytest.mark.parametrize("microhenries", [5, 15, 60, 240])
def test_a_traps_coil_has_its_inductance_by_wheelers_formula(microhenries, imperial):
    coil = trap_coil(microhenries * 1e-6, imperial)
    radius = (coil.tube + coil.wire) / 2 / INCH
    length = 1.1 * coil.turns * coil.wire / INCH
    assert (radius * coil.turns) ** 2 / (9 * radius + 10 * length) == approx(microhenries, rel=0.08)


@pytest.mark.parametrize("microhenries", [5, 15, 240])
@pytest.mark.parametrize("kilohertz", [198, 540, 909, 1600])
def test_a_traps_fixed_capacitors_leave_the_variable_one_within_its_travel(microhenries, kilohertz):
    farads = 1 / ((2e3 * math.pi * kilohertz) ** 2 * microhenries * 1e-6)
    assert 30e-12 < farads - sum(fixed_capacitors(farads)) < 330e-12
