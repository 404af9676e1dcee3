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
from ..analysis.compare.set_findings import shorting_capacitance
from ..analysis.findings import OUT_OF_RANGE, ROUGH, Concern, any_of
from ..analysis.improve.fitting import misfit
from ..analysis.listen.on_the_dial import OnTheDial, on_the_dial
from ..analysis.listen.stations import Ranking
from ..analysis.signal_path.waves import radiated_power
from ..design.inputs.numbers import figures, si
from ..design.inputs.units import DISTANCE, FREQUENCY, POWER
from ..design.model import Design
from .ears import tuning_past_text
from .hearing import OFF_TUNE, ListedHearing, heard_text, intruder_name, listed_hearing, loosening_text
from .loads import SOLAR_PANEL, SOLAR_PANEL_LEAST_W, words_for, words_in
from .signal import WHEN, which_signal
from .text import brief, non_empty, paragraph
from .tuning import span_text
from .warnings import tuning_remedy, warning_text

# Where each of an antenna's losses is, to follow "loses most".
WHERE = {
    "ground": "in the ground",
    "wire": "in its wire",
    "core": "in its core",
    "insulation": "in its insulation",
    "frame": "in its frame",
    "surroundings": "in its surroundings",
}
_OUTSIDE = "outside the model's range"
_AT_THE_EDGE = "at the edge of the model's range"
_IF_IT_WERE_ON = "The figures are what it would give if it were on."
# Between these ratios, two powers count as the same.
_CLEARLY_LESS = 0.95
_CLEARLY_MORE = 1.05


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
    """The answer in words. It leads with the antenna that the user has `chosen`, or else with the best."""
    if not result.antennas:
        return Verdict("There is no antenna yet.", "Add a wire, a loop or a ferrite rod.")
    in_order = _best_first(result)
    best = in_order[0]
    lead = best if chosen is None else result.antennas[chosen]
    others = [antenna for antenna in in_order if antenna is not lead]
    index = design.index(lead.name)
    dial = on_the_dial(design)
    if dial.is_signal_off_air:
        for_the_ears = tuning_past_text(design, ranking, index)
        return Verdict(_off_air_sentence(design, dial), paragraph([_IF_IT_WERE_ON, for_the_ears]))

    signal = which_signal(design, result, dial, imperial)
    if is_off_tune(lead) or any_of(OUT_OF_RANGE, lead.warnings):
        opening = _verdict_on_trouble(lead, result, signal)
    else:
        comparison = _power_comparison(result, lead, beaten=others if lead is best else [])
        heard = _how_it_is_heard(design, lead, listed_hearing(design, ranking, index), signal)
        opening = Verdict(comparison + heard + _rough_figures_note(lead), _prospect_and_largest_loss(design, lead))

    headline = opening.headline
    if chosen is not None:
        headline += _better_antenna_clause(design, result, lead, in_order)
    headline += _what_is_amiss_with_others(others)
    remarks = _remarks_on_the_lead(design, lead, ranking, dial, imperial)
    return Verdict(f"{headline}.", paragraph([*remarks, opening.detail]))


def _rough_figures_note(antenna: AntennaResult) -> str:
    """A note in brackets, after a space, for an antenna at the edge of the model's range. Else it is empty."""
    return f" (rough figures, {_AT_THE_EDGE})" if any_of(ROUGH, antenna.warnings) else ""


def _prospect_and_largest_loss(design: Design, antenna: AntennaResult) -> str:
    """Whether a weak station may yet be heard, and where the antenna loses most."""
    if _shorted_carrier_sentence(design, antenna):
        # Beside a shorted carrier, the antenna's own losses would only mislead.
        return _prospect_sentence(antenna)
    return paragraph([_prospect_sentence(antenna), _largest_loss_sentence(antenna)])


def _remarks_on_the_lead(
    design: Design, lead: AntennaResult, ranking: Ranking | None, dial: OnTheDial, imperial: bool
) -> list[str]:
    """The sentences that follow the headline, the most pressing first. Those that do not apply are empty."""
    index = design.index(lead.name)
    harm = _harm_to_ears_sentence(lead)
    remarks = [harm]
    remarks += [warning_text(each) for each in lead.warnings if each.concern is Concern.BYPASS_TOO_LARGE]
    remarks.append(_shorted_carrier_sentence(design, lead))
    remarks.append(_most_power_sentence(lead))
    remarks.append(_from_the_list(design, ranking, dial, index, imperial))
    if not harm:
        remarks.append(tuning_past_text(design, ranking, index))
    remarks.append(_reach_sentence(design, lead, imperial))
    remarks.append(_untuned_set_sentence(design, lead))
    return remarks


def remarks_on(design: Design, result: Result, ranking: Ranking | None, imperial: bool, index: int) -> list[str]:
    """What the verdict says of one antenna, that neither its card nor a warning says."""
    antenna = result.antennas[index]
    dial = on_the_dial(design)
    if dial.is_signal_off_air:
        return [f"{_off_air_sentence(design, dial)} Click another in the List, under Stations. {_IF_IT_WERE_ON}"]
    remarks = [
        _breakthrough_sentence(antenna),
        _shorted_carrier_sentence(design, antenna),
        _from_the_list(design, ranking, dial, index, imperial),
        _reach_sentence(design, antenna, imperial),
        _most_power_sentence(antenna),
        _untuned_set_sentence(design, antenna),
        _prospect_sentence(antenna),
    ]
    return non_empty(remarks)


def _off_air_sentence(design: Design, dial: OnTheDial) -> str:
    assert dial.station is not None
    name = brief(design.stations.list[dial.station].name)
    return f"{name} is off the air {WHEN[design.signal.time]}."


def _breakthrough_sentence(antenna: AntennaResult) -> str:
    """A sentence for a station that is heard although it is off tune. It is empty for any other."""
    tuned = antenna.receiver
    if tuned is None or tuned.tunes or not is_perceptible(tuned):
        return ""
    return f"The station breaks through all the same, at {words_in(tuned).amount(tuned.sound_level_db)}."


def _best_first(result: Result) -> list[AntennaResult]:
    """The result's best antenna, and then the others by loudness or, with no set, by power."""
    powers = _powers_db(result)

    def merit(antenna: AntennaResult) -> float:
        return antenna.receiver.sound_level_db if antenna.receiver else powers[antenna.name]

    return sorted(result.antennas, key=lambda each: (each.name != result.best, -merit(each)))


def _powers_db(result: Result) -> dict[str, float]:
    """Each antenna's power against the strongest, by its name."""
    names = [antenna.name for antenna in result.antennas]
    return dict(zip(names, relative_powers(result).db, strict=True))


def _better_antenna_clause(
    design: Design, result: Result, lead: AntennaResult, in_order: Sequence[AntennaResult]
) -> str:
    """A clause for the best antenna that is in tune and fits the home, where that beats the one that leads."""
    better = _best_to_be_had(design, lead, in_order)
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


def _best_to_be_had(design: Design, lead: AntennaResult, in_order: Sequence[AntennaResult]) -> AntennaResult:
    """The first antenna that is in tune and fits the home, or else the `lead`, which is always taken to fit."""
    for antenna in in_order:
        if is_off_tune(antenna):
            continue
        as_designed = design.antennas[design.index(antenna.name)]
        if antenna is lead or not misfit(design.space, as_designed):
            return antenna
    return lead


def _shorted_carrier_sentence(design: Design, antenna: AntennaResult) -> str:
    """The remedy for an earpiece whose capacitance shorts the carrier. It is empty for any other set."""
    farads = shorting_capacitance(design, antenna)
    if farads is None:
        return ""
    capacitance = si(farads, "F", 2, trim=True)
    return f"The earpiece's {capacitance} lies across the diode and shorts the carrier. Use magnetic phones."


def _untuned_set_sentence(design: Design, antenna: AntennaResult) -> str:
    """What a set with no coil means for this antenna. It is empty for any other set."""
    if antenna.receiver is None or design.receiver is None or not design.receiver.is_untuned:
        return ""
    if not is_untuned(antenna.receiver):
        return f"{brief(antenna.name)} is its own coil, so it is still tuned."
    if not words_in(antenna.receiver).scale.is_sound:
        return "With nothing to tune, other stations add a little to the light."
    return "With nothing to tune, you hear the strongest station with all the others mixed in."


def _reach_sentence(design: Design, antenna: AntennaResult, imperial: bool) -> str:
    """How near the station must be to work a loudspeaker or an LED. It is empty for phones."""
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
    """The distance rounded to two figures, in the unit that it is shown in."""
    unit = DISTANCE.scale(DISTANCE.unit_for(distance, imperial))
    in_units = distance / unit
    rounded = float(f"{in_units:.2g}")
    return DISTANCE.show(unit * rounded, imperial, count=2)


def _most_power_sentence(antenna: AntennaResult) -> str:
    """The most power that the set gives. Whoever tries a loudspeaker or an LED may hope to charge a telephone next."""
    if antenna.receiver is None or antenna.receiver.load_kind == "phones":
        return ""
    watts = antenna.receiver.most_dc_power_w
    # Beside a transmitter the set can match the panel, and the figures must then speak for themselves.
    answer = "The set cannot charge a telephone: it" if watts < SOLAR_PANEL_LEAST_W else "The set"
    return f"{answer} gives {si(watts, 'W', 2)} at most, a solar panel {SOLAR_PANEL}."


def _harm_to_ears_sentence(antenna: AntennaResult) -> str:
    if any_of({Concern.TOO_LOUD}, antenna.warnings):
        return f"It is loud enough to harm your ears: {words_in(antenna.receiver).care}."
    return ""


def _how_it_is_heard(design: Design, lead: AntennaResult, listed: ListedHearing | None, signal: str) -> str:
    """The end of the first sentence: how the lead sounds, and on which `signal`."""
    words = words_for(design.receiver)
    if listed:
        hearing = listed.hearing
        station = listed.station
        stations = design.stations.list
        if hearing.is_loosened_for(station):
            return f", {words.clear_outcome(hearing.clear_level[station])} {signal}"
        if hearing.drowned[station]:
            return f", but {brief(stations[station].name)} is drowned by {intruder_name(design, listed)}"
    if lead.receiver is None:
        return f" {signal}"
    return f", {words.outcome(lead.receiver.sound_level_db)} {signal}"


def _power_comparison(result: Result, lead: AntennaResult, beaten: Sequence[AntennaResult]) -> str:
    """The start of the first sentence: the lead's power, against the best of those that it has `beaten`, if any."""
    name = brief(lead.name)
    if not beaten:
        return f"{name} delivers {si(lead.available_power_w, 'W')}"
    runner_up = beaten[0]
    if _power_ratio(result, lead, runner_up) < _CLEARLY_LESS:
        return f"{name} gathers less power than {brief(runner_up.name)}, yet suits the set better"
    return f"{name} delivers {_times_the_power(result, lead, runner_up)}"


def _power_ratio(result: Result, antenna: AntennaResult, other: AntennaResult) -> float:
    powers = _powers_db(result)
    return 10 ** ((powers[antenna.name] - powers[other.name]) / 10)


def _times_the_power(result: Result, antenna: AntennaResult, other: AntennaResult) -> str:
    """As in "3.2× the power of Loop"."""
    ratio = _power_ratio(result, antenna, other)
    power = "usable power" if relative_powers(result).is_usable else "power"
    if ratio < _CLEARLY_MORE:
        return f"about the same {power} as {brief(other.name)}"
    return f"{figures(ratio, 2)}× the {power} of {brief(other.name)}"


def _verdict_on_trouble(lead: AntennaResult, result: Result, signal: str) -> Verdict:
    """For an antenna that is off tune or outside the model's range: what is wrong, and what would mend it.

    The headline has no full stop yet, since clauses about the other antennas may follow.
    """
    state = f"{brief(lead.name)} is {_what_is_amiss(lead)} at {FREQUENCY.show(result.frequency_hz, count=4)}"
    remedy = "".join(tuning_remedy(each) for each in lead.warnings)
    outside = [each for each in lead.warnings if each.concern in OUT_OF_RANGE]
    if outside:
        reason = warning_text(outside[0])
        next_step = remedy or _largest_loss_sentence(lead)
        return Verdict(f"{state}, so its figures {signal} are rough", f"{reason} {next_step}")
    assert lead.receiver is not None
    low, high = lead.receiver.tuning_range_hz
    return Verdict(f"{state}: the set tunes {span_text(low, high)}", paragraph([remedy, _breakthrough_sentence(lead)]))


def _what_is_amiss(antenna: AntennaResult) -> str:
    """As in "off tune and outside the model's range". It is empty if nothing is amiss."""
    states = []
    if is_off_tune(antenna):
        states.append(OFF_TUNE)
    if any_of(OUT_OF_RANGE, antenna.warnings):
        states.append(_OUTSIDE)
    elif any_of(ROUGH, antenna.warnings):
        states.append(_AT_THE_EDGE)
    return " and ".join(states)


def _what_is_amiss_with_others(others: Sequence[AntennaResult]) -> str:
    """A clause for each thing that is amiss with the other antennas, as in "; Loop is off tune"."""
    names_by_state: dict[str, list[str]] = {}
    for antenna in others:
        if state := _what_is_amiss(antenna):
            names_by_state.setdefault(state, []).append(brief(antenna.name))
    clauses = ""
    for state, names in names_by_state.items():
        subject = f"{names[0]} is" if len(names) == 1 else f"{len(names)} others are"
        clauses += f"; {subject} {state}"
    return clauses


def _prospect_sentence(antenna: AntennaResult) -> str:
    """How a station that seems too weak may yet be heard: by its sky wave, or on a good night. It may be empty."""
    if antenna.receiver is None or is_perceptible(antenna.receiver):
        return ""
    if any_of({Concern.SHORT_WAVE_SKY}, antenna.warnings):
        return "Its sky wave, which is not worked out, may bring it in."
    threshold = words_in(antenna.receiver).scale.threshold
    on_a_good_night = antenna.good_night_level_db or 0
    return "One night in ten brings it in." if on_a_good_night >= threshold else ""


def _largest_loss_sentence(antenna: AntennaResult) -> str:
    cause = f"{brief(antenna.name)} loses most {WHERE[flagged_loss(antenna)]}"
    if antenna.dominant_loss == "radiation":
        return f"{cause}, but radiation is its largest resistance, as it should be."
    return f"{cause}."


def _from_the_list(design: Design, ranking: Ranking | None, dial: OnTheDial, index: int, imperial: bool) -> str:
    """What else the list has to say: of the signal's own station, or of what it has on this frequency."""
    if ranking is None or not words_for(design.receiver).scale.is_sound:
        return ""
    if listed := listed_hearing(design, ranking, index):
        return _on_the_listed_station(design, listed, index, ranking.time, imperial)
    if dial.station is None:
        return "No listed station is on this frequency."
    name = brief(design.stations.list[dial.station].name)
    heard = "off the air" if dial.is_off_air else heard_text(ranking.antennas[index], dial.station)
    return f"{name}, listed on this frequency, is {heard}."


def _on_the_listed_station(design: Design, listed: ListedHearing, index: int, time: str, imperial: bool) -> str:
    """What is unsure about the signal's own station, and how to keep another out of it."""
    station = design.stations.list[listed.station]
    name = brief(station.name)
    remarks = []
    if station.schedule.at_town:
        remarks.append(f"Only the town of {name}'s mast is known, so its distance is a guess.")
    if loosening := loosening_text(design, index, listed, imperial):
        remarks.append(loosening)
    elif listed.hearing.mixed[listed.station]:
        remarks.append(f"{intruder_name(design, listed)} is heard with it.")
    if station.is_directional(time):
        remarks.append(f"{name} is directional, so its strength is uncertain.")
    return " ".join(remarks)
