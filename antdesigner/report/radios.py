"""Whole radios in words: what each hears, what it takes, and what it gains over the user's own."""

from dataclasses import replace
from typing import NamedTuple

from ..analysis.bands import PLACES_ACROSS_THE_BAND
from ..analysis.compare.assess import assess
from ..analysis.designer.aim import Aim, Radio
from ..analysis.designer.radios import Offer, Own, Radios
from ..analysis.improve.fitting import Misfit, site_of
from ..analysis.improve.judging import AUDIBLE_GAIN
from ..analysis.signal_path.roles import circuit_name_on, schema_on, tapped_winding
from ..design.antennas.antenna import Antenna
from ..design.inputs.numbers import counted, signed_db
from ..design.inputs.units import FREQUENCY, LENGTH
from ..design.model import Design
from ..design.named_sets import named_set
from ..physics.receiver.circuits import Schema
from .advice import size_of_step
from .antennas import wording_of
from .changes.receiver import further_parts
from .loads import Words, words_for
from .parts import parts_list
from .settings import CIRCUIT_LABELS, taps_text
from .signal import WHEN
from .text import brief, capitalised, listed, non_empty, one_line, paragraph, uncapitalised, under_a_heading, wrapped
from .tuning import span_text
from .warnings import warning_text

# What the offers are called, by how many there are.
_RANKS = {1: ["The best"], 2: ["The simpler", "The best"], 3: ["The simplest", "Better", "The best"]}
_NAMES_SHOWN = 5
_ON_ITS_OWN_COIL = {"tap": "the diode on a tap", "link": "a link winding", "series-coil": "a coil in series"}
_MISFITS = {
    "highest_support": "is {needed} high, and your highest support is {allowed}",
    "garden_length": "reaches {needed}, and you have room for {allowed}",
    "largest_frame": "is {needed} across, and you have room for {allowed}",
    "wire_length": "takes {needed} of wire, and you have {allowed}",
    "outdoors_wire": "hangs outdoors, where you can have no wire",
    "outdoors": "has its ground outdoors, where you can have no wire",
    "metal_pipe": "is grounded to a metal pipe, which you do not have",
    "can_dig": "has its ground in the soil, and you cannot dig",
}


class Described(NamedTuple):
    """One offer in words. `parts` is the whole parts list, of which `takes` is the gist."""

    title: str
    hears: str
    gains: str
    takes: str
    parts: list[str]
    warnings: list[str]


def described(radios: Radios, imperial: bool = False) -> list[Described]:
    """A description of each offer, from the simplest to the best."""
    ranks = _RANKS.get(len(radios.offers), [])
    return [_described(radios, rank, offer, imperial) for rank, offer in zip(ranks, radios.offers, strict=True)]


def _described(radios: Radios, rank: str, offer: Offer, imperial: bool) -> Described:
    aim = radios.aim
    radio = offer.radio
    design = replace(aim.design, antennas=(radio.antenna,), receiver=radio.receiver)
    result = assess(design)
    hears = [
        f"It {_what_it_hears(aim, offer)}{_new_stations_clause(radios, offer)}.",
        _loudest_station_sentence(aim, offer),
        _tuning_sentence(aim, offer),
    ]
    if offer.clear.could_harm or any(clear.could_harm for clear in offer.listed):
        hears.append("⚠ At its loudest it could harm your ears.")
    work = "; ".join(_work_needed(aim.design, radio, imperial))
    return Described(
        title=f"{rank}: {_radio_name(aim.design, radio)}",
        hears=paragraph(hears),
        gains=_gains_sentence(aim, offer, radios.own.offer) if radios.own else "",
        takes=f"It takes {work}.",
        parts=parts_list(design, result, index=0, imperial=imperial),
        warnings=[warning_text(each) for each in result.antennas[0].warnings],
    )


def _radio_name(design: Design, radio: Radio) -> str:
    """The circuit and the antenna. One that is its own coil comes first, since the circuit only joins it up."""
    circuit = circuit_name_on(radio.receiver, radio.antenna)
    antenna = _antenna_name(design, radio.antenna)
    trap_count = len(radio.receiver.traps)
    if circuit in _ON_ITS_OWN_COIL:
        name = f"{antenna}, with {_ON_ITS_OWN_COIL[circuit]}"
        return f"{name} and {counted(trap_count, 'trap')}" if trap_count else name
    name = CIRCUIT_LABELS[circuit].lower()
    if trap_count:
        name += f" with {counted(trap_count, 'trap')}"
    return f"{name}, on {antenna}"


def _antenna_name(design: Design, antenna: Antenna) -> str:
    """The user's own name for the antenna, with what is altered in it, or else its kind."""
    for own in design.antennas:
        if own == antenna:
            return brief(own.name)
        if own.name == antenna.name:
            return f"{brief(own.name)}, {wording_of(own).ALTERED}"
    return f"a new {antenna.NOUN.lower()}"


def _words(offer: Offer) -> Words:
    return words_for(offer.radio.receiver)


def _own_time(aim: Aim) -> str:
    """The design's own time of day, as "by day" or "at night"."""
    return WHEN[aim.design.signal.time]


def _other_time(aim: Aim) -> str:
    """The other time of day."""
    return WHEN["night" if aim.design.signal.time == "day" else "day"]


def _stations_clear(offer: Offer) -> tuple[int, int]:
    """How many stations of the list it gets clear at the design's time of day, and how many at the other."""
    now, otherwise = offer.listed
    return len(now.levels), len(otherwise.levels)


def _what_it_hears(aim: Aim, offer: Offer) -> str:
    """What the radio hears, of the aim and of any list. The phrase starts with its verb."""
    if not offer.listed:
        return _how_it_meets_the_aim(aim, offer)
    now, otherwise = _stations_clear(offer)
    words = _words(offer)
    clear = " clear" if words.scale.is_sound else ""
    counts = f"{counted(now, 'station')}{clear} {_own_time(aim)} and {otherwise} {_other_time(aim)}"
    if aim.goal == "stations":
        return f"{words.perceives} {counts}"
    return f"{_how_it_meets_the_aim(aim, offer)}, and of your list {counts}"


def _how_it_meets_the_aim(aim: Aim, offer: Offer) -> str:
    """How the radio does on the one station or across the band. The phrase starts with its verb."""
    score = offer.score
    words = _words(offer)
    if not offer.is_heard:
        return f"{words.perceives} nothing that is in tune and clear"
    what = "this station" if aim.goal == "station" else "stations as strong as yours"
    if score.level < words.scale.threshold:
        return f"{words.misses} {what}"
    heard = f"{words.perceives} {what} at {words.amount(score.level)} ({words.scale.word(score.level)})"
    if aim.goal == "station":
        return heard if score.clear else f"{heard}, but with another on top of it"
    heard += " on average across the band"
    if not words.scale.is_sound:
        return heard
    heard += ", set to separate them"
    missed = PLACES_ACROSS_THE_BAND - score.clear
    return f"{heard}, but mixes them at {missed} of {PLACES_ACROSS_THE_BAND} places on the dial" if missed else heard


def _new_stations_clause(radios: Radios, offer: Offer) -> str:
    """A clause that names the loudest of the stations which the user does not get clear yet. It may be empty."""
    if radios.aim.goal != "stations":
        return ""
    levels = offer.clear.levels
    had = radios.own.offer.clear.levels if radios.own else {}
    new = levels.keys() - had.keys()
    loudest = sorted(new, key=lambda station: -levels[station])[:_NAMES_SHOWN]
    names = [brief(radios.aim.design.stations.list[station].name) for station in loudest]
    return f", among them {listed(names)}" if names else ""


def _loudest_station_sentence(aim: Aim, offer: Offer) -> str:
    """A sentence on the loudest station, since a count of stations says nothing of how well they are heard."""
    levels = offer.clear.levels
    if aim.goal != "stations" or not levels:
        return ""
    station = max(levels, key=lambda station: levels[station])
    words = _words(offer)
    headline, *_ = words.headline(levels[station])
    name = brief(aim.design.stations.list[station].name)
    return f"The {words.at_its_best} is {name}: {uncapitalised(headline)}."


def _tuning_sentence(aim: Aim, offer: Offer) -> str:
    """A sentence on what the radio tunes, marked if that falls short of the aim."""
    if schema_on(offer.radio.receiver, offer.radio.antenna).is_shunt:
        return "It has nothing to tune."
    low, high = offer.tuning_range
    tunes = f"It tunes {span_text(low, high)}"
    if offer.score.coverage == 1:
        return f"{tunes}."
    if aim.goal == "station":
        return f"⚠ {tunes}, which misses this station."
    return f"⚠ {tunes}, which is not all of {aim.band.name}: these parts cannot cover more."


def _gains_sentence(aim: Aim, offer: Offer, own: Offer) -> str:
    """A sentence on how the offer differs from the user's own radio, or an empty string if it does not."""
    gains = []
    if aim.goal != "stations" and offer.score.clear != own.score.clear:
        is_better = offer.score.clear > own.score.clear
        gains.append("separates stations better" if is_better else "separates stations less well")
    if offer.listed:
        gains.append(_stations_gained(aim, offer, own))
    if level := _level_gained(aim, offer, own):
        gains.append(level)
    if offer.score.coverage > own.score.coverage:
        gains.append("tunes this station" if aim.goal == "station" else "tunes more of the band")
    return f"Compared with your own: {'; '.join(gains)}." if gains else ""


def _stations_gained(aim: Aim, offer: Offer, own: Offer) -> str:
    """How many more or fewer stations it gets clear, by day and at night. It is marked if they are fewer in all."""
    now, otherwise = _stations_clear(offer)
    own_now, own_otherwise = _stations_clear(own)
    more_now = now - own_now
    more_otherwise = otherwise - own_otherwise
    text = f"{_more_or_fewer(more_now)} clear {_own_time(aim)} and {_more_or_fewer(more_otherwise)} {_other_time(aim)}"
    return f"⚠ {text}" if more_now + more_otherwise < 0 else text


def _level_gained(aim: Aim, offer: Offer, own: Offer) -> str:
    """How much louder it is, on the stations that both get clear if there are any. Empty if they cannot be compared."""
    words = _words(offer)
    levels = offer.clear.levels
    own_levels = own.clear.levels
    shared = levels.keys() & own_levels.keys()
    if shared:
        mean_gain = sum(levels[station] - own_levels[station] for station in shared) / len(shared)
        mean_level = sum(levels[station] for station in shared) / len(shared)
        change = _change_of_level(words, mean_gain, mean_level)
        return f"{change} on the stations that both get clear" if aim.goal == "stations" else change
    if aim.goal != "stations" and offer.is_heard and own.is_heard:
        return _change_of_level(words, offer.score.level - own.score.level, offer.score.level)
    return ""


def _change_of_level(words: Words, gain_db: float, level: float) -> str:
    if abs(gain_db) < AUDIBLE_GAIN:
        return words.as_much
    if not words.scale.is_sound:
        return words.gain_text(gain_db, level)
    return f"{size_of_step(gain_db)} {words.more_or_less(gain_db)} ({signed_db(gain_db)})"


def _more_or_fewer(change: int) -> str:
    if not change:
        return "as many"
    return f"{change} more" if change > 0 else f"{abs(change)} fewer"


def _work_needed(design: Design, radio: Radio, imperial: bool) -> list[str]:
    """What is to be hung, wound and found, beyond what the user has."""
    antenna = radio.antenna
    receiver = radio.receiver
    work = []
    if antenna not in design.antennas:
        work += wording_of(antenna).work(design, imperial)
    schema = schema_on(receiver, antenna)
    winding = tapped_winding(receiver, antenna)
    if schema.has_coil and winding:
        coil = f"a coil of {winding.turns} turns"
        if winding.taps and receiver.uses(("coil", "taps")):
            coil += f", with {taps_text(winding.taps)}"
        work.append(coil)
    if parts := further_parts(_circuit_on_hand(design, antenna), schema):
        work.append(listed(parts))
    if receiver.traps:
        traps = "a wave trap" if len(receiver.traps) == 1 else "wave traps"
        frequencies = listed([FREQUENCY.show(each) for each in receiver.traps])
        work.append(f"{traps} to block {frequencies}")
    return work or ["only the joints and parts that are listed"]


def _circuit_on_hand(design: Design, antenna: Antenna) -> Schema:
    """The circuit whose parts the user is taken to have."""
    own = schema_on(design.receiver or named_set(), antenna)
    if own.has_separate_coils:
        # Such a circuit may be only a plan, and its parts still to be found.
        return schema_on(named_set(), antenna)
    return own


def notes_on_radios(radios: Radios, imperial: bool = False) -> list[str]:
    """What was aimed at, how the user's own radio stands, and what could not be done."""
    aim = radios.aim
    notes = [_aim_text(aim, _words(radios.best))]
    if radios.own:
        notes.append(_own_text(aim, radios.own, has_offers=bool(radios.offers), imperial=imperial))
    notes.append(_too_weak_text(radios))
    if radios.has_no_wire:
        notes.append(_no_wire_text(aim.design, imperial))
    return non_empty(notes)


def _too_weak_text(radios: Radios) -> str:
    """A warning, with remedies, if even the best radio gets nothing. Else it is empty."""
    aim = radios.aim
    score = radios.best.score
    words = _words(radios.best)
    hears_something = score.clear > 0 if aim.goal == "stations" else score.level >= words.scale.threshold
    if hears_something:
        return ""
    remedy = "Try Night, when distant stations come in" if aim.design.signal.time == "day" else "Try a nearer station"
    if aim.goal == "stations":
        remedy += ", add any near station that your list lacks"
    failure = "hears nothing clear" if words.scale.is_sound else "leaves the LED dark"
    return f"⚠ Even the best radio here {failure} {_own_time(aim)}. {remedy}, or allow a larger antenna."


def _aim_text(aim: Aim, words: Words) -> str:
    """What the designer aimed at. For the aim of most stations it is empty, unless none is on the air."""
    if aim.goal == "stations":
        is_silent = not aim.listening.air.field.any()
        return f"No station of your list is on the air {_own_time(aim)}." if is_silent else ""
    if aim.goal == "station":
        best = "the loudest clear sound" if words.scale.is_sound else "the most light"
        return f"The aim is {best} on {FREQUENCY.show(aim.design.signal.frequency, count=4)}."
    spacing = FREQUENCY.show(aim.spacing)
    band = aim.band.name
    if not words.scale.is_sound:
        return f"The aim is the most light, on average, across all of {band}."
    aimed = f"The aim is all of {band}, tuned sharply enough to separate two equally strong stations {spacing} apart."
    if aim.design.stations.list:
        return aimed
    return f"{aimed} With a list of your own stations we could do better: get one under Stations."


def _own_text(aim: Aim, own: Own, has_offers: bool, imperial: bool) -> str:
    """What the user's own radio hears, and why it cannot be built or else whether it is the best."""
    name = brief(own.offer.radio.antenna.name)
    text = f"Your own set, on {name}, {_what_it_hears(aim, own.offer)}."
    if own.misfit:
        return f"{text} But {name} {_misfit_text(own.misfit, imperial)}."
    if own.is_ideal:
        return f"{text} But those figures assume that a clip can go anywhere on the coil, as on no real set."
    return text if has_offers else f"{text} No radio that we can design within these limits beats it: build this one."


def _misfit_text(misfit: Misfit, imperial: bool) -> str:
    needed = LENGTH.show(misfit.needed, imperial)
    allowed = LENGTH.show(misfit.allowed, imperial)
    return _MISFITS[misfit.key].format(needed=needed, allowed=allowed)


def _no_wire_text(design: Design, imperial: bool) -> str:
    """That no wire antenna fits, with the reason if the highest support is below the set."""
    site = site_of(design)
    if site.room.highest_support >= site.set_height:
        return "No wire antenna fits these limits."
    support = LENGTH.show(site.room.highest_support, imperial)
    start = LENGTH.show(site.set_height, imperial)
    return (
        f"No wire antenna fits: the highest support, {support}, is below the set, which is {start} up. "
        "Both are measured from the soil, so add the height of your floor to that of the support."
    )


def radios_text(radios: Radios) -> str:
    """The notes and the offers, for the terminal. Only the best offer has its parts list."""
    paragraphs = [wrapped(note) for note in notes_on_radios(radios)]
    offers = described(radios)
    for offer in offers:
        lines = [offer.hears, offer.gains, offer.takes]
        is_the_best = offer is offers[-1]
        if is_the_best:
            lines += [f"- {part}" for part in offer.parts]
            lines += [f"⚠ {warning}" for warning in offer.warnings]
        title = capitalised(one_line(offer.title))
        paragraphs.append(under_a_heading(title, lines))
    return "\n\n".join(paragraphs) + "\n"
