import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from antdesigner import Ground, InputError, Receiver, Signal, Wire
from antdesigner.design.inputs.numbers import si
from antdesigner.design.inputs.position import read_position

INPUTS = Wire.inputs() | Signal.inputs() | Receiver.inputs() | {"resistance": Ground.inputs()["resistance"]}


@pytest.mark.parametrize(
    ("key", "texts", "value"),
    [
        ("height", ["33 ft", "33'", "33’", "33FEET", " 33  ft. ", "11 yd"], 10.0584),
        ("height", ["6' 6\"", "6'6", "6 ft 6 in", "6′ 6″", "6'-6''", "78 in", "6 1/2 ft", "6½ ft"], 1.9812),
        ("height", ["1,5 m", "1.5M", "150 cm", "1 500 mm", "1,500 mm", "1.500 m", "1,5\u00a0m", "15e-1 m"], 1.5),
        ("wire_diameter", ["5/8 in", '5/8"', "⅝ in"], 0.015875),
        ("wire_diameter", ["18 AWG", "#18", "awg 18", "18awg", "18 gauge"], 1.0237e-3),
        ("wire_diameter", ["22 SWG", "swg22", "0.028 in"], 0.7112e-3),
        ("wire_diameter", ["1.5 mm²"], 1.382e-3),
        (
            "frequency",
            ["909 kHz", "909 KHZ", "0.909 mhz", "909k", "909 AM", "909,000 Hz", "0,909 MHz", "329.805 m"],
            909e3,
        ),
        ("frequency", ["1,500 kHz", "1.500 kHz", "1,500 MHz", "1.500.000 Hz"], 1.5e6),
        (
            "field_strength",
            ["5 mV/m", "5 MV/M", "5000 µV/m", "5000 μV/m", "5000 uv/m", "73.98 dBuV/m", "73,98 DBµV/M"],
            5e-3,
        ),
        ("load", ["100k", "100 kΩ", "100 kΩ", "100 KOHM", "0.1 Mohm", "0.1 mohm", "100000", "100 000 ohms"], 1e5),
        ("load", ["4k7"], 4700),
        ("coil_inductance", ["240 uH", "240 UH", "0.24 mH", "0.24 MH"], 240e-6),
        ("capacitor_max", ["365 pF", "365 PF", "365p", "0.365 nf"], 365e-12),
        ("modulation", ["30 %", "0,3", 0.3], 0.3),
    ],
)
def test_quantities_as_people_write_them(key, texts, value):
    assert [INPUTS[key].read(text) / value for text in texts] == approx([1] * len(texts), rel=2e-4)


@pytest.mark.parametrize(
    ("key", "text", "says"),
    [
        ("distance", "1,500 km", "ambiguous"),
        ("power", "1 mw", "ambiguous"),
        ("height", "8", "needs a unit"),
        ("height", "33 f", "not understood"),
        ("height", "8 kHz", "not understood"),
        ("height", "6' 13\"", "not understood"),
        ("height", "1/0 m", "not understood"),
        ("height", "nan m", "not understood"),
        ("height", "-5 m", "10 cm to 300 m"),
        ("height", "1e999 m", "out of range"),
        ("frequency", "0 m", "30 kHz to 30 MHz"),
        ("wire_diameter", "99 SWG", "out of range"),
        ("coil_q", float("inf"), "not understood"),
        ("coil_q", True, "not a quantity"),
    ],
)
def test_what_is_refused_and_why(key, text, says):
    with pytest.raises(InputError, match=says):
        INPUTS[key].read(text)


@given(
    st.sampled_from(["height", "wire_diameter", "frequency", "field_strength", "load"]),
    st.text("0123456789.,/ -+e'\"#mkftinawgdbuv½", max_size=12) | st.text(max_size=8),
)
def test_any_text_is_a_value_in_range_or_a_message(key, text):
    try:
        assert INPUTS[key].low <= INPUTS[key].read(text) <= INPUTS[key].high
    except InputError as error:
        assert "Give" in str(error) or "ambiguous" in str(error)


def test_three_figures_with_prefixes():
    shown = [si(each, "W") for each in (2.4e-6, 0.9996, 0, -1234, 1e-30, float("nan"))]
    assert shown == ["2.40 µW", "1.00 W", "0 W", "−1.23 kW", "< 1 aW", "out of range"]


@pytest.mark.parametrize(
    "text",
    [
        "51.5, -0.125",
        "51,5 -0,125",
        "51,5; -0,125",
        "51°30'N 0°7.5'W",
        "N 51 30 W 0 7 30",
        "0.125W 51.5N",
        "51.5,-0.125",
    ],
)
def test_positions(text):
    assert read_position(text) == approx((51.5, -0.125))


def test_locators():
    assert read_position("jn58td") == approx((48.1458, 11.625), abs=1e-4)
    assert read_position("FN31") == (41.5, -73)


@pytest.mark.parametrize("text", ["91, 0", "51.5", "London", "51 70 N 0 7 W", "51,5,7", ""])
def test_what_is_not_a_position(text):
    with pytest.raises(InputError):
        read_position(text)
