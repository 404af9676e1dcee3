import pytest
from pytest import approx

from antdesigner.design.antennas.ground import Ground
from antdesigner.design.antennas.wire import Wire
from antdesigner.design.errors import InputError
from antdesigner.design.model import Design
from antdesigner.formats.export import exported
from antdesigner.formats.nec_reader import read_deck
from antdesigner.report.public import evaluate

DECK = """CM An invented inverted L, in feet
CE
GW 1 10 0 0 0 0 0 10 0.002
GW 2 20 0 0 30 0 0 10 0.002
GW 3 20 0 0 30 60 20 25 0.002
GS 0 0 0.3048
GE 1
GN 1
EX 0 1 10 0 1 0
FR 0 1 0 0 1.2 0
EN
"""


@pytest.mark.parametrize(
    "text", [DECK, DECK.lower(), DECK.replace(" ", ","), DECK.replace(".", ","), DECK.replace(" ", "\t")]
)
def test_one_wire_with_its_feed(text):
    design = read_deck(text, "Deck").design
    (wire,) = design.antennas
    assert (wire.set_height, wire.points) == (3.048, ((0, 0, 9.144), (18.288, 6.096, 7.62)))
    assert (design.signal.frequency, wire.ground.kind, wire.wire_diameter) == (1.2e6, "perfect", approx(1.219e-3))


@pytest.mark.parametrize(
    "wire",
    [
        Wire(shape="inverted-l"),
        Wire(shape="path", set_height=4, points=[(0.5, 0, 6), (18, 0, 9), (25, 12, 3)]),
        Wire(shape="sloper", set_height=2, ground=Ground(kind="measured")),
    ],
)
def test_our_own_decks_come_back(wire):
    design = Design(antennas=(wire,))
    back = read_deck(exported(design, ".nec", 0).decode(), "Wire").design
    assert back.antennas[0].route == wire.route
    assert evaluate(back).antennas[0].available_power_w == approx(
        evaluate(design).antennas[0].available_power_w, rel=0.05
    )


def test_a_level_wire_behind_the_feed_is_a_counterpoise():
    text = "GW 1 9 0 0 2 0 12 2 .001\nGW 2 9 0 0 2 0 20 9 .001\nGN 2 0 0 0 13 .005\nEX 0 2 1"
    (wire,) = read_deck(text, "Deck").design.antennas
    assert (wire.ground.kind, wire.ground.length, wire.ground.height, wire.points) == (
        "counterpoise",
        12,
        2,
        ((20, 0, 9),),
    )


@pytest.mark.parametrize(
    ("card", "says"),
    [
        ("GH 4 9 1 1 1 1 1 1 .001", "helix"),
        ("SY h=3", "symbol"),
        ("TL 1 1 2 1 50", "transmission line"),
        ("EX 0 2 1", "2 sources"),
        ("LD 0 2 5 5 0 1e-4", "a coil"),
        ("GW 4 9 0 0 30 -9 0 30 0.002", "branch"),
        ("GW 4 9 5 5 5 9 9 9 0.002", "not joined"),
        ("GW 4 9 60 20 25 70 20 25 0.02", "radius"),
        ("GW 4 9 60 20 25 70 20 h 0.002", '"h"'),
    ],
)
def test_any_other_deck_is_refused_by_name(card, says):
    with pytest.raises(InputError, match=says):
        read_deck(DECK.replace("GS", f"{card}\nGS"), "Deck")
