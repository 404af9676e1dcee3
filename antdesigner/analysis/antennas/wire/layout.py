"""A wire and its ground as the solver takes them."""

from collections.abc import Sequence
from itertools import pairwise

from ....design.antennas.ground import Ground
from ....design.antennas.wire import Wire
from ....physics.wire.electrode import Electrode
from ....physics.wire.matrices import Layout
from ....physics.wire.mesh import ORIGIN, ROOT, Point, Run
from ....physics.wire.solver import WireModel, jacket_elastance, own_elastance
from ..materials import conductor_of, soil_of

# More arms than this share their current equally, which keeps the matrix small.
_MOST_SEPARATE_ARMS = 6
# A feed at the soil is a gap of a centimetre. One of no width would crowd charge against the soil, and that
# false loss shows beside the small one of good radials.
_HALF_GAP = 0.005


def model_of(wire: Wire) -> WireModel:
    ground = wire.ground
    layout = layout_of(wire)
    jacket = jacket_elastance(
        wire.wire_diameter / 2,
        wire.value("insulation"),
        wire.value("insulation_permittivity"),
        wire.value("insulation_loss_tangent"),
    )
    series_elastance = 0.0
    if ground.kind == "none":
        # The stub that stands for the set is made up to the set's own capacitance.
        stub = layout.runs[0]
        series_elastance = 1 / ground.set_capacitance - own_elastance(stub)
    return WireModel(
        layout,
        conductor_of(wire),
        ground_resistance=ground.resistance if ground.kind == "measured" else 0.0,
        stray_capacitance=wire.stray_capacitance,
        jacket=jacket,
        surroundings=wire.value("surroundings_loss"),
        series_elastance=series_elastance,
    )


def layout_of(wire: Wire) -> Layout:
    """The origin is where the ground enters the soil, which is under the set unless a lead goes to a pipe."""
    ground = wire.ground
    runs, parent = _return_runs(wire)
    route = wire.route
    if ground.kind == "radials" and not runs:
        lifted = (0.0, 0.0, _HALF_GAP)
        route = (lifted, *route[1:])
        runs = [Run(ORIGIN, lifted, wire.wire_diameter / 2)]
        parent = 0
    feed = len(runs)
    runs += _aerial_runs(wire, route, parent, first_place=feed)

    electrode = _electrode(ground)
    soil = soil_of(ground) if ground.is_on_soil else None
    # Under a short wire, many long radials leave a loss that is a small difference of large terms.
    is_delicate = ground.kind == "radials" and ground.count >= 8 and ground.length > 2 * wire.top
    return Layout(
        runs=tuple(runs),
        feed=feed,
        is_grounded=electrode is not None or soil is None,
        soil=soil,
        electrode=electrode,
        fineness=1.6 if is_delicate else 1.0,
    )


def set_offset(wire: Wire) -> float:
    """The set's x in the layout."""
    return wire.ground.lead_length if wire.ground.kind == "radiator" else 0.0


def _aerial_runs(wire: Wire, route: Sequence[Point], parent: int, first_place: int) -> list[Run]:
    """From the set to the tips. The first run hangs from `parent`, and will be at `first_place` in the layout."""
    shift = set_offset(wire)

    def placed(point: Point) -> Point:
        x, y, z = point
        return x + shift, y, z

    # The two arms of a symmetrical T carry the same current, so one run stands for both.
    is_even_t = wire.shape == "t" and not (wire.end_height or shift or wire.ground.arm_height)
    runs = []
    for place, (start, end) in enumerate(pairwise(route), start=first_place):
        copies = 2 if is_even_t and end == wire.route[-1] else 1
        runs.append(Run(placed(start), placed(end), wire.wire_diameter / 2, parent, copies=copies))
        parent = place
    if wire.shape == "t" and not is_even_t:
        _, other_tip = wire.lines[-1]
        runs.append(runs[-1]._replace(end=placed(other_tip)))
    return runs


def _return_runs(wire: Wire) -> tuple[list[Run], int]:
    """All that lies between the root and the set, and the place of the run that ends at the set."""
    ground = wire.ground
    radius = wire.wire_diameter / 2
    at_set = wire.set_position
    _, _, set_height = at_set
    if ground.kind == "none":
        size = min(0.2, set_height / 4)
        stub = Run(at_set, (0.0, 0.0, set_height - size), size / 4, is_wire=False)
        return [stub], ROOT
    if ground.kind == "radiator":
        pipe = Run(ORIGIN, at_set, ground.diameter / 2, is_wire=False)
        lead = Run(at_set, (ground.lead_length, 0.0, set_height), radius, parent=0)
        return [pipe, lead], 1

    hub = (0.0, 0.0, ground.arm_height)
    runs = []
    parent = ROOT
    if ground.lies_on_soil and ground.has_hub_rod:
        rod_radius = min(ground.rod_diameter / 2, ground.arm_height / 4)
        runs.append(Run(ORIGIN, hub, rod_radius, is_wire=False))
        parent = 0
    if ground.arm_height:
        runs += _arms(ground, hub, radius, parent)
    if at_set == hub:
        return runs, parent
    lead = Run(hub, at_set, radius, parent)
    return [*runs, lead], len(runs)


def _arms(ground: Ground, hub: Point, wire_radius: float, parent: int) -> list[Run]:
    """The wires of a counterpoise, which are cut from the antenna's own wire, or radials that lie on the soil."""
    is_wire = ground.kind == "counterpoise"
    radius = wire_radius if is_wire else ground.diameter / 2
    if ground.count <= _MOST_SEPARATE_ARMS:
        return [Run(hub, tip, radius, parent, is_wire=is_wire) for tip in ground.arm_tips]
    return [Run(hub, ground.arm_tips[0], radius, parent, copies=ground.count, is_wire=is_wire)]


def _electrode(ground: Ground) -> Electrode | None:
    """The metal that is in the soil, if there is any."""
    rod_length = ground.rod_length if ground.has_hub_rod else 0.0
    rod_radius = ground.rod_diameter / 2 if ground.has_hub_rod else 0.0
    if not ground.is_buried:
        return Electrode(rod_length, rod_radius) if ground.has_hub_rod else None
    return Electrode(
        length=ground.length,
        radius=ground.diameter / 2,
        number=ground.count if ground.matters("count") else 1,
        depth=ground.depth if ground.matters("depth") else None,
        spacing=ground.spacing,
        rod_length=rod_length,
        rod_radius=rod_radius,
    )
