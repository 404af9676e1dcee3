"""What antennas are made of and stand on: conductors and soils."""

from collections.abc import Iterator

from ...design.antennas.antenna import Antenna
from ...design.inputs.catalogue import METALS
from ...design.inputs.units import awg, nearest_awg
from ...design.soil import OnSoil
from ...physics import textbook
from ...physics.conductor import Conductor, Metal
from ...physics.constants import Numbers
from ...physics.soil import Soil
from ..changes import ChangeToTry
from ..findings import Concern, Finding, finding

# How far "much less than" stretches in the textbook's conditions.
MUCH_LESS = 0.25
COPPER = Metal(METALS["copper"].values["metal_resistivity"])
# The litz that is advised for any winding with fewer strands.
LITZ_STRANDS = 100
LITZ_STRAND_DIAMETER = awg(44)
# A frame or a former with more loss than this is worth changing for polypropylene.
FAIR_LOSS_TANGENT = 0.01


def soil_of(record: OnSoil) -> Soil:
    return Soil(record.value("conductivity"), record.value("permittivity"))


def conductor_of(antenna: Antenna) -> Conductor:
    """Its wire: litz, solid, or clad over a core of another metal."""
    radius = antenna.outer_diameter / 2
    metal = Metal(antenna.value("metal_resistivity"), antenna.value("metal_permeability"))
    if antenna.litz:
        strands, diameter = antenna.litz
        return Conductor(radius, metal, strands=strands, strand_radius=diameter / 2)
    entry = METALS[antenna.material].values
    if "core" not in entry or antenna.is_own("material"):
        return Conductor(radius, metal)
    core = METALS[entry["core"]].values
    core_metal = Metal(core["metal_resistivity"], core["metal_permeability"])
    return Conductor(radius, metal, core=core_metal, core_radius=radius * entry["core_share"])


def skin_depth_of(antenna: Antenna, frequency: Numbers) -> Numbers:
    metal = conductor_of(antenna).metal
    return textbook.skin_depth(frequency, metal.resistivity, metal.permeability)


def textbook_resistance(antenna: Antenna, length: float, frequency: Numbers) -> Numbers:
    resistivity = antenna.value("metal_resistivity")
    return textbook.skin_resistance(length, antenna.outer_diameter, skin_depth_of(antenna, frequency), resistivity)


def metal_limits(antenna: Antenna, frequency: float, is_textbook: bool) -> Iterator[Finding]:
    if antenna.material == "steel" and not antenna.is_own("material"):
        yield finding(Concern.STEEL_VARIES)
    if not is_textbook:
        return
    depth = float(skin_depth_of(antenna, frequency))
    if depth > 0.2 * antenna.outer_diameter:
        yield finding(Concern.SKIN_TOO_DEEP, depth)
    if antenna.litz or conductor_of(antenna).core:
        yield finding(Concern.COMPOSITE_WIRE)


def metal_changes(antenna: Antenna, imperial: bool) -> Iterator[ChangeToTry]:
    if antenna.matters("wire_diameter") and antenna.wire_diameter < 2.5e-3:
        # Six gauges double the diameter.
        thicker = awg(nearest_awg(antenna.wire_diameter) - 6) if imperial else round(2 * antenna.wire_diameter, 5)
        yield ChangeToTry([{"wire_diameter": thicker}])
    if antenna.material != "copper":
        yield ChangeToTry([{"material": "copper"}])
