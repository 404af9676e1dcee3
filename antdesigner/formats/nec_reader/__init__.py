"""A NEC deck that is one wire or a T, with its feed, as a design."""

from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ...analysis.antennas.round_sizes import tidy
from ...design.antennas.route import height_of
from ...design.antennas.wire import Wire
from ...design.errors import InputError, prefixed
from ...design.file.reader import load_with_notes
from ...design.file.text import PathLike, read_text
from ...design.inputs.declarations import Name
from ...design.inputs.numbers import counted
from ...design.model import Design
from ...design.signal import Signal
from ..by_content import kind_of_file
from .cards import CONDUCTIVITY_LOAD, Deck, read_cards
from .ground import ground_of
from .layout import layout_of, seen_from_above
from .shapes import path_inputs, t_inputs

LARGEST_MEGABYTES = 1


class Opened(NamedTuple):
    """`notes` say what had to be assumed."""

    design: Design
    notes: list[str]


def open_design(path: PathLike, encoding: str | None = None) -> Opened:
    """A design file, or a NEC deck."""
    if kind_of_file(path) != "deck":
        design, notes = load_with_notes(path, encoding)
        return Opened(design, notes)
    text = read_text(path, LARGEST_MEGABYTES, "a NEC deck", encoding).text
    antenna_name = Path(path).stem.strip()[: Name.LONGEST] or "Wire"
    with prefixed(f"{Path(path).name}:"):
        return read_deck(text, antenna_name)


def read_deck(text: str, name: str) -> Opened:
    deck = read_cards(text)
    if not deck.wires:
        raise InputError("there is no wire in it. A deck needs GW cards, and an EX card for the feed.")
    if len(deck.sources) != 1:
        raise InputError(f"it has {counted(len(deck.sources), 'source')} (EX). We take one wire with one feed.")
    notes: list[str] = []
    wire = _wire(deck, name, notes)
    signal = Signal(frequency=deck.frequency) if deck.frequency else Signal()
    distinct_notes = list(dict.fromkeys(notes))
    return Opened(Design(signal=signal, antennas=(wire,)), distinct_notes)


def _wire(deck: Deck, name: str, notes: list[str]) -> Wire:
    diameter = _diameter(deck, notes)
    layout = layout_of(deck)
    ground = ground_of(deck, layout, notes)
    # Our counterpoise points along the wire's heading, so the whole is turned to suit.
    heading = seen_from_above(layout.feed, layout.back[-1]) if ground.kind == "counterpoise" else None
    shape = t_inputs(layout, heading, notes) if layout.arms else path_inputs(layout, heading)
    set_height = round(height_of(layout.feed), 4)
    wire = Wire(name=name, set_height=set_height, wire_diameter=diameter, ground=ground, **shape)
    for load in deck.loads:
        if load.kind == CONDUCTIVITY_LOAD and load.value > 0:
            wire = replace(wire, metal_resistivity=tidy(1 / load.value))
    return wire


def _diameter(deck: Deck, notes: list[str]) -> float:
    radii = []
    for wire in deck.wires:
        if not wire.gauge:
            radii.append(wire.radius)
            continue
        radii.append(wire.gauge.radius)
        times_as_thick = wire.radius / wire.gauge.radius
        if abs(times_as_thick - 1) > 0.01:
            notes.append(
                f"The wire is taken as {wire.gauge.name} AWG. With this deck's scale (GS), 4nec2 would make it "
                f"{times_as_thick:.3g} times as thick. A deck in feet should say "
                f"#{wire.gauge.name}/ft, and a deck in metres #{wire.gauge.name}."
            )
    if max(radii) > 1.05 * min(radii):
        raise InputError("its wires differ in radius (GW). We take one wire, of one thickness.")
    return tidy(2 * radii[0])
