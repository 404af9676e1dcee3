"""Results as JSON. The names are a promise: add to them, never rename them."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict
from typing import Any

import numpy as np

from ..analysis.compare.cross_checks import CrossChecks
from ..analysis.compare.result import Result
from ..analysis.designer.aim import Aim
from ..analysis.designer.radios import Offer, Radios
from ..analysis.improve.advice import AdviceList
from ..analysis.improve.judging import Advice
from ..analysis.listen.stations import Hearing, Ranking, ranking_of
from ..analysis.measure.fit import Fit
from ..analysis.signal_path.roles import circuit_name_on
from ..analysis.signal_path.soil_doubt import signal_doubt_db
from ..analysis.signal_path.waves import path_findings
from ..design.file.changed_keys import file_edits
from ..design.inputs.rows import Measurement
from ..design.model import Design
from ..design.places.towns import near_text
from ..physics.constants import Array
from ..report.advice import advised_change
from ..report.changes import change_text
from ..report.public import worded
from ..report.radios import described, notes_on_radios
from ..report.verdict import verdict
from ..report.warnings import warning_text


def comparison_json(
    design: Design, result: Result, checks: CrossChecks, advice: Sequence[AdviceList]
) -> dict[str, Any]:
    data: dict[str, Any] = asdict(worded(result)) | {
        "verdict": verdict(design, result, ranking_of(design)).text,
        "field_is_assumed": design.signal.is_assumed,
        "best_in_other_soil": checks.rival,
        "soil_doubt_db": signal_doubt_db(design),
    }
    for index, antenna in enumerate(data["antennas"]):
        antenna["available_power_range_w"] = checks.power_ranges[index]
        antenna["resonant_frequency_hz"] = checks.resonances[index]
        antenna |= _advice_list_json(advice[index])
        blank_keys = [key for key, value in antenna.items() if value is None]
        for key in blank_keys:
            del antenna[key]
    return data


def _advice_list_json(advice_list: AdviceList) -> dict[str, Any]:
    way_back = advice_list.way_back
    return {
        "advice": [_advice_json(each) for each in _by_their_own_figures(advice_list)],
        "way_back": _advice_json(way_back) if way_back else None,
        "no_gain": [change_text(each) for each in advice_list.no_gain],
    }


def _by_their_own_figures(advice_list: AdviceList) -> list[Advice]:
    """The advice in the order of its `gain_db`, which is at the loudest setting.

    With a list of stations it must be sorted again, because the window orders it by the gain at the clear setting.
    """
    if not advice_list.has_list:
        return advice_list.gains
    return sorted(advice_list.gains, key=lambda each: (each.precedence, -each.gain_db))


def _advice_json(advice: Advice) -> dict[str, Any]:
    data = {
        "change": advised_change(advice),
        "gain_db": advice.gain_db,
        "part": advice.part,
        "doubt_db": advice.doubt_db,
        "warnings": [warning_text(each) for each in advice.new_warnings],
        "is_mend": advice.is_mend,
        "edits": file_edits(advice.change.before, advice.change.after, advice.change.place),
    }
    if advice.listed:
        data |= {"stations_gained": advice.listed.stations_gained, "clear_gain_db": advice.listed.clear_gain_db}
    return data


def radios_json(radios: Radios) -> dict[str, Any]:
    aim = radios.aim
    offers = zip(radios.offers, described(radios), strict=True)
    return {
        "goal": aim.goal,
        "time": aim.design.signal.time,
        "notes": notes_on_radios(radios),
        "own": _radio_json(aim, radios.own.offer) if radios.own else None,
        "radios": [_radio_json(aim, offer) | words._asdict() for offer, words in offers],
    }


def _radio_json(aim: Aim, offer: Offer) -> dict[str, Any]:
    antenna = offer.radio.antenna
    receiver = offer.radio.receiver
    is_counted = aim.goal == "stations"
    return {
        "antenna": antenna.name,
        "circuit": circuit_name_on(receiver, antenna),
        "traps_hz": list(receiver.traps),
        "tuning_range_hz": offer.tuning_range,
        "stations_clear": offer.score.clear if is_counted else None,
        "stations_clear_at_other_time": offer.score.clear_otherwise if is_counted else None,
        "clear_level_db": offer.score.level if offer.score.clear else None,
    }


def position_json(design: Design) -> dict[str, Any] | None:
    position = design.stations.position
    if position is None:
        return None
    return position._asdict() | {"near": near_text(position)}


def stations_json(design: Design, ranking: Ranking) -> list[dict[str, Any]]:
    listed = design.stations.list
    waves = ranking.waves
    names = [station.name for station in listed]
    findings_by_station = path_findings(ranking.frequency, ranking.distance, waves)
    columns = {
        "name": names,
        "frequency_hz": ranking.frequency.tolist(),
        "distance_m": ranking.distance.tolist(),
        "bearing_deg": [None if math.isnan(each) else each for each in ranking.bearing.tolist()],
        "field_rms_v_per_m": ranking.field.tolist(),
        "ground_wave_v_per_m": waves.ground.tolist(),
        "sky_wave_v_per_m": waves.sky.tolist(),
        "good_night_sky_wave_v_per_m": waves.on_a_good_night().sky.tolist(),
        "sea_share": waves.sea_share.tolist(),
        "soil_doubt_db": np.transpose(ranking.soil_doubt).tolist() if ranking.soil_doubt else [None] * len(listed),
        "at_town": [each.schedule.at_town for each in listed],
        "on_air": [bool(each.power_at(ranking.time)) for each in listed],
        "directional": [each.is_directional(ranking.time) for each in listed],
        "warnings": [list(map(warning_text, findings)) for findings in findings_by_station],
    }
    heard_by_antenna = [
        _hearing_json(antenna.name, hearing, names)
        for antenna, hearing in zip(design.antennas, ranking.antennas, strict=True)
    ]
    stations = _records(columns)
    for place, station in enumerate(stations):
        station["antennas"] = [heard[place] for heard in heard_by_antenna]
    return stations


def _hearing_json(antenna: str, hearing: Hearing, names: Sequence[str]) -> list[dict[str, Any]]:
    """A record for each station, as one antenna hears it. `names` are those of the stations."""

    def intruders(is_troubled: Array) -> list[str | None]:
        places = np.where(is_troubled, hearing.intruder, -1).tolist()
        return [names[place] if place >= 0 else None for place in places]

    settings = {station: each._asdict() for station, each in hearing.clear_settings.items()}
    return _records(
        {
            "name": [antenna] * len(names),
            "available_power_w": hearing.power.tolist(),
            "sound_level_db": hearing.level.tolist(),
            "drowned_by": intruders(hearing.drowned),
            "mixed_with": intruders(hearing.mixed),
            "tunes": hearing.tunes.tolist(),
            "clear_level_db": [each if math.isfinite(each) else None for each in hearing.clear_level.tolist()],
            "clear_settings": [settings.get(station) for station in range(len(names))],
        }
    )


def _records(columns: Mapping[str, Any]) -> list[dict[str, Any]]:
    """A table that is given by its columns, as a dictionary for each row."""
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


def stations_rows(design: Design, ranking: Ranking) -> Iterator[list[Any]]:
    """A heading and a row for each station, for CSV: in SI units, and with the clear stations first."""
    station_keys = ["name", "frequency_hz", "distance_m", "bearing_deg", "field_rms_v_per_m"]
    antenna_keys = ["sound_level_db", "tunes", "clear_level_db"]
    heading = list(station_keys)
    for key in antenna_keys:
        heading += [f"{key} {antenna.name}" for antenna in design.antennas]
    yield heading
    stations = stations_json(design, ranking)
    for index in ranking.best_first:
        station = stations[index]
        row = [station[key] for key in station_keys]
        for key in antenna_keys:
            row += [heard[key] for heard in station["antennas"]]
        yield row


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
