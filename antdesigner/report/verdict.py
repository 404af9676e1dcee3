"""The answer in a sentence."""

from collections.abc import Sequence
from typing import NamedTuple

from ..analysis.compare.reach import ASSUMED_POWER
from ..analysis.compare.result import (
    AntennaResult,
    Result,
    flagged_loss,
    is_off_tune,
    is_perceptible,
    is_untuned,
    relative_powers,
)
from ..analysis.compare.shorted_carrier import shorting_capacitance
from ..analysis.findings import OUT_OF_RANGE, ROUGH, Concern, any_of
from ..analysis.improve.fitting import misfit
from ..analysis.listen.on_the_dial import OnTheDial, on_the_dial
from ..analysis.listen.stations import Ranking
from ..analysis.signal_path.waves import radiated_power
from ..design.inputs.numbers import figures, si
from ..design.inputs.units import DISTANCE, FIELD, FREQUENCY, POWER
from ..design.model import Design
from ..design.signal import Signal
from .ears import tuning_past_text
from .hearing import OFF_TUNE, ListedHearing, heard_text, intruder_name, listed_hearing, loosening_text
from .loads import SOLAR_PANEL, SOLAR_PANEL_LEAST_W, words_for, words_in
from .text import brief
from .tuning import span_text
from .warnings import tuning_remedy, warning_text

WHERE = {
    "ground": "in the ground",
    "wire": "in its wire",
    "core": "in its core",
    "insulation": "in its insulation",
    "frame": "in its frame",
    "surroundings": "in its surroundings",
}
WHEN = {"day": "by day", "night": "at night"}
_OUTSIDE = "outside the model's range"
_AT_THE_EDGE = "at the edge of the model's range"
_IF_IT_WERE_ON = "The figures are what it would give if it were on."


class Verdict(NamedTuple):
    """The first sentence, and what follows from it."""

    headline: str
    detail: str = ""

    @property
    def text(self) -> str:
        return f"{self.headline} {self.detail}".strip()


def verdict(
    design: Design, result: Result, ranking: Ranking | None = None, imperial: bool = False, chosen: int | None = None
) -> Verdict:
    """It leads with the antenna that the user has `chosen`, or else with the best."""
    if not result.antennas:
        return Verdict("There is no antenna yet.", "Add a wire, a loop or a ferrite rod.")
    in_order = _best_first(result)
    lead = in_order[0] if chosen is None else result.antennas[chosen]
    others = [each for each in in_order if each is not lead]
    index = design.index(lead.name)
    dial = on_the_dial(design)
    signal = _which_signal(design, result, dial, imperial)
    if dial.is_signal_off_air:
        return Verdict(_off_air(design, dial), f"{_IF_IT_WERE_ON} {tuning_past_text(design, ranking, index)}".strip())
    if is_off_tune(lead) or any_of(OUT_OF_RANGE, lead.warnings):
        headline, detail = _trouble(lead, result, signal)
    else:
        opening = _comparison(result, lead, others if lead is in_order[0] else [])
        heard = _how_it_is_heard(design, lead, listed_hearing(design, ranking, index), signal)
        rough = f" (rough figures, {_AT_THE_EDGE})" * any_of(ROUGH, lead.warnings)
        headline = f"{opening}{heard}{rough}"
        # Beside a shorted carrier, the antenna's own losses would only mislead.
        cause = "" if _shorted_carrier(design, lead) else _cause(lead)
        detail = _prospect(lead) + cause
    if chosen is not None:
        headline += _better_one(design, result, lead, in_order)
    remarks = [
        _harm(lead),
        *(warning_text(each) for each in lead.warnings if each.concern is Concern.BYPASS_TOO_LARGE),
        _shorted_carrier(design, lead),
        _most_power(lead),
        _listed(design, ranking, dial, index, imperial),
        "" if _harm(lead) else tuning_past_text(design, ranking, index),
        _how_near(design, lead, imperial),
        _untuned(design, lead),
        detail.strip(),
    ]
    return Verdict(f"{headline}{_others_states(others)}.", " ".join(filter(None, remarks)))


def remarks_on(design: Design, result: Result, ranking: Ranking | None, imperial: bool, index: int) -> list[str]:
    """What the verdict says of one antenna, that neither its card nor a warning says."""
    antenna = result.antennas[index]
    dial = on_the_dial(design)
    if dial.is_signal_off_air:
        return [f"{_off_air(design, dial)} Click another in the List, under Stations. {_IF_IT_WERE_ON}"]
    remarks = [
        _breaks_through(antenna),
        _shorted_carrier(design, antenna),
        _listed(design, ranking, dial, index, imperial),
        _how_near(design, antenna, imperial),
        _most_power(antenna),
        _untuned(design, antenna),
        _prospect(antenna).strip(),
    ]
    return list(filter(None, remarks))


def basis_text(design: Design, result: Result, imperial: bool) -> str:
    """Which signal and which model the figures are for."""
    whose = "The textbook model's" if design.model == "textbook" else "These"
    return f"{whose} figures are for {_signal_name(design, result, on_the_dial(design), imperial)}."


def _off_air(design: Design, dial: OnTheDial) -> str:
    name = brief(design.stations.list[dial.station or 0].name)
    return f"{name} is off the air {WHEN[design.signal.time]}."


def _breaks_through(antenna: AntennaResult) -> str:
    tuned = antenna.receiver
    if tuned is None or tuned.tunes or not is_perceptible(tuned):
        return ""
    return f"The station breaks through all the same, at {words_in(tuned).amount(tuned.sound_level_db)}."


def _best_first(result: Result) -> list[AntennaResult]:
    powers = _powers_db(result)

    def merit(antenna: AntennaResult) -> float:
        return antenna.receiver.sound_level_db if antenna.receiver else powers[antenna.name]

    return sorted(result.antennas, key=lambda each: (each.name != result.best, -merit(each)))


def _powers_db(result: Result) -> dict[str, float]:
    return {antenna.name: db for antenna, db in zip(result.antennas, relative_powers(result).db, strict=True)}


def _better_one(design: Design, result: Result, lead: AntennaResult, in_order: Sequence[AntennaResult]) -> str:
    """A clause for the best antenna that is in tune and fits the home, where that beats the one that leads."""

    def can_be_had(antenna: AntennaResult) -> bool:
        return antenna is lead or not misfit(design.space, design.antennas[design.index(antenna.name)])

    better = next((each for each in in_order if can_be_had(each) and not is_off_tune(each)), lead)
    if better is lead:
        return ""
    name = brief(better.name)
    if not (better.receiver and lead.receiver):
        return f"; {name} delivers {_times_the_power(result, better, lead)}"
    words = words_in(lead.receiver)
    level = better.receiver.sound_level_db
    if is_off_tune(lead):
        return f"; {name} is in tune, {words.outcome(level)}"
    if not is_perceptible(better.receiver):
        return f"; {name} cannot {words.perceive} it either"
    if is_untuned(lead.receiver) and not is_untuned(better.receiver):
        name += ", which is still tuned,"
    return f"; {name} {words.comparison(level, lead.receiver.sound_level_db)}"


def _shorted_carrier(design: Design, antenna: AntennaResult) -> str:
    farads = shorting_capacitance(design, antenna)
    if farads is None:
        return ""
    capacitance = si(farads, "F", 2, trim=True)
    return f"The earpiece's {capacitance} lies across the diode and shorts the carrier. Use magnetic phones."


def _untuned(design: Design, antenna: AntennaResult) -> str:
    if antenna.receiver is None or design.receiver is None or not design.receiver.is_untuned:
        return ""
    if not is_untuned(antenna.receiver):
        return f"{brief(antenna.name)} is its own coil, so it is still tuned."
    if not words_in(antenna.receiver).scale.is_sound:
        return "With nothing to tune, other stations add a little to the light."
    return "With nothing to tune, you hear the strongest station with all the others mixed in."


def _how_near(design: Design, antenna: AntennaResult, imperial: bool) -> str:
    """For a loudspeaker or an LED."""
    tuned = antenna.receiver
    if tuned is None or tuned.load_kind == "phones" or not tuned.tunes:
        return ""
    is_perceived = words_in(tuned).is_perceived
    power = radiated_power(design.signal)
    station = f"This {POWER.show(power)} station" if power else f"A typical {POWER.show(ASSUMED_POWER)} station"
    if tuned.reach_m is None:
        return f"{station} {is_perceived} at no distance, however near."
    return f"{station} {is_perceived} within about {reach_text(tuned.reach_m, imperial)}."


def reach_text(distance: float, imperial: bool) -> str:
    """To two figures, in the unit that is shown."""
    unit = DISTANCE.scale(DISTANCE.unit_for(distance, imperial))
    return DISTANCE.show(unit * float(f"{distance / unit:.2g}"), imperial, 2)


def _most_power(antenna: AntennaResult) -> str:
    """Whoever tries a loudspeaker or an LED may hope to charge a telephone next."""
    if antenna.receiver is None or antenna.receiver.load_kind == "phones":
        return ""
    watts = antenna.receiver.most_dc_power_w
    # Beside a transmitter the set can match the panel, and the figures must then speak for themselves.
    answer = "The set cannot charge a telephone: it" if watts < SOLAR_PANEL_LEAST_W else "The set"
    return f"{answer} gives {si(watts, 'W', 2)} at most, a solar panel {SOLAR_PANEL}."


def _harm(antenna: AntennaResult) -> str:
    if any_of({Concern.TOO_LOUD}, antenna.warnings):
        return f"It is loud enough to harm your ears: {words_in(antenna.receiver).care}."
    return ""


def _how_it_is_heard(design: Design, lead: AntennaResult, listed: ListedHearing | None, signal: str) -> str:
    """The end of the first sentence."""
    words = words_for(design.receiver)
    if listed:
        hearing, station = listed
        stations = design.stations.list
        if hearing.is_loosened_for(station):
            return f", {words.clear_outcome(hearing.clear_level[station])} {signal}"
        if hearing.drowned[station]:
            return f", but {brief(stations[station].name)} is drowned by {intruder_name(design, listed)}"
    return f", {words.outcome(lead.receiver.sound_level_db)} {signal}" if lead.receiver else f" {signal}"


def _comparison(result: Result, lead: AntennaResult, beaten: Sequence[AntennaResult]) -> str:
    name = brief(lead.name)
    if not beaten:
        return f"{name} delivers {si(lead.available_power_w, 'W')}"
    if _power_ratio(result, lead, beaten[0]) < 0.95:
        return f"{name} gathers less power than {brief(beaten[0].name)}, yet suits the set better"
    return f"{name} delivers {_times_the_power(result, lead, beaten[0])}"


def _power_ratio(result: Result, antenna: AntennaResult, other: AntennaResult) -> float:
    powers = _powers_db(result)
    return 10 ** ((powers[antenna.name] - powers[other.name]) / 10)


def _times_the_power(result: Result, antenna: AntennaResult, other: AntennaResult) -> str:
    ratio = _power_ratio(result, antenna, other)
    power = "usable power" if relative_powers(result).is_usable else "power"
    if ratio < 1.05:
        return f"about the same {power} as {brief(other.name)}"
    return f"{figures(ratio, 2)}× the {power} of {brief(other.name)}"


def _trouble(lead: AntennaResult, result: Result, signal: str) -> tuple[str, str]:
    """What is wrong comes first, and then what would mend it."""
    state = f"{brief(lead.name)} is {_states(lead)} at {FREQUENCY.show(result.frequency_hz, count=4)}"
    remedy = "".join(map(tuning_remedy, lead.warnings))
    outside = [each for each in lead.warnings if each.concern in OUT_OF_RANGE]
    if outside:
        return f"{state}, so its figures {signal} are rough", f"{warning_text(outside[0])} {remedy or _cause(lead)}"
    assert lead.receiver is not None
    reach = span_text(*lead.receiver.tuning_range_hz)
    return f"{state}: the set tunes {reach}", f"{remedy} {_breaks_through(lead)}"


def _states(antenna: AntennaResult) -> str:
    outside, rough = any_of(OUT_OF_RANGE, antenna.warnings), any_of(ROUGH, antenna.warnings)
    states = {OFF_TUNE: is_off_tune(antenna), _OUTSIDE: outside, _AT_THE_EDGE: rough and not outside}
    return " and ".join(state for state, holds in states.items() if holds)


def _others_states(others: Sequence[AntennaResult]) -> str:
    names: dict[str, list[str]] = {}
    for antenna in filter(_states, others):
        names.setdefault(_states(antenna), []).append(brief(antenna.name))
    return "".join(
        f"; {f'{len(each)} others are' if each[1:] else f'{each[0]} is'} {state}" for state, each in names.items()
    )


def _prospect(antenna: AntennaResult) -> str:
    """Where a station that seems too weak may yet be heard."""
    if antenna.receiver is None or is_perceptible(antenna.receiver):
        return ""
    if any_of({Concern.SHORT_WAVE_SKY}, antenna.warnings):
        return "Its sky wave, which is not worked out, may bring it in. "
    threshold = words_in(antenna.receiver).scale.threshold
    return "One night in ten brings it in. " if (antenna.good_night_level_db or 0) >= threshold else ""


def _cause(antenna: AntennaResult) -> str:
    cause = f"{brief(antenna.name)} loses most {WHERE[flagged_loss(antenna)]}"
    if antenna.dominant_loss == "radiation":
        return f"{cause}, but radiation is its largest resistance, as it should be."
    return f"{cause}."


def _which_signal(design: Design, result: Result, dial: OnTheDial, imperial: bool) -> str:
    is_a_station = design.signal.distance or dial.signal_station is not None
    return f"{'on' if is_a_station else 'in'} {_signal_name(design, result, dial, imperial)}"


def _signal_name(design: Design, result: Result, dial: OnTheDial, imperial: bool) -> str:
    signal = design.signal
    if dial.signal_station is not None:
        return f"{brief(design.stations.list[dial.signal_station].name)}{_which_wave(result)}"
    if signal.distance:
        station = f"{_transmitter(signal, imperial)}{_which_wave(result)}"
        return f"an assumed {station}" if signal.is_assumed else station
    field = FIELD.show(result.field_rms_v_per_m)
    if signal.amplitude == "peak" and signal.field_strength:
        field = f"{FIELD.show(signal.field_strength)} peak, which is {field} rms"
    return f"{'an assumed' if signal.is_assumed else 'a'} field of {field}"


def _transmitter(signal: Signal, imperial: bool) -> str:
    return f"{POWER.show(radiated_power(signal))} at {DISTANCE.show(signal.distance or 0, imperial)}"


def _which_wave(result: Result) -> str:
    if any(any_of({Concern.SHORT_WAVE_SKY}, each.warnings) for each in result.antennas):
        return " by its ground wave"
    return " on a typical night" * (result.time == "night")


def _listed(design: Design, ranking: Ranking | None, dial: OnTheDial, index: int, imperial: bool) -> str:
    """What else the list has to say: of the signal's own station, or of what it has on this frequency."""
    if ranking is None or not words_for(design.receiver).scale.is_sound:
        return ""
    if listed := listed_hearing(design, ranking, index):
        remarks = [loosening_text(design, index, listed, imperial)]
        if listed.hearing.mixed[listed.station] and not remarks[0]:
            remarks.append(f"{intruder_name(design, listed)} is heard with it.")
        station = design.stations.list[listed.station]
        if station.is_directional(ranking.time):
            remarks.append(f"{brief(station.name)} is directional, so its strength is uncertain.")
        if station.schedule.at_town:
            remarks.insert(0, f"Only the town of {brief(station.name)}'s mast is known, so its distance is a guess.")
        return " ".join(filter(None, remarks))
    if dial.station is None:
        return "No listed station is on this frequency."
    heard = "off the air" if dial.is_off_air else heard_text(ranking.antennas[index], dial.station)
    return f"{brief(design.stations.list[dial.station].name)}, listed on this frequency, is {heard}."


def signal_text(design: Design, result: Result, imperial: bool = False) -> str:
    signal = design.signal
    text = f"{FREQUENCY.show(signal.frequency)}, {si(result.field_rms_v_per_m, 'V/m')} rms"
    text += " (assumed)" * signal.is_assumed
    if signal.distance:
        text += f" {WHEN[signal.time]} from {_transmitter(signal, imperial)}"
    return f"{text}, {design.model} model"
