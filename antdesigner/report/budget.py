"""Each stage on the power's way from the antenna to the ear, in plain words."""

from typing import NamedTuple

from ..analysis.compare.result import AntennaResult, flagged_loss, is_off_tune, is_untuned, loss_shares
from ..analysis.signal_path.budget import antenna_budget
from ..design.inputs.numbers import figures, si, signed_db
from .hearing import set_loudness_text
from .loads import words_in
from .text import whole_percent

# Shares beyond these would be rounded to 0 % and to 100 %.
_NEXT_TO_NONE = 0.005
_NEARLY_ALL = 0.995


class _StageWording(NamedTuple):
    """The words for one stage. `more` is for the tooltip, and gives the engineer's word."""

    label: str
    meaning: str
    more: str = ""


_WORDINGS = {
    "ground": _StageWording("Ground", "heat in the soil"),
    "wire": _StageWording("Wire", "heat in the antenna's wire"),
    "surroundings": _StageWording("Surroundings", "heat in trees and walls"),
    "core": _StageWording("Core", "heat in the ferrite"),
    "insulation": _StageWording("Insulation", "heat in the wire's coating"),
    "frame": _StageWording("Frame", "heat in what it is wound on"),
    "tuner": _StageWording("Tuning", "heat in the coil and capacitor", "Engineers call these parts the tuner."),
    "mismatch": _StageWording("Hand-over", "what the diode does not take in", "Engineers call this mismatch."),
    "carrier": _StageWording(
        "Steady wave",
        "set aside by every AM radio",
        "This is the carrier, and no fault of your set. The programme is in the rest of the wave.",
    ),
    "detector": _StageWording(
        "Diode", "heat in the diode", "The diode is the detector. It wastes more of a weak signal."
    ),
}
_OFF_TUNE = _StageWording("Off tune", "the set cannot tune to it")
_NO_SOUND = "what does not become sound"


class Stage(NamedTuple):
    """A row of the chart. `key` is the stage's name in the JSON, and is empty for the first row and the last."""

    label: str
    meaning: str
    key: str = ""
    share: str = ""
    left: str = ""
    gain_db: float = 0.0
    is_flagged: bool = False

    @property
    def decibels(self) -> str:
        return signed_db(self.gain_db) if self.key else ""


def budget_of(antenna: AntennaResult) -> dict[str, float]:
    """Each stage's gain in dB. A set with no coil has no tuner."""
    tuned = antenna.receiver
    if tuned is None:
        return antenna_budget(antenna.resistance_ohm)
    budget = dict(tuned.budget_db)
    if is_untuned(tuned):
        budget.pop("tuner", None)
    return budget


def stages_of(antenna: AntennaResult) -> list[Stage]:
    """The chart's rows: the lossless limit, each loss with the power that it leaves, and what arrives."""
    power = antenna.lossless_limit_w
    stages = [Stage(label="With no losses", meaning="what a perfect antenna gives", left=si(power, "W"))]
    for key, gain_db in budget_of(antenna).items():
        power *= 10 ** (gain_db / 10)
        wording = _wording(antenna, key)
        stage = Stage(
            key=key,
            label=wording.label,
            meaning=wording.meaning,
            share=_share_text(antenna, key, gain_db),
            left=si(power, "W"),
            gain_db=gain_db,
            is_flagged=key == flagged_loss(antenna),
        )
        stages.append(stage)
    return [*stages, _last_stage(antenna, power)]


def _last_stage(antenna: AntennaResult, power_left: float) -> Stage:
    tuned = antenna.receiver
    if tuned is None:
        return Stage(label="Available", meaning="the most that a set can take", left=si(power_left, "W"))
    words = words_in(tuned)
    return Stage(label=words.destination, meaning=f"at the {words.at_its_best} setting", share=set_loudness_text(tuned))


def stages_help(antenna: AntennaResult) -> str:
    """The chart's tooltip, with a line for each stage."""
    lines = [f"▲ The antenna's largest loss: {flagged_loss(antenna)}."]
    for key, gain_db in budget_of(antenna).items():
        wording = _wording(antenna, key)
        lines.append(f"{wording.label}, {signed_db(gain_db)}: {wording.meaning}. {wording.more}".strip())
    lines.append("The antenna's losses act together. Each later stage takes its share of the power that reaches it.")
    return "\n".join(lines)


def _wording(antenna: AntennaResult, key: str) -> _StageWording:
    if key == "phones":
        return _StageWording(words_in(antenna.receiver).last_stage, _NO_SOUND)
    if key == "mismatch" and is_off_tune(antenna):
        return _OFF_TUNE
    return _WORDINGS[key]


def _share_text(antenna: AntennaResult, key: str, gain_db: float) -> str:
    """What a stage takes of the power. The antenna's losses act together, so each has its share of the resistance."""
    if key in antenna.resistance_ohm:
        share = loss_shares(antenna)[key]
        return f"{_per_cent(share)} of resistance" if share else "none"
    taken = 1 - 10 ** (gain_db / 10)
    if taken < 0:
        times = 1 - taken
        return f"gives {figures(times, 2)} times"
    if key == "carrier":
        return f"{_per_cent(taken)}, no fault"
    return f"takes {_per_cent(taken)}" if taken else "next to none"


def _per_cent(share: float) -> str:
    if share < _NEXT_TO_NONE:
        return "under 1 %"
    if _NEARLY_ALL <= share < 1:
        return "over 99 %"
    return whole_percent(share)
