"""Results as JSON. The names are a promise: add to them, never rename them."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from typing import Any

from ..analysis.compare.cross_checks import CrossChecks
from ..analysis.compare.result import Result
from ..analysis.improve.advice import Advice, Counsel
from ..analysis.listen.stations import Ranking, ranking_of
from ..analysis.measure.fit import Fit
from ..design.inputs.rows import Measurement
from ..design.model import Design
from ..report.advice import advised_change, change_text
from ..report.public import worded
from ..report.verdict import verdict
from ..report.warnings import warning_text


def comparison_json(design: Design, result: Result, checks: CrossChecks, advice: Sequence[Counsel]) -> dict[str, Any]:
    data: dict[str, Any] = asdict(worded(result)) | {
        "verdict": verdict(design, result, ranking_of(design)).text,
        "field_is_assumed": design.signal.is_assumed,
        "best_in_other_soil": checks.rival,
    }
    for index, antenna in enumerate(data["antennas"]):
        antenna["available_power_range_w"] = checks.power_ranges[index]
        antenna["resonant_frequency_hz"] = checks.resonances[index]
        antenna["advice"] = [_advice_json(each) for each in advice[index].gains]
        antenna["way_back"] = _advice_json(way_back) if (way_back := advice[index].way_back) else None
        antenna["no_gain"] = [change_text(each) for each in advice[index].no_gain]
        for key in [key for key, value in antenna.items() if value is None]:
            del antenna[key]
    return data


def _advice_json(advice: Advice) -> dict[str, Any]:
    return {
        "change": advised_change(advice),
        "gain_db": advice.gain_db,
        "part": advice.part,
        "doubt_db": advice.doubt_db,
        "warnings": [warning_text(each) for each in advice.new_warnings],
    }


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


def fit_json(points: Sequence[Measurement], fit: Fit, skipped: Sequence[str]) -> dict[str, Any]:
    return {
        "antenna": fit.antenna.name,
        "measured": [point._asdict() for point in points],
        "fitted": {each.key: each.value for each in fit.estimates},
        "uncertainty": {each.key: each.spread for each in fit.estimates},
        "unsettled": [each.key for each in fit.estimates if not each.settled],
        "quality": fit.quality,
        "misfit": fit.misfit,
        "resistance_misfit": fit.resistance.misfit,
        "reactance_misfit": fit.reactance.misfit,
        "warnings": [warning_text(each) for each in fit.warnings],
        "skipped": list(skipped),
    }
