"""What is heard of a list of stations, in words and rows."""

import math

from ..analysis.listen.separation import CLEAR_DB, Remedy, Separation
from ..analysis.listen.stations import Ranking
from ..analysis.signal_path.field_to_ear import model_limits
from ..design.antennas.antenna import Antenna
from ..design.inputs.numbers import counted, si, signed_db
from ..design.inputs.units import DISTANCE, FREQUENCY
from ..design.model import Design
from .advice import change_text
from .table import NONE
from .text import aligned, one_line
from .verdict import heard_text

DAYTIME_ONLY = "Daytime ground wave only: night-time sky wave and transmitters' directional patterns are not modelled."


def stations_verdict(design: Design, ranking: Ranking) -> str:
    tallies = sorted(zip(design.antennas, ranking.antennas, strict=True), key=lambda pair: -pair[1].audible.sum())
    phrases: list[str] = []
    for antenna, hearing in tallies[:4]:
        heard, drowned = int(hearing.audible.sum()), int(hearing.drowned.sum())
        count = str(heard) if phrases else f"hears {counted(heard, 'station')}"
        phrases.append(f"{one_line(antenna.name)} {count}" + f" ({drowned:,} drowned)" * bool(drowned))
    return ", ".join(phrases) + "." if phrases else ""


def stations_heading(design: Design) -> list[str]:
    return [
        "Station",
        "Frequency",
        "Distance",
        "Bearing",
        "Field",
        *(one_line(antenna.name) for antenna in design.antennas),
    ]


def station_cells(design: Design, ranking: Ranking, index: int, imperial: bool = False) -> list[str]:
    bearing, heard = ranking.bearing[index], zip(design.antennas, ranking.antennas, strict=True)
    return [
        one_line(design.stations.list[index].name),
        FREQUENCY.show(ranking.frequency[index], count=4),
        DISTANCE.show(ranking.distance[index], imperial),
        NONE if math.isnan(bearing) else f"{round(bearing) % 360}°",
        si(ranking.field[index], "V/m") if ranking.field[index] > 1e-9 else "< 1 nV/m",
        *(heard_text(each, index) + " ⚠" * _is_rough(design, antenna, ranking, index) for antenna, each in heard),
    ]


def _is_rough(design: Design, antenna: Antenna, ranking: Ranking, index: int) -> bool:
    return bool(model_limits(antenna, design.model, float(ranking.frequency[index])))


def stations_text(design: Design, ranking: Ranking) -> str:
    table = [stations_heading(design), *(station_cells(design, ranking, index) for index in ranking.loudest_first)]
    remarks = "" if design.receiver else " The design has no receiver, so a typical one is assumed."
    if any(cell.endswith("⚠") for cells in table for cell in cells[5:]):
        remarks += " ⚠ marks an antenna outside its model's range: calc at that frequency says how."
    return f"{stations_verdict(design, ranking)}\n\n{aligned(table)}\n\n{DAYTIME_ONLY}{remarks}\n"


def remedy_text(remedy: Remedy, is_drowned: bool, imperial: bool = False) -> str:
    is_clear = remedy.worst_db <= CLEAR_DB
    outcome = ("Frees it" if is_drowned else "Helps") + ("" if is_clear else ", with some background")
    return (
        f"{outcome}. {change_text(remedy.proposal, imperial)}: "
        f"nuisance {signed_db(remedy.nuisance_db)}, volume {signed_db(remedy.wanted_db)}"
    )


def no_remedy_text(found: Separation) -> str:
    if not found.is_heard:
        return "This station is too weak to hear on this antenna."
    if not found.nuisances:
        return "No other station comes through."
    return (
        "Nothing that we know of will free it on this antenna."
        if found.is_drowned
        else "Nothing that we know of helps."
    )
