"""Advice in words: the change, what it gains, and what it costs."""

from ..analysis.changes import Change
from ..analysis.findings import Concern
from ..analysis.improve.advice import AdviceList
from ..analysis.improve.judging import AUDIBLE_GAIN, CLEAR_STEP_DB, Advice
from ..analysis.signal_path.roles import is_its_own_coil
from ..design.inputs.numbers import counted, si, signed_db
from ..design.named_sets import has_the_kits_coil
from .changes import change_text
from .loads import Words, words_for
from .text import capitalised, uncapitalised
from .tuning import span_text
from .warnings import warning_text

NOTHING_HELPS = "No one change that we know of helps."
# About twice as loud, or half.
_LARGE_STEP_DB = 10.0


def _words(advice: Advice) -> Words:
    return words_for(advice.change.before.receiver)


def _replaces_a_kits_coil(change: Change) -> bool:
    before = change.before.receiver
    after = change.after.receiver
    if not (before and after and has_the_kits_coil(before)):
        return False
    return not is_its_own_coil(change.new) and after.coil != before.coil


def costs_of(advice: Advice) -> list[str]:
    """All that the builder should know before making the change, a phrase for each."""
    costs = []
    if advice.doubt_db:
        costs.append(f"estimate, ±{advice.doubt_db:.0f} dB")
    if "wire.surroundings" in advice.change.edits:
        costs.append("the surroundings' figures are estimates")
    if _replaces_a_kits_coil(advice.change):
        costs.append("you must wind a new coil in place of the kit's")
    costs += _costs_in_tuning(advice)
    if advice.gain_db <= -_LARGE_STEP_DB:
        costs.append(f"this station is then much {_words(advice).less}")
    return costs + _new_warnings(advice)


def _costs_in_tuning(advice: Advice) -> list[str]:
    costs = []
    if not advice.tunes:
        costs.append("this station is still off tune")
    if advice.listed and advice.listed.tuned_gained < 0:
        costs.append("this station is no longer clear")
    if advice.stations_gained < 0:
        lost = counted(-advice.stations_gained, "station")
        costs.append(f"{lost} fewer clear while it is so")
    if advice.narrower_range:
        low, high = advice.narrower_range
        costs.append(f"it then tunes only {span_text(low, high)}")
    if advice.broader_peak and not advice.listed:
        before, after = advice.broader_peak
        costs.append(f"bandwidth {si(after, 'Hz', 2)} instead of {si(before, 'Hz', 2)}")
    return costs


def _new_warnings(advice: Advice) -> list[str]:
    """A marked phrase for each warning that the change brings, with harm to the ears first."""
    phrases = []
    is_too_loud = advice.is_too_loud and advice.gain_db > 0
    if is_too_loud or (advice.listed and advice.listed.becomes_harmful):
        phrases.append("⚠ loud enough to harm your ears")
    for warning in advice.new_warnings:
        if warning.concern is not Concern.TOO_LOUD:
            phrases.append("⚠ " + warning_text(warning).rstrip("."))
    return phrases


def costs_in_sentences(advice: Advice) -> str:
    """A sentence for each cost of the change, or an empty string if it has none."""
    sentences = []
    for cost in costs_of(advice):
        mark = "⚠\N{NO-BREAK SPACE}" if cost.startswith("⚠ ") else ""
        phrase = cost.removeprefix("⚠ ")
        sentences.append(f"{mark}{capitalised(phrase)}.")
    return " ".join(sentences)


def advised_change(advice: Advice, imperial: bool = False) -> str:
    """The change, with any costs in brackets."""
    change = change_text(advice.change, imperial)
    costs = "; ".join(costs_of(advice))
    return f"{change} ({costs})" if costs else change


def gain_text(advice: Advice) -> str:
    """What the change gains, briefly. With a list, the decibels are at the setting that keeps the station clear."""
    gain = advice.heard_gain_db
    amount = _amount_gained(advice)
    is_audible = abs(gain) >= AUDIBLE_GAIN
    if advice.cures_distortion:
        return f"no distortion, {amount}" if is_audible else "no distortion"
    if advice.stations_gained > 0:
        stations = f"+{counted(advice.stations_gained, 'station')}"
        return f"{stations}, {amount}" if is_audible else stations
    if advice.listed and advice.listed.tuned_gained > 0:
        return "frees this station"
    return amount if gain >= AUDIBLE_GAIN else "back in range"


def _amount_gained(advice: Advice) -> str:
    """The gain in decibels or, for an LED, in current."""
    gain = advice.heard_gain_db
    if advice.doubt_db:
        return f"about {gain:+.0f} dB"
    words = _words(advice)
    outcome = advice.outcome
    if outcome is None:
        return words.gain_text(gain, level=0.0)
    return words.gain_text(gain, outcome.sound_level_db, outcome.dc_voltage_v)


def gain_in_words(advice: Advice) -> str:
    """For a card: what the listener will notice, and then the decibels."""
    gains = []
    if advice.cures_distortion:
        gains.append("no distortion")
    if advice.stations_gained > 0:
        gains.append(f"{counted(advice.stations_gained, 'more station')} {_words(advice).counted}")
    elif advice.listed and advice.listed.tuned_gained > 0:
        gains.append("frees this station")
    is_louder = advice.heard_gain_db >= AUDIBLE_GAIN
    is_quieter = advice.heard_gain_db <= -AUDIBLE_GAIN
    if is_louder or (gains and is_quieter):
        gains.append(_level_in_words(advice))
    text = "; ".join(gains) or "back in the model's range"
    return f"Fix first: {text}" if advice.is_mend else capitalised(text)


def _level_in_words(advice: Advice) -> str:
    """The change of level as a listener would notice it, as in "clearly louder, +4.0 dB"."""
    words = _words(advice)
    gain = advice.heard_gain_db
    outcome = advice.outcome
    if outcome and not words.scale.is_sound:
        return words.gain_text(gain, outcome.sound_level_db, outcome.dc_voltage_v)
    decibels = f"about {gain:+.0f} dB".replace("-", "−") if advice.doubt_db else signed_db(gain)
    if outcome is None:
        direction = "stronger" if gain > 0 else "weaker"
        return f"{size_of_step(gain)} {direction}, {decibels}"
    above_threshold = outcome.sound_level_db - words.scale.threshold
    if gain > 0 and above_threshold < 0:
        return f"stronger, but still too weak, {decibels}"
    if 0 <= above_threshold < advice.gain_db:
        return f"brings it in, {decibels}"
    return f"{size_of_step(gain)} {words.more_or_less(gain)}, {decibels}"


def size_of_step(gain_db: float) -> str:
    """ "a little", "clearly" or "much", to go before a word such as "louder"."""
    if abs(gain_db) >= _LARGE_STEP_DB:
        return "much"
    return "clearly" if abs(gain_db) >= CLEAR_STEP_DB else "a little"


def heading_text(advice: Advice) -> str:
    """The part that changes, and then the gain, as in "Ground: +4.0 dB"."""
    subject = "Fix first" if advice.is_mend else advice.part.title()
    return f"{subject}: {gain_text(advice)}"


def advice_text(advice: Advice, imperial: bool = False) -> str:
    """The change with its costs, and then the gain."""
    return f"{advised_change(advice, imperial)}: {gain_text(advice)}"


def advice_line(advice: Advice, imperial: bool = False) -> str:
    """The heading and the change, as two sentences."""
    return f"{heading_text(advice)}. {advised_change(advice, imperial)}."


def limit_text(advice_list: AdviceList) -> str:
    """Why changes that might be expected are not offered. It is usually empty."""
    if advice_list.is_outside and advice_list.offered:
        return "Outside the model's range, only the way back is advised."
    if advice_list.is_outside:
        return "Outside the model's range, we can promise nothing."
    if advice_list.is_too_loud:
        return "It is loud enough to harm your ears already, so we advise nothing that only makes it louder."
    return ""


def no_gain_heading(advice_list: AdviceList) -> str:
    """The words that lead into the changes that were tried in vain, of which there must be some."""
    receiver = advice_list.no_gain[0].before.receiver
    no_gain = words_for(receiver).no_gain
    return f"{no_gain}, or fewer stations clear, from" if advice_list.has_list else f"{no_gain} from"


def quiet_line(advice_list: AdviceList, imperial: bool = False) -> str:
    """What was tried in vain, or why nothing else was."""
    if limit := limit_text(advice_list):
        return limit
    tried = [uncapitalised(change_text(each, imperial)) for each in advice_list.no_gain]
    if not tried:
        return "" if advice_list.gains else NOTHING_HELPS
    return f"{no_gain_heading(advice_list)}: {'; '.join(tried)}."
