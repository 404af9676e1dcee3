"""Whole radios in words: what each hears, what it takes, and what it gains over the user's own."""

import textwrap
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
from ..design.antennas.wire import Wire
from ..design.inputs.numbers import counted, signed_db
from ..design.inputs.units import FREQUENCY, LENGTH
from ..design.model import Design
from ..design.named_sets import named_set
from .advice import size_of_step
from .changes.antenna import ground_phrase
from .changes.receiver import further_parts
from .loads import Words, words_for
from .parts import parts_list
from .settings import CIRCUIT_LABELS, taps_text
from .text import brief, capitalised, listed, one_line, uncapitalised
from .tuning import span_text
from .verdict import WHEN
from .warnings import warning_text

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
    """`parts` is the whole parts list, of which `takes` is the gist."""

    title: str
    hears: str
    gains: str
    takes: str
    parts: list[str]
    warnings: list[str]


def described(radios: Radios, imperial: bool = False) -> list[Described]:
    """One for each offer."""
    ranks = _RANKS.get(len(radios.offers), [])
    return [_described(radios, rank, offer, imperial) for rank, offer in zip(ranks, radios.offers, strict=True)]


def _described(radios: Radios, rank: str, offer: Offer, imperial: bool) -> Described:
    aim = radios.aim
    antenna, receiver = offer.radio
    design = replace(aim.design, antennas=(antenna,), receiver=receiver)
    result = assess(design)
    could_harm = any(each.could_harm for each in (offer.clear, *offer.listed))
    for_the_ears = " ⚠ At its loudest it could harm your ears." if could_harm else ""
    hears = f"{_hearing(aim, offer)}{_examples(radios, offer)}"
    return Described(
        title=f"{rank}: {_radio_name(aim.design, offer.radio)}",
        hears=f"It {hears}.{_loudest(aim, offer)} {_dial(aim, offer)}{for_the_ears}",
        gains=_gains(aim, offer, radios.own.offer) if radios.own else "",
        takes=f"It takes {'; '.join(_work(aim.design, offer.radio, imperial))}.",
        parts=parts_list(design, result, 0, imperial),
        warnings=[warning_text(each) for each in result.antennas[0].warnings],
    )


def _radio_name(design: Design, radio: Radio) -> str:
    """An antenna that is the set's own coil comes first, since the circuit is then only a way to join it."""
    antenna, receiver = radio
    circuit = circuit_name_on(receiver, antenna)
    name = _antenna_name(design, antenna)
    traps = [counted(len(receiver.traps), "trap")] if receiver.traps else []
    if circuit in _ON_ITS_OWN_COIL:
        return f"{name}, with {listed([_ON_ITS_OWN_COIL[circuit], *traps])}"
    return f"{' with '.join([CIRCUIT_LABELS[circuit].lower(), *traps])}, on {name}"


def _antenna_name(design: Design, antenna: Antenna) -> str:
    own = next((each for each in design.antennas if each.name == antenna.name), None)
    if own is None:
        return f"a new {antenna.NOUN.lower()}"
    if own == antenna:
        return brief(own.name)
    return f"{brief(own.name)}, {'rewound' if own.own_coil else 'with a new ground'}"


def _words(offer: Offer) -> Words:
    return words_for(offer.radio.receiver)


def _times(aim: Aim) -> list[str]:
    """The design's own first."""
    return [WHEN[time] for time in sorted(WHEN, key=lambda time: time != aim.design.signal.time)]


def _hearing(aim: Aim, offer: Offer) -> str:
    """It starts with its verb."""
    if not offer.listed:
        return _on_the_aim(aim, offer)
    now, otherwise = _times(aim)
    first, second = (len(each.levels) for each in offer.listed)
    words = _words(offer)
    clear = " clear" if words.scale.is_sound else ""
    counts = f"{counted(first, 'station')}{clear} {now} and {second} {otherwise}"
    if aim.goal == "stations":
        return f"{words.perceives} {counts}"
    return f"{_on_the_aim(aim, offer)}, and of your list {counts}"


def _on_the_aim(aim: Aim, offer: Offer) -> str:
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


def _examples(radios: Radios, offer: Offer) -> str:
    """The loudest of the stations that the user does not get clear yet."""
    if radios.aim.goal != "stations":
        return ""
    levels = offer.clear.levels
    new = levels.keys() - (radios.own.offer.clear.levels.keys() if radios.own else set())
    loudest = sorted(new, key=lambda station: -levels[station])[:_NAMES_SHOWN]
    names = [brief(radios.aim.design.stations.list[station].name) for station in loudest]
    return f", among them {listed(names)}" if names else ""


def _loudest(aim: Aim, offer: Offer) -> str:
    """A count of stations says nothing of how well they are heard."""
    levels = offer.clear.levels
    if aim.goal != "stations" or not levels:
        return ""
    station = max(levels, key=levels.__getitem__)
    words = _words(offer)
    headline, *_ = words.headline(levels[station])
    name = brief(aim.design.stations.list[station].name)
    return f" The {words.at_its_best} is {name}: {uncapitalised(headline)}."


def _dial(aim: Aim, offer: Offer) -> str:
    if schema_on(offer.radio.receiver, offer.radio.antenna).is_shunt:
        return "It has nothing to tune."
    tunes = f"It tunes {span_text(*offer.tuning_range)}"
    if offer.score.coverage == 1:
        return f"{tunes}."
    if aim.goal == "station":
        return f"⚠ {tunes}, which misses this station."
    return f"⚠ {tunes}, which is not all of {aim.band.name}: these parts cannot cover more."


def _gains(aim: Aim, offer: Offer, own: Offer) -> str:
    ours = offer.score
    theirs = own.score
    words = _words(offer)
    gains = []
    if aim.goal != "stations" and ours.clear != theirs.clear:
        gains.append(f"separates stations {'better' if ours.clear > theirs.clear else 'less well'}")
    if offer.listed:
        now, otherwise = _times(aim)
        first, second = (len(new.levels) - len(old.levels) for new, old in zip(offer.listed, own.listed, strict=True))
        caution = "⚠ " if first + second < 0 else ""
        gains.append(f"{caution}{_more_or_fewer(first)} clear {now} and {_more_or_fewer(second)} {otherwise}")
    shared = offer.clear.levels.keys() & own.clear.levels.keys()
    if shared:
        louder = sum(offer.clear.levels[each] - own.clear.levels[each] for each in shared) / len(shared)
        whom = " on the stations that both get clear" if aim.goal == "stations" else ""
        level = sum(offer.clear.levels[each] for each in shared) / len(shared)
        gains.append(f"{_change_of_level(words, louder, level)}{whom}")
    elif aim.goal != "stations" and offer.is_heard and own.is_heard:
        gains.append(_change_of_level(words, ours.level - theirs.level, ours.level))
    if ours.coverage > theirs.coverage:
        gains.append("tunes this station" if aim.goal == "station" else "tunes more of the band")
    return f"Compared with your own: {'; '.join(gains)}." if gains else ""


def _change_of_level(words: Words, gain_db: float, level: float) -> str:
    if abs(gain_db) < AUDIBLE_GAIN:
        return words.as_much
    if not words.scale.is_sound:
        return words.gain_text(gain_db, level)
    return f"{size_of_step(gain_db)} {words.more if gain_db > 0 else words.less} ({signed_db(gain_db)})"


def _more_or_fewer(change: int) -> str:
    if not change:
        return "as many"
    return f"{abs(change)} {'more' if change > 0 else 'fewer'}"


def _work(design: Design, radio: Radio, imperial: bool) -> list[str]:
    """What is to be hung, wound and found, beyond what the user has."""
    antenna, receiver = radio
    work = [] if antenna in design.antennas else _antenna_work(design, antenna, imperial)
    schema = schema_on(receiver, antenna)
    winding = tapped_winding(receiver, antenna)
    if schema.has_coil and winding:
        taps = f", with {taps_text(winding.taps)}" if winding.taps and receiver.uses(("coil", "taps")) else ""
        work.append(f"a coil of {winding.turns} turns{taps}")
    had = schema_on(design.receiver or named_set(), antenna)
    if had.has_separate_coils:
        # Such a circuit may be only a plan, and its parts still to be found.
        had = schema_on(named_set(), antenna)
    work += [listed(parts)] if (parts := further_parts(had, schema)) else []
    if receiver.traps:
        frequencies = listed([FREQUENCY.show(each) for each in receiver.traps])
        work.append(f"{'a wave trap' if len(receiver.traps) == 1 else 'wave traps'} to block {frequencies}")
    return work or ["only the joints and parts that are listed"]


def _antenna_work(design: Design, antenna: Antenna, imperial: bool) -> list[str]:
    def length(metres: float) -> str:
        return LENGTH.show(metres, imperial)

    if not isinstance(antenna, Wire):
        coil = antenna.own_coil
        assert coil is not None
        size = f" {length(width)} wide" if (width := getattr(antenna, "width", None)) else ""
        taps = f", with {taps_text(coil.taps)}" if coil.taps else ""
        return [f"{counted(coil.turns, 'turn')} on a {antenna.NOUN.lower()}{size}{taps}"]
    own = design.of_kind(Wire)
    where = "round the room" if antenna.is_indoors else f"outdoors, up to {length(antenna.top)} high"
    is_hung = any(each.name == antenna.name for each in own)
    work = [] if is_hung else [f"{length(antenna.total_length)} of wire {where}"]
    if all(each.ground != antenna.ground for each in own):
        work.append(ground_phrase(antenna, imperial))
    return work


def notes_on(radios: Radios, imperial: bool = False) -> list[str]:
    """What was aimed at, how the user's own radio stands, and what could not be done."""
    aim = radios.aim
    notes = [_aim_text(aim, _words(radios.best))]
    if radios.own:
        notes.append(_own_text(aim, radios.own, bool(radios.offers), imperial))
    notes.append(_too_weak_text(radios))
    if radios.has_no_wire:
        notes.append(_no_wire_text(aim.design, imperial))
    return [each for each in notes if each]


def _too_weak_text(radios: Radios) -> str:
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
    return f"⚠ Even the best radio here {failure} {_times(aim)[0]}. {remedy}, or allow a larger antenna."


def _aim_text(aim: Aim, words: Words) -> str:
    if aim.goal == "stations":
        is_silent = not aim.listening.air.field.any()
        return f"No station of your list is on the air {_times(aim)[0]}." if is_silent else ""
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
    name = brief(own.offer.radio.antenna.name)
    text = f"Your own set, on {name}, {_hearing(aim, own.offer)}."
    if own.misfit:
        return f"{text} But {name} {_misfit_text(own.misfit, imperial)}."
    if own.is_ideal:
        return f"{text} But those figures assume that a clip can go anywhere on the coil, as on no real set."
    return text if has_offers else f"{text} No radio that we can design within these limits beats it: build this one."


def _misfit_text(misfit: Misfit, imperial: bool) -> str:
    needed, allowed = (LENGTH.show(each, imperial) for each in (misfit.needed, misfit.allowed))
    return _MISFITS[misfit.key].format(needed=needed, allowed=allowed)


def _no_wire_text(design: Design, imperial: bool) -> str:
    site = site_of(design)
    if site.room.highest_support >= site.set_height:
        return "No wire antenna fits these limits."
    support, start = (LENGTH.show(each, imperial) for each in (site.room.highest_support, site.set_height))
    return (
        f"No wire antenna fits: the highest support, {support}, is below the set, which is {start} up. "
        "Both are measured from the soil, so add the height of your floor to that of the support."
    )


def radios_text(radios: Radios) -> str:
    """For the terminal. Only the best has its parts list."""
    paragraphs = [textwrap.fill(each, 100) for each in notes_on(radios)]
    offers = described(radios)
    for each in offers:
        lines = [each.hears, each.gains, each.takes]
        if each is offers[-1]:
            lines += [f"- {part}" for part in each.parts] + [f"⚠ {warning}" for warning in each.warnings]
        wrapped = [textwrap.fill(line, 100, initial_indent="  ", subsequent_indent="    ") for line in lines if line]
        paragraphs.append("\n".join([capitalised(one_line(each.title)), *wrapped]))
    return "\n\n".join(paragraphs) + "\n"
