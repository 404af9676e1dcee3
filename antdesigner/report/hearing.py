"""How one station is heard, and how the set is turned for it, in the same words wherever they are shown."""

from dataclasses import replace
from typing import NamedTuple

from ..analysis.compare.result import ReceiverResult
from ..analysis.listen.on_the_dial import on_the_dial
from ..analysis.listen.stations import Hearing, Ranking
from ..analysis.signal_path.setting import Setting
from ..analysis.signal_path.tuning_range import dial_on
from ..design.inputs.units import FREQUENCY
from ..design.model import Design
from ..design.receiver import Receiver
from .loads import Words, words_for, words_in, words_on
from .settings import turned_briefly, turned_text
from .text import brief

OFF_TUNE = "off tune"


def heard_text(hearing: Hearing, station: int) -> str:
    """How a listed station comes in: clear if any setting gets it so, and else as it is at its loudest."""
    level = hearing.level[station]
    words = words_on(hearing.scale)
    if not hearing.tunes[station]:
        return _off_tune_text(words, level)
    if hearing.audible[station] and not hearing.scale.is_sound:
        return words.level_text(level)
    if hearing.clear[station]:
        return f"clear, {words.amount(hearing.clear_level[station])}"
    if hearing.drowned[station]:
        return f"drowned, {words.amount(level)}"
    if hearing.mixed[station]:
        return f"mixed, {words.amount(level)}"
    on_a_good_night = hearing.good_night_level[station]
    if level < hearing.scale.threshold <= on_a_good_night:
        return f"good nights, {words.amount(on_a_good_night)}"
    return words.level_text(level)


def heard_and_loudest_text(hearing: Hearing, station: int) -> str:
    """How a listed station comes in, with its loudest level too if keeping it clear makes it quieter."""
    loudest = int(hearing.level[station])
    is_quieter = hearing.clear[station] and int(hearing.clear_level[station]) < loudest
    heard = heard_text(hearing, station)
    return f"{heard} (loudest {loudest})" if is_quieter else heard


def set_loudness_text(tuned: ReceiverResult) -> str:
    """The set's level at its loudest setting, as in "faint, 32 dB", or that it is off tune."""
    level = tuned.sound_level_db
    words = words_in(tuned)
    return words.level_text(level) if tuned.tunes else _off_tune_text(words, level)


def _off_tune_text(words: Words, level: float) -> str:
    return f"off tune, breaks through, {words.amount(level)}" if level >= words.scale.threshold else OFF_TUNE


class ListedHearing(NamedTuple):
    """How one antenna hears the list, and the station in it that the design's signal is."""

    hearing: Hearing
    station: int


def listed_hearing(design: Design, ranking: Ranking | None, index: int) -> ListedHearing | None:
    """How that antenna hears the signal's station in the list. None if it is not listed, or for an LED."""
    if ranking is None or not words_for(design.receiver).scale.is_sound:
        return None
    dial = on_the_dial(design)
    if dial.station is None or not dial.is_signal:
        return None
    return ListedHearing(ranking.antennas[index], dial.station)


def intruder_name(design: Design, listed: ListedHearing) -> str:
    """The name of the station that most gets in the way of the design's own."""
    intruder = listed.hearing.intruder[listed.station]
    return brief(design.stations.list[intruder].name)


def loosening_text(design: Design, index: int, listed: ListedHearing, imperial: bool) -> str:
    """How to turn the set where its loudest setting lets another station in. It is empty if there is no need or way."""
    if not listed.hearing.is_loosened_for(listed.station):
        return ""
    setting = listed.hearing.clear_settings[listed.station]
    antenna = design.antennas[index]
    turned = turned_briefly(design.receiver or Receiver(), antenna, setting, imperial)
    whose = f" of {brief(antenna.name)}" if len(design.antennas) > 1 else ""
    return f"To keep {intruder_name(design, listed)} out{whose}, set: {turned}."


class AsTurned(NamedTuple):
    """The set as a listener would have it for the design's station, and a sentence that says how that is."""

    tuned: ReceiverResult
    text: str


def as_turned(design: Design, tuned: ReceiverResult, ranking: Ranking | None, index: int, imperial: bool) -> AsTurned:
    """The set turned to keep the design's station clear if it can be, and else at its loudest, as `tuned` is."""
    receiver = design.receiver or Receiver()
    antenna = design.antennas[index]
    purpose = f"for {FREQUENCY.show(design.signal.frequency, count=4)}"
    listed = listed_hearing(design, ranking, index)
    if listed and listed.hearing.clear[listed.station]:
        hearing = listed.hearing
        station = listed.station
        settings = hearing.clear_settings[station]._asdict()
        tuned = replace(tuned, **settings, dc_voltage_v=hearing.clear_dc_voltage[station])
        if hearing.is_loosened_for(station):
            purpose += f", keeping {intruder_name(design, listed)} out"
    elif not _is_in_tune_as_set(design, receiver, index, tuned):
        purpose += f", at its {words_for(receiver).at_its_best} although off tune"
    turned = turned_text(receiver, antenna, Setting.of(tuned), imperial)
    return AsTurned(tuned, f"Set it like this {purpose}. {turned}")


def _is_in_tune_as_set(design: Design, receiver: Receiver, index: int, tuned: ReceiverResult) -> bool:
    """Whether the loudest tap reaches the station. One that just misses it can be louder than one that does."""
    if not tuned.tunes:
        return False
    dial = dial_on(design, receiver, design.antennas[index])
    tap = {"antenna_turns": tuned.antenna_turns or 0}
    return bool(dial.tunes_at(tap, design.signal.frequency))
