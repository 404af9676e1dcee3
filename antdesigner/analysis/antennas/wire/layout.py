"""A wire and its ground as the solver takes them."""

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
    ground, layout = wire.ground, layout_of(wire)
    jacket = (wire.value(key) for key in ("insulation", "insulation_permittivity", "insulation_loss_tangent"))
    return WireModel(
        layout,
        conductor_of(wire),
        ground_resistance=ground.resistance if ground.kind == "measured" else 0.0,
        stray_capacitance=wire.stray_capacitance,
        jacket=jacket_elastance(wire.wire_diameter / 2, *jacket),
        surroundings=wire.value("surroundings_loss"),
        # The stub that stands for the set is made up to the set's own capacitance.
        series_elastance=1 / ground.set_capacitance - own_elastance(layout.runs[0]) if ground.kind == "none" else 0.0,
    )


def layout_of(wire: Wire) -> Layout:
    """The origin is where the ground enters the soil, which is under the set unless a lead goes to a pipe."""
    ground, radius = wire.ground, wire.wire_diameter / 2
    runs, parent = _return_runs(wire)
    route, shift = wire.route, set_offset(wire)
    if ground.kind == "radials" and not runs:
        route = (lifted := (0.0, 0.0, _HALF_GAP), *route[1:])
        runs, parent = [Run(ORIGIN, lifted, radius)], 0
    feed = len(runs)

    def placed(point: Point) -> Point:
        return point[0] + shift, point[1], point[2]

    is_even_t = wire.shape == "t" and not (wire.end_height or shift or ground.arm_height)
    for start, end in pairwise(route):
        is_top = is_even_t and end == wire.route[-1]
        runs.append(Run(placed(start), placed(end), radius, parent, copies=2 if is_top else 1))
        parent = len(runs) - 1
    if wire.shape == "t" and not is_even_t:
        runs.append(runs[-1]._replace(end=placed(wire.lines[-1][1])))
    electrode = _electrode(ground)
    soil = soil_of(ground) if ground.is_on_soil else None
    # Under a short wire, many long radials leave a loss that is a small difference of large terms.
    is_delicate = ground.kind == "radials" and ground.count >= 8 and ground.length > 2 * wire.top
    return Layout(tuple(runs), feed, bool(electrode) or not soil, soil, electrode, 1.6 if is_delicate else 1.0)


def set_offset(wire: Wire) -> float:
    """The set's x in the layout."""
    return wire.ground.lead_length if wire.ground.kind == "radiator" else 0.0


def _return_runs(wire: Wire) -> tuple[list[Run], int]:
    """All that lies between the root and the set, and the run that ends at the set."""
    ground, radius, at_set = wire.ground, wire.wire_diameter / 2, wire.set_position
    if ground.kind == "none":
        size = min(0.2, at_set[2] / 4)
        return [Run(at_set, (0.0, 0.0, at_set[2] - size), size / 4, is_wire=False)], ROOT
    if ground.kind == "radiator":
        pipe = Run(ORIGIN, at_set, ground.diameter / 2, is_wire=False)
        return [pipe, Run(at_set, (ground.lead_length, 0.0, at_set[2]), radius, 0)], 1

    hub, runs, parent = (0.0, 0.0, ground.arm_height), [], ROOT
    if ground.lies_on_soil and ground.has_hub_rod:
        runs, parent = [Run(ORIGIN, hub, min(ground.rod_diameter / 2, hub[2] / 4), is_wire=False)], 0
    if ground.arm_height:
        is_wire, tips = ground.kind == "counterpoise", ground.arm_tips
        arm = Run(hub, tips[0], radius if is_wire else ground.diameter / 2, parent, is_wire=is_wire)
        is_separate = ground.count <= _MOST_SEPARATE_ARMS
        runs += [arm._replace(end=tip) for tip in tips] if is_separate else [arm._replace(copies=ground.count)]
    if at_set == hub:
        return runs, parent
    return [*runs, Run(hub, at_set, radius, parent)], len(runs)


def _electrode(ground: Ground) -> Electrode | None:
    rod = (ground.rod_length, ground.rod_diameter / 2) if ground.has_hub_rod else (0.0, 0.0)
    if not ground.is_buried:
        return Electrode(*rod) if ground.has_hub_rod else None
    count = ground.count if ground.matters("count") else 1
    depth = ground.depth if ground.matters("depth") else None
    return Electrode(ground.length, ground.diameter / 2, count, depth, ground.spacing, *rod)
