"""Results as plain text and as JSON. The JSON names are a promise: add to them, never rename them."""

import math
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from typing import Any

from ..analysis.compare.cross_checks import Insight
from ..analysis.compare.result import Result
from ..analysis.improve.advice import Advice
from ..analysis.listen.stations import DAYTIME_ONLY, Hearing, Ranking, stations_verdict
from ..analysis.measure.fit import Fit
from ..analysis.signal_path.field_to_ear import model_warnings
from ..analysis.signal_path.loudness import loudness_text
from ..design.antennas.antenna import Antenna
from ..design.inputs.numbers import si
from ..design.inputs.rows import Measurement
from ..design.inputs.units import DISTANCE, FREQUENCY
from ..design.model import Design
from ..report import table as comparison
from ..report.table import one_line
from .tables import aligned


def signal_text(design: Design, result: Result, imperial: bool = False) -> str:
    signal = design.signal
    text = f"{FREQUENCY.show(signal.frequency)}, {si(result.field_rms_v_per_m, 'V/m')} rms"
    if signal.power and signal.distance:
        text += f" by day from {si(signal.power, 'W', trim=True)} at {DISTANCE.show(signal.distance, imperial)}"
    return f"{text}, {design.model} model"


def comparison_table(result: Result, insight: Insight | None) -> list[list[str]]:
    heading = ["", *(one_line(antenna.name) for antenna in result.antennas)]
    return [heading, *([row.label, *row.cells] for row in comparison.rows(result, insight))]


def comparison_text(design: Design, result: Result, insight: Insight, advice: Sequence[Sequence[Advice]] = ()) -> str:
    notes = [*filter(None, [comparison.doubt(insight)]), *comparison.warnings(result)]
    paragraphs = [signal_text(design, result), textwrap.fill(comparison.verdict(result), 100)]
    paragraphs += [aligned(comparison_table(result, insight))]
    paragraphs += ["\n".join(textwrap.fill(f"⚠ {note}", 100, subsequent_indent="  ") for note in notes)]
    paragraphs += [DAYTIME_ONLY] * bool(design.signal.power)
    for antenna, changes in zip(result.antennas, advice, strict=False):
        paragraphs.append("\n  ".join([f"What helps {one_line(antenna.name)} most:", *(each.text for each in changes)]))
    return "\n\n".join(filter(None, paragraphs)) + "\n"


def comparison_json(result: Result, insight: Insight, advice: Sequence[Sequence[Advice]]) -> dict[str, Any]:
    data: dict[str, Any] = asdict(result) | {"verdict": comparison.verdict(result), "best_in_other_soil": insight.rival}
    for index, antenna in enumerate(data["antennas"]):
        antenna["available_power_range_w"] = insight.power_ranges[index]
        antenna["resonant_frequency_hz"] = insight.resonances[index]
        antenna["advice"] = [{"change": each.change, "gain_db": each.gain_db} for each in advice[index]]
        for key in [key for key, value in antenna.items() if value is None]:
            del antenna[key]
    return data


def stations_json(design: Design, ranking: Ranking) -> list[dict[str, Any]]:
    names = [station.name for station in design.stations.list]
    heard = [
        [
            {
                "name": antenna.name,
                "available_power_w": power,
                "sound_level_db": level,
                "drowned_by": names[intruder] if drowned else None,
            }
            for power, level, intruder, drowned in zip(
                each.power.tolist(), each.level.tolist(), each.intruder, each.drowned, strict=True
            )
        ]
        for antenna, each in zip(design.antennas, ranking.antennas, strict=True)
    ]
    return [
        {
            "name": name,
            "frequency_hz": frequency,
            "distance_m": distance,
            "bearing_deg": None if math.isnan(bearing) else bearing,
            "field_rms_v_per_m": field,
            "antennas": antennas,
        }
        for name, frequency, distance, bearing, field, *antennas in zip(
            names, *(each.tolist() for each in ranking[:4]), *heard, strict=True
        )
    ]


def stations_rows(design: Design, ranking: Ranking) -> Iterator[list[Any]]:
    """For CSV: SI units, loudest first."""
    keys = ["name", "frequency_hz", "distance_m", "bearing_deg", "field_rms_v_per_m"]
    yield [*keys, *(f"sound_level_db {antenna.name}" for antenna in design.antennas)]
    stations = stations_json(design, ranking)
    for station in (stations[index] for index in ranking.loudest_first):
        yield [*(station[key] for key in keys), *(each["sound_level_db"] for each in station["antennas"])]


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
        comparison.NONE if math.isnan(bearing) else f"{round(bearing) % 360}°",
        si(ranking.field[index], "V/m") if ranking.field[index] > 1e-9 else "< 1 nV/m",
        *(_heard_cell(each, index) + " ⚠" * _is_rough(design, antenna, ranking, index) for antenna, each in heard),
    ]


def _heard_cell(hearing: Hearing, index: int) -> str:
    level = hearing.level[index]
    return f"drowned, {int(level)} dB" if hearing.intrusion_db[index] > 0 else loudness_text(level)


def _is_rough(design: Design, antenna: Antenna, ranking: Ranking, index: int) -> bool:
    return bool(model_warnings(antenna, design.model, float(ranking.frequency[index])))


def stations_text(design: Design, ranking: Ranking) -> str:
    table = [stations_heading(design), *(station_cells(design, ranking, index) for index in ranking.loudest_first)]
    remarks = "" if design.receiver else " The design has no receiver, so a typical one is assumed."
    if any(cell.endswith("⚠") for cells in table for cell in cells[5:]):
        remarks += " ⚠ marks an antenna outside its model's range: calc at that frequency says how."
    return f"{stations_verdict(design, ranking)}\n\n{aligned(table)}\n\n{DAYTIME_ONLY}{remarks}\n"


def fit_json(points: Sequence[Measurement], fit: Fit, skipped: Sequence[str]) -> dict[str, Any]:
    return {
        "antenna": fit.antenna.name,
        "measured": [point._asdict() for point in points],
        "fitted": {each.key: each.value for each in fit.estimates},
        "uncertainty": {each.key: each.spread for each in fit.estimates},
        "unsettled": [each.key for each in fit.estimates if not each.settled],
        "quality": fit.quality,
        "misfit": fit.misfit,
        "warnings": fit.warnings,
        "skipped": list(skipped),
    }
