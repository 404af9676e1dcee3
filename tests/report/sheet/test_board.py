"""The board is wired as the circuit's own description says."""

from collections import defaultdict
from dataclasses import replace

import pytest

from antdesigner.physics.receiver.circuits import CIRCUITS, EARTH
from antdesigner.report.sheet.board import PieceKind, pieces_of, screws_of
from antdesigner.report.sheet.wiring import joints
from tests.sheets import ON_EACH_CIRCUIT, TAPPED, WIRE, radio_of, with_set


def ends(pieces, kind):
    return [tuple(lead.node for lead in each.leads) for each in pieces if each.kind is kind]


def nets_of_the_schema(schema):
    nets = defaultdict(list)
    if schema.aerial:
        nets[schema.aerial.node].append("antenna")
    for each in schema.capacitors:
        nets[each.start].append(each.knob)
        nets[each.end].append(each.knob)
    for each in schema.windings:
        for place, node in [("foot", each.foot), ("top", each.top), *(("tap", node) for node, _ in each.taps)]:
            nets[node].append(f"{each.on} {place}{' beyond' * each.beyond}")
    out = schema.diode if schema.is_shunt else "out"
    nets[EARTH if schema.is_shunt else schema.diode].append("anode")
    nets[out].append("cathode")
    for node in out, EARTH:
        nets[node] += ["22 kΩ", "phones"] if schema.is_shunt else ["22 kΩ", "phones", "1 nF"]
    return {frozenset(each) for each in nets.values()}


def nets_of_the_board(pieces):
    nets = defaultdict(list)
    for piece in pieces:
        names = [piece.label] * len(piece.leads)
        if piece.kind is PieceKind.VARIABLE:
            names = [piece.label.split()[0].removeprefix("two-")] * len(piece.leads)
        elif piece.kind is PieceKind.DIODE:
            names = ["cathode" if "band" in lead.words else "anode" for lead in piece.leads]
        elif winding := piece.winding:
            places = ["foot", *["tap"] * (len(piece.leads) - 2), "top"]
            names = [f"{winding.on} {place}{' beyond' * winding.beyond}" for place in places]
        for name, lead in zip(names, piece.leads, strict=True):
            nets[lead.node].append(name)
    return {frozenset(each) for each in nets.values()}


@pytest.mark.parametrize("circuit", CIRCUITS)
def test_the_boards_nets_are_the_schemas(circuit):
    radio = radio_of(ON_EACH_CIRCUIT[circuit])
    assert radio.tuned.circuit == circuit
    assert nets_of_the_board(pieces_of(radio)) == nets_of_the_schema(CIRCUITS[circuit])


@pytest.mark.parametrize("circuit", CIRCUITS)
def test_each_lead_is_in_the_joint_with_its_screws_number(circuit):
    radio = radio_of(ON_EACH_CIRCUIT[circuit])
    pieces = pieces_of(radio)
    lines = joints(radio)
    for lead in (lead for piece in pieces for lead in piece.leads):
        holding = [number for number, line in enumerate(lines, 1) if any(f"{lead.words}{end}" in line for end in ";.")]
        assert holding == [screws_of(pieces)[lead.node]]


def test_traps_lie_in_a_row_between_the_antenna_and_its_clip():
    pieces = pieces_of(radio_of(with_set(WIRE, replace(TAPPED, trap_1=630e3, trap_2=1200e3))))
    ((antenna,),) = ends(pieces, PieceKind.AERIAL)
    (first, second) = ends(pieces, PieceKind.TRAP)
    assert (first[0], first[1], second[1]) == (antenna, second[0], "antenna")
    assert len({*first, *second}) == 3


@pytest.mark.parametrize("circuit", ["tapped", "untuned"])
def test_an_leds_long_leg_meets_the_diodes_band(circuit):
    lines = joints(radio_of(with_set(WIRE, TAPPED.edited(("phones",), "led").edited(("circuit",), circuit))))
    assert ["long leg" in line for line in lines] == ["banded end" in line for line in lines]
    assert "short leg" in lines[-1]


def test_a_transformer_stands_between_the_diode_and_a_loudspeaker():
    receiver = replace(TAPPED.edited(("phones",), "loudspeaker"), transformer=True, transformer_type="T725")
    pieces = pieces_of(radio_of(with_set(WIRE, receiver)))
    ((_, cathode),) = ends(pieces, PieceKind.DIODE)
    ((high, low, common),) = ends(pieces, PieceKind.TRANSFORMER)
    assert (high, common) == (cathode, EARTH)
    assert ends(pieces, PieceKind.LOUDSPEAKER) == [(low, EARTH)]


def test_strays_beyond_the_coils_own_are_a_real_capacitor_across_it():
    pieces = pieces_of(radio_of(with_set(WIRE, replace(TAPPED, stray_capacitance=225e-12))))
    across = [each.label for each in pieces if each.kind is PieceKind.CAPACITOR and each.leads[0].node == "top"]
    assert across == ["220 pF"]
