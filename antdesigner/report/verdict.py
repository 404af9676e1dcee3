"""The answer in a sentence."""

from ..analysis.compare.result import AntennaResult, Result, power_db
from ..analysis.signal_path.loudness import loudness_word
from ..design.inputs.numbers import figures, si
from ..design.inputs.units import DISTANCE, FREQUENCY
from ..design.model import Design
from .text import brief

_WHERE = {"ground": "in the ground", "wire": "in its wire", "radiation": "by radiating it again", "core": "in its core"}
_HEARD = {
    "inaudible": "but is too weak to hear",
    "faint": "but sounds faint",
    "comfortable": "and sounds comfortable",
    "loud": "and sounds loud",
}


def verdict(result: Result) -> str:
    if not result.antennas:
        return "There is no antenna yet. Add a wire, a loop or a ferrite rod."
    best, *others = sorted(result.antennas, key=lambda each: (each.name != result.best, -_merit(each)))
    name, loss = brief(best.name), f"It loses most {_WHERE[best.dominant_loss]}."
    heard = f", {_HEARD[best.receiver.loudness]}" if best.receiver else ""
    if not others:
        return f"{name} delivers {si(best.available_power_w, 'W')}{heard}. {loss}"
    second, ratio = brief(others[0].name), 10 ** (power_db(best, others[0]) / 10)
    if ratio < 0.95:
        return f"{name} gathers less power than {second}, yet suits the set better{heard}. {loss}"
    more = "about the same power as" if ratio < 1.05 else f"{figures(ratio, 2)}× the power of"
    return f"{name} delivers {more} {second}{heard}. {loss}"


def _merit(antenna: AntennaResult) -> float:
    return antenna.receiver.audio_power_w if antenna.receiver else antenna.available_power_w


def loudness_text(level: float) -> str:
    return f"{loudness_word(level)}, {int(level)} dB" if level >= 0 else "inaudible"


def signal_text(design: Design, result: Result, imperial: bool = False) -> str:
    signal = design.signal
    text = f"{FREQUENCY.show(signal.frequency)}, {si(result.field_rms_v_per_m, 'V/m')} rms"
    if signal.power and signal.distance:
        text += f" by day from {si(signal.power, 'W', trim=True)} at {DISTANCE.show(signal.distance, imperial)}"
    return f"{text}, {design.model} model"
