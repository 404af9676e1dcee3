"""A beginner's answers as a design. Whatever they did not say is marked as assumed."""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

from .antennas.ground import Ground
from .antennas.loop import Loop
from .antennas.wire import Wire
from .inputs.declarations import Quantity
from .inputs.position import Position
from .inputs.rounding import round_in_feet, starting_value
from .inputs.units import FOOT, LENGTH
from .model import Design, Stations
from .named_sets import named_set
from .receiver import Receiver
from .signal import Signal
from .soil import Land
from .space import CEILING, SKIRTING, TABLE, Space, set_height_on

# Each choice, in a beginner's words.
SIZES = {"small": "Small and local", "regional": "Regional", "big": "Big, heard for miles"}
PLACES = {
    "window": "From a window to a tree",
    "garden": "Up, and along the garden",
    "indoors": "Round a room",
    "frame": "A frame on a table",
}
GROUNDS = {
    "rod": "A rod in the soil",
    "radiator": "A radiator or cold tap",
    "laid": "A wire on the ground or floor",
    "none": "No ground",
}
KITS = {
    "ferrite-kit": "Kit with a ferrite coil",
    "tapped-coil": "Coil with taps",
    "oatmeal-box": "Coil with a slider",
    "double-tuned": "Two coils",
}
EARPIECES = {
    "ceramic": "Yellow or beige earpiece",
    "magnetic": "Old radio headphones",
    "earbuds": "Modern earbuds",
    "amplifier": "An amplifier",
}
OUTDOOR_PLACES = ("window", "garden")
TOP_FLOOR = 30
_WATTS = {"small": 1e3, "regional": 10e3, "big": 50e3}
# A home on a higher floor than the first is taken to be a flat, and above the second the soil is out of reach.
_TOP_OF_A_HOUSE = 1
_TOP_FLOOR_WITH_A_ROD = 2
# In metres: the height at which a wire is tied to a tree, and the length of one that lies along the skirting.
_TREE = 6.0
_ALONG_THE_FLOOR = 4.0
# In metres: a frame's width, and a wire's length indoors and out.
_USUAL_FRAME = 0.8
_USUAL_WIRE_INDOORS = 10.0
_USUAL_WIRE_OUTDOORS = 15.0
# A frame has capacitance of its own, so it takes a larger capacitor than the usual one to cover the band.
_FOR_A_FRAME = 500e-12
WIRE_LENGTH = Quantity("Wire length", "All the wire, from the set to its far end.", LENGTH, 3, 150, usual=(5, 60))
FRAME_WIDTH = Quantity("Frame width", "Across the frame.", LENGTH, 0.2, 3, usual=(0.3, 2))


@dataclass(frozen=True, kw_only=True)
class Answers:
    """None is "I don't know". `size` is the wire's length, or the frame's width."""

    imperial: bool = False
    position: Position | None = None
    land: Land | None = None
    frequency: float | None = None
    distance: float | None = None
    bearing: float | None = None
    power: float | None = None
    station: str | None = None
    place: str | None = None
    size: float | None = None
    floor: int | None = None
    outdoors: bool | None = None
    can_dig: bool | None = None
    ground: str | None = None
    kit: str | None = None
    earpiece: str | None = None


class Home(NamedTuple):
    """What the answers say of the home, or suggest. `place` is the chosen picture, or the likeliest one."""

    place: str
    floor: int
    outdoors: bool
    can_dig: bool

    @property
    def is_near_the_soil(self) -> bool:
        return self.floor <= _TOP_FLOOR_WITH_A_ROD

    @property
    def usual_ground(self) -> str:
        return "rod" if self.can_dig and self.is_near_the_soil else "radiator"


def home_of(answers: Answers) -> Home:
    """The home that the answers state or suggest.

    Whoever has a wire outdoors is allowed one, and whoever has a rod can dig. Whoever has no ground likely cannot.
    """
    floor = answers.floor
    if floor is None:
        floor = 1 if answers.place == "window" else 0
    is_house = floor <= _TOP_OF_A_HOUSE
    has_rod = answers.ground == "rod"
    if has_rod or answers.place in OUTDOOR_PLACES:
        outdoors = True
    elif answers.outdoors is None:
        outdoors = bool(answers.can_dig) or (is_house and answers.place is None)
    else:
        outdoors = answers.outdoors
    is_likely_to_dig = is_house and answers.ground != "none"
    may_dig = is_likely_to_dig if answers.can_dig is None else answers.can_dig
    outside = "window" if floor else "garden"
    likeliest = outside if outdoors else "indoors"
    can_dig = has_rod or (outdoors and may_dig)
    return Home(place=answers.place or likeliest, floor=floor, outdoors=outdoors, can_dig=can_dig)


def usual_power(station: str | None) -> float:
    return _WATTS[station or "regional"]


def usual_size(place: str | None, imperial: bool) -> float:
    if place == "frame":
        metres = _USUAL_FRAME
    elif place == "indoors":
        metres = _USUAL_WIRE_INDOORS
    else:
        metres = _USUAL_WIRE_OUTDOORS
    return round_in_feet(WIRE_LENGTH, metres) if imperial else metres


def blank_design(imperial: bool) -> Design:
    return Design(
        signal=Signal.starter(imperial), receiver=starting_value(named_set(), imperial), stations=Stations(sea=True)
    )


def design_for(answers: Answers) -> Design:
    """The design that the answers describe. Its `space` states no limit on any size, since none was asked for."""
    antenna = _frame(answers) if answers.place == "frame" else wire_for(answers)
    return Design(
        signal=_signal(answers),
        antennas=(antenna,),
        receiver=_set(answers),
        stations=Stations(position=answers.position, sea=True),
        space=_space(answers),
    )


def _space(answers: Answers) -> Space:
    """What the home allows. Whoever chose no ground, although a radiator was offered, has no metal pipe."""
    home = home_of(answers)
    has_rod = answers.ground == "rod"
    is_known = {
        "outdoors": answers.outdoors is not None or answers.place in OUTDOOR_PLACES or has_rod,
        "can_dig": answers.can_dig is not None or answers.outdoors is False or has_rod,
        "metal_pipe": answers.ground == "radiator",
    }
    space = Space(
        goal="stations",
        floor=answers.floor,
        outdoors=home.outdoors,
        can_dig=home.can_dig,
        metal_pipe=answers.ground != "none",
    )
    guessed = [key for key in is_known if not is_known[key]]
    return space.assuming(*guessed)


def wire_for(answers: Answers) -> Wire:
    """The wire that the answers describe. For those with a frame, it is one that they could hang in the same room."""
    home = home_of(answers)
    place = "indoors" if home.place == "frame" else home.place
    given = None if home.place == "frame" else answers.size
    length = given or usual_size(place, answers.imperial)
    set_height = _round_height(set_height_on(home.floor), answers.imperial)
    height = _round_height(set_height + _rise(place, set_height, length), answers.imperial)
    shape = "sloper" if place == "window" else "inverted-l"
    surroundings = "room" if place == "indoors" else "garden"
    wire = starting_value(Wire(name="My wire", shape=shape, surroundings=surroundings), answers.imperial)
    ground = _ground(answers, set_height, is_indoors=place == "indoors")
    wire = replace(wire, set_height=set_height, height=height, ground=ground)
    guessed = ["height", "set_height", "surroundings"]
    if answers.place is None:
        guessed.append("shape")
    if given is None:
        guessed.append("span")
    return wire.edited(("total_length",), length).assuming(*guessed)


def _rise(place: str, set_height: float, length: float) -> float:
    """How far the wire's support is above the set. It is negative from above the treetops, where a wire runs down."""
    if place == "indoors":
        return CEILING - TABLE
    if place == "garden":
        return min(max(_TREE - set_height, 1), round(length / 3))
    if set_height > _TREE:
        return -min(set_height - _TREE, length / 3)
    return min(_TREE - set_height, length / 4)


def _round_height(metres: float, imperial: bool) -> float:
    """Round to a foot, or to 10 cm. Coarser steps would put a wire on a high floor through its ceiling."""
    if not imperial:
        return round(metres, 1)
    feet = round(metres / float(FOOT))
    return float(feet * FOOT)


def _frame(answers: Answers) -> Loop:
    width = answers.size or usual_size("frame", answers.imperial)
    # A square's inductance goes about as its width times its turns squared.
    turns = round(10 / math.sqrt(width))
    loop = Loop(name="My frame", frame="wood", turns=turns).with_usual_taps()
    loop = starting_value(loop, answers.imperial)
    guessed = ["turns", "pitch", "shape"]
    if answers.size is None:
        guessed.append("width")
    return replace(loop, width=width).assuming(*guessed)


def _ground(answers: Answers, set_height: float, is_indoors: bool) -> Ground:
    home = home_of(answers)
    kind = answers.ground or home.usual_ground
    if kind != "laid":
        ground = starting_value(Ground(kind=kind), answers.imperial)
    elif home.outdoors and (home.is_near_the_soil or not is_indoors):
        ground = starting_value(Ground(kind="radials", count=1, depth=0), answers.imperial)
    else:
        ground = _along_the_floor(set_height, answers.imperial)
    guessed = ["soil", "length", "lead_length", "height"]
    if answers.ground is None:
        guessed.append("kind")
    return ground.assuming(*filter(ground.matters, guessed))


def _along_the_floor(set_height: float, imperial: bool) -> Ground:
    """A wire on the floor of a room touches no soil, so it is a counterpoise."""
    ground = starting_value(Ground(kind="counterpoise", length=_ALONG_THE_FLOOR), imperial)
    below_the_set = 2.5 * float(FOOT) if imperial else TABLE - SKIRTING
    return replace(ground, height=round(set_height - below_the_set, 4))


def _signal(answers: Answers) -> Signal:
    usual = Signal.starter(answers.imperial)
    signal = Signal(
        frequency=answers.frequency or usual.frequency,
        power=answers.power or usual_power(answers.station),
        distance=answers.distance or usual.distance,
        bearing=answers.bearing,
    ).over(answers.land)
    guessed = [key for key in ("frequency", "power", "distance") if getattr(answers, key) is None]
    return signal.assuming(*guessed)


def _set(answers: Answers) -> Receiver:
    phones = answers.earpiece or "ceramic"
    kit = starting_value(named_set(answers.kit or "tapped-coil"), answers.imperial)
    resistor = named_set().load if phones == "ceramic" else None
    receiver = replace(kit, phones=phones, load=resistor, transformer=False)
    if answers.place == "frame" and receiver.capacitor_max == Receiver.default_of("capacitor_max"):
        receiver = replace(receiver, capacitor_max=_FOR_A_FRAME)
    coil = receiver.coil.assuming("former_diameter", "turns") if receiver.coil else None
    guessed = ["diode", "capacitor_max"]
    if answers.kit is None:
        guessed.append("circuit")
    if answers.earpiece is None:
        guessed.append("phones")
    return replace(receiver, coil=coil).assuming(*guessed)
