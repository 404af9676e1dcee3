"""What is heard of a list of stations, in words and rows."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from ..analysis.findings import Concern
from ..analysis.listen.stations import Hearing, Ranking
from ..analysis.signal_path.field_to_ear import model_limits
from ..analysis.signal_path.roles import can_be_built, schema_on
from ..analysis.signal_path.waves import path_findings
from ..design.inputs.numbers import si
from ..design.inputs.units import DISTANCE, FREQUENCY
from ..design.model import Design
from ..design.receiver import Receiver
from ..design.station import Station
from .hearing import heard_text
from .land_and_sea import LAND_IS_ASSUMED, position_text, sea_text, thin_list_text
from .loads import words_for, words_on
from .settings import turned_briefly
from .signal import WHEN
from .table import NONE, Row
from .text import aligned, brief, non_empty, one_line, paragraph

COUNTING = "The stations are being worked out."
_STATION_COLUMNS = ("Station", "Frequency", "Distance", "Bearing", "Field")
FIRST_ANTENNA_COLUMN = len(_STATION_COLUMNS)
# In V/m. A weaker field is not worth a figure.
_LEAST_FIELD = 1e-9
_REMARKS = {
    Concern.STATION_TOO_NEAR: "very near, so rough",
    Concern.SHORT_WAVE_SKY: "sky wave not worked out",
    Concern.EQUATORIAL_SKY: "equatorial loss not worked out",
    Concern.FADING: "fades",
}


def propagation_note(design: Design) -> str:
    """A sentence on which waves the fields stand for."""
    signal = design.signal
    if signal.time == "day":
        return "By day, only the ground wave is counted."
    night = "Night is a typical one, hours after sunset"
    if design.stations.position:
        return f"{night}."
    return f"{night}, at an assumed magnetic latitude of {signal.magnetic_latitude:g}°."


def stations_verdict(design: Design, rankings: Mapping[str, Ranking], chosen: int | None = None) -> str:
    """How many stations the chosen antenna gets clear, or else the best antenna, at each time that `rankings` has."""
    now = rankings[design.signal.time]
    if not now.antennas:
        return ""
    index = _best_antenna(now) if chosen is None else chosen
    counts = []
    for time, when in WHEN.items():
        if time in rankings:
            hearing = rankings[time].antennas[index]
            counts.append(f"{_clear_count(hearing)} {when}")
    return f"Stations on {brief(design.antennas[index].name)}: {', '.join(counts)}."


def _best_antenna(ranking: Ranking) -> int:
    """The place of the antenna that gets most stations clear. Among equals, its best station decides."""
    merits = [(hearing.clear.sum(), hearing.merit.max()) for hearing in ranking.antennas]
    return merits.index(max(merits))


def stations_row(ranking: Ranking) -> Row:
    if all(hearing.scale.is_sound for hearing in ranking.antennas):
        help = "How many of the listed stations can be tuned in, loud enough to hear and with no other heard with them."
    else:
        help = "How many of the listed stations can be tuned in, and light the LED."
    cells = [_clear_count(hearing) for hearing in ranking.antennas]
    return Row(f"Stations {WHEN[ranking.time]}", help, cells, main=True)


def _clear_count(hearing: Hearing) -> str:
    return f"{int(hearing.clear.sum()):,} {words_on(hearing.scale).counted}"


def stations_heading(design: Design, set_for: Sequence[int]) -> list[str]:
    """Each column's heading. `set_for` has the antennas whose clear settings get a column."""
    names = [one_line(antenna.name) for antenna in design.antennas]
    heading = [*_STATION_COLUMNS, *names]
    for antenna in set_for:
        heading.append(f"Setting on {names[antenna]}" if len(names) > 1 else "Setting")
    for antenna in _with_a_land_column(design, set_for):
        heading.append(f"{names[antenna]} at its peak, on any land" if len(set_for) > 1 else "At its peak, on any land")
    return [*heading, "Remarks"]


def _with_a_land_column(design: Design, set_for: Sequence[int]) -> Sequence[int]:
    """The antennas that get a column for how much the assumed land matters."""
    return set_for if design.signal.assumes("soil") else ()


def stations_help(design: Design, set_for: Sequence[int]) -> list[str]:
    """What each column of `stations_heading` means."""
    heard = (
        "How the station comes in on this antenna. Clear: by itself. Mixed: with another station. "
        "Drowned: under a louder one. Off tune: the set cannot be tuned to it."
    )
    if not words_for(design.receiver).scale.is_sound:
        heard = "How brightly the station lights the LED on this antenna. Off tune: the set cannot be tuned to it."
    doubt = (
        f"{LAND_IS_ASSUMED} This is what the station gives over sand and over rich farmland, tuned for its peak. "
        "A setting that keeps another station out gives less."
    )
    columns = [
        "Tick what you really heard. The ticks are kept with the design, for day and night apart.",
        "Where the station is on the dial. Click a row to tune to it.",
        "How far the transmitter is from you. With ≈, only its town is known.",
        "Its direction from you, in degrees clockwise from north.",
        "How strong its signal is where you are, before any antenna.",
    ]
    columns += [heard for _ in design.antennas]
    columns += ["Where to put the clips and the knobs for this station." for _ in set_for]
    columns += [doubt for _ in _with_a_land_column(design, set_for)]
    columns.append("How much of the way is over sea, and what makes this station's figures less sure.")
    return columns


def station_cells(
    design: Design, ranking: Ranking, index: int, set_for: Sequence[int], imperial: bool = False
) -> list[str]:
    """The row of the station at that place in the list, with a cell for each column of `stations_heading`."""
    station = design.stations.list[index]
    is_on_air = _is_on_air(design, ranking, index)
    cells = [
        one_line(station.name),
        FREQUENCY.show(ranking.frequency[index], count=4),
        _distance_cell(station, ranking.distance[index], imperial),
        bearing_text(ranking.bearing[index]),
        _field_cell(station, ranking.field[index], ranking.time) if is_on_air else NONE,
    ]
    cells += heard_cells(design, ranking, index)
    for antenna in set_for:
        cells.append(_setting_cell(design, ranking.antennas[antenna], antenna, index, imperial))
    for antenna in _with_a_land_column(design, set_for):
        cells.append(_doubt_cell(ranking.antennas[antenna], index) if is_on_air else "")
    cells.append(station_remarks(design, ranking, index))
    return cells


def _distance_cell(station: Station, distance: float, imperial: bool) -> str:
    if station.schedule.at_town:
        return f"≈ {DISTANCE.show(distance, imperial, count=2)}"
    return DISTANCE.show(distance, imperial)


def bearing_text(degrees: float) -> str:
    """A bearing from 0° to 359°, or a dash if it is unknown (NaN)."""
    if math.isnan(degrees):
        return NONE
    whole = round(degrees) % 360
    return f"{whole}°"


def _field_cell(station: Station, field: float, time: str) -> str:
    text = si(field, "V/m") if field > _LEAST_FIELD else "< 1 nV/m"
    is_uncertain = station.is_directional(time) or station.schedule.at_town
    return f"≈ {text}" if is_uncertain else text


def _is_on_air(design: Design, ranking: Ranking, index: int) -> bool:
    """Whether the station transmits at the ranking's time, and is not a second listing of another."""
    return bool(design.stations.list[index].power_at(ranking.time)) and index not in ranking.repeats


def _doubt_cell(hearing: Hearing, index: int) -> str:
    """The range of the station's level, from the poorest land to the richest."""
    doubt = hearing.soil_doubt
    if doubt is None:
        return ""
    levels = hearing.level[index] + np.array([0, doubt.poorest_db[index], doubt.richest_db[index]])
    least = levels.min()
    most = levels.max()
    if not most >= hearing.scale.threshold:
        return "too weak on any"
    if most - least < 1:
        return "the same"
    words = words_on(hearing.scale)
    weakest = words.amount(least) if least >= 0 else "nothing"
    return f"{weakest} to {words.amount(most)}"


def heard_cells(design: Design, ranking: Ranking, index: int) -> list[str]:
    """How the station comes in on each antenna, marked where that antenna is outside its model's range."""
    if index in ranking.repeats:
        return ["listed twice"] * len(design.antennas)
    if not design.stations.list[index].power_at(ranking.time):
        return ["off the air"] * len(design.antennas)
    frequency = float(ranking.frequency[index])
    cells = []
    for antenna, hearing in zip(design.antennas, ranking.antennas, strict=True):
        cell = heard_text(hearing, index)
        if model_limits(antenna, design.model, frequency):
            cell += " ⚠"
        cells.append(cell)
    return cells


def _setting_cell(design: Design, hearing: Hearing, antenna: int, station: int, imperial: bool) -> str:
    if not hearing.clear[station]:
        return ""
    receiver = design.receiver or Receiver()
    return turned_briefly(receiver, design.antennas[antenna], hearing.clear_settings[station], imperial)


def station_remarks(design: Design, ranking: Ranking, index: int) -> str:
    """How much of the station's path is over sea, and what makes its figures less sure."""
    station = design.stations.list[index]
    if not _is_on_air(design, ranking, index):
        return ""
    remarks = [sea_text(ranking.waves.sea_share[index])]
    if station.is_directional(ranking.time):
        remarks.append("directional, so uncertain")
    if station.schedule.at_town:
        remarks.append("only its town is known")
    its_waves = ranking.waves.part(np.array([index]))
    (findings,) = path_findings(ranking.frequency[index], ranking.distance[index], its_waves)
    remarks += [_REMARKS[each.concern] for each in findings]
    return "; ".join(non_empty(remarks))


def stations_text(design: Design, ranking: Ranking) -> str:
    """For the terminal: the counts, the table with the best station first, and the notes on it."""
    every_antenna = range(len(design.antennas))
    table = [stations_heading(design, every_antenna)]
    table += [station_cells(design, ranking, index, every_antenna) for index in ranking.best_first]
    return "\n\n".join([_above_the_table(design, ranking), aligned(table), _below_the_table(design, table)]) + "\n"


def _above_the_table(design: Design, ranking: Ranking) -> str:
    lines = [stations_verdict(design, {ranking.time: ranking})]
    if len(design.antennas) > 1:
        hearings = zip(design.antennas, ranking.antennas, strict=True)
        counts = [f"{one_line(antenna.name)}: {_clear_count(hearing)}" for antenna, hearing in hearings]
        lines.append("; ".join(counts))
    lines.append(position_text(design))
    lines.append(thin_list_text(design, ranking, imperial=False))
    return "\n".join(non_empty(lines))


def _below_the_table(design: Design, table: list[list[str]]) -> str:
    notes = [propagation_note(design)]
    if design.receiver is None:
        notes.append("The design has no receiver, so a typical one is assumed.")
    if any(_has_a_mark(row) for row in table):
        notes.append("⚠ marks an antenna outside its model's range: calc at that frequency says how.")
    if not can_be_built(design):
        notes.append("The set has blanks, so these figures assume a contact on any turn: calc says which.")
    if design.receiver and any(schema_on(design.receiver, antenna).is_shunt for antenna in design.antennas):
        notes.append("With no coil there is nothing to tune, so every station comes in at once.")
    if design.signal.assumes("soil"):
        notes.append(f"{LAND_IS_ASSUMED} Give yours as soil or conductivity under [signal].")
    return paragraph(notes)


def _has_a_mark(row: list[str]) -> bool:
    """Whether the row marks any antenna as outside its model's range."""
    *antennas_cells, _remarks = row[FIRST_ANTENNA_COLUMN:]
    return any(cell.endswith("⚠") for cell in antennas_cells)
