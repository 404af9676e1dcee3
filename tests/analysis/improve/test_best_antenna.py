import itertools
from contextlib import suppress
from dataclasses import replace

import numpy as np
import pytest

from antdesigner import Design, InputError, Loop, Receiver, Signal, Space, Wire
from antdesigner.analysis.antennas.loop.candidates import DEEPEST_BOX
from antdesigner.analysis.antennas.loop.winding import SPARE_FOR_LEADS, winding_of
from antdesigner.analysis.compare.assess import assess
from antdesigner.analysis.improve.best_antenna import best_loop, best_wire, merit
from antdesigner.report.parts import parts_list


def every_wire(space):
    for shape, up, along in itertools.product(
        ("vertical", "inverted-l", "t", "sloper"), np.linspace(0.3, 1, 6), np.linspace(0.1, 1, 7)
    ):
        height = up * min(space.highest_support, space.wire_length - 1.5)
        with suppress(InputError):
            wire = Wire(
                shape=shape,
                height=height,
                span=along * min(space.garden_length, space.wire_length - 1.5 - height) if shape != "vertical" else 1,
            )
            if wire.total_length + wire.spare_wire <= space.wire_length + 1e-9:
                yield wire


def every_loop(space):
    grid = itertools.product(
        ("square", "octagon"), ("box", "spiral"), range(1, 46), np.linspace(0.5, 1, 6), np.geomspace(0.1, 1, 4)
    )
    for shape, winding, turns, size, spread in grid:
        with suppress(InputError):
            pitch = spread * DEEPEST_BOX * space.largest_frame / max(turns - 1, 1)
            loop = Loop(
                shape=shape, winding=winding, turns=turns, width=size * space.largest_frame, pitch=pitch, frame="wood"
            )
            if (
                winding_of(loop).wire_length + SPARE_FOR_LEADS <= space.wire_length
                and pitch >= 1.5e-3
                and (shape == "square" or winding == "box")
            ):
                yield loop


@pytest.mark.parametrize(
    ("frequency", "space"),
    [
        (909e3, Space()),
        (1.5e6, Space(highest_support=15, garden_length=60, largest_frame=2, wire_length=40)),
        (560e3, Space(highest_support=4, garden_length=0, largest_frame=0.5, wire_length=25)),
        (1e6, Space(highest_support=12, garden_length=30, largest_frame=0.6, wire_length=30, goal="band")),
    ],
)
def test_it_is_within_0_2_db_of_a_brute_force_grid_and_inside_the_limits(frequency, space):
    design = Design(signal=Signal(frequency=frequency), antennas=(Wire(height=2),), receiver=Receiver(), space=space)
    wire = best_wire(design)
    loop = best_loop(design)
    assert merit(design, [wire])[0] > merit(design, list(set(every_wire(space)))).max() - 0.2
    assert merit(design, [loop])[0] > merit(design, list(every_loop(space))).max() - 0.2
    assert (
        wire.height <= space.highest_support and wire.reach <= space.garden_length and loop.width <= space.largest_frame
    )
    assert max(wire.total_length, winding_of(loop).wire_length) <= space.wire_length + 1e-9


def test_the_cutting_list_needs_no_more_wire_than_is_on_hand():
    design = Design(receiver=Receiver(), space=Space(wire_length=15))
    design = replace(design, antennas=(best_wire(design), best_loop(design)))
    for index in 0, 1:
        assert float(parts_list(design, assess(design), index, False)[0].split()[0]) <= 15


def test_the_best_wire_keeps_the_sets_height_and_the_surroundings():
    wire = best_wire(Design(antennas=(Wire(set_height=4, surroundings="trees"),), space=Space(highest_support=3)))
    assert (wire.set_height, wire.surroundings, wire.shape, wire.height) == (4, "trees", "sloper", 3)
