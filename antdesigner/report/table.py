"""The comparison in words and rows, the same in the window, the terminal and the build sheet."""

import math
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from ..analysis.compare.cross_checks import SOIL_DOUBT, Insight
from ..analysis.compare.result import AntennaResult, Result
from ..analysis.signal_path.loudness import UNCERTAINTY, loudness_text
from ..design.inputs.numbers import figures, percent, si, signed_db
from ..physics.constants import decibels
from ..physics.receiver.reception import resonant_partner

LOSSES = "Losses"
PENDING, NONE = "…", "–"
_WHERE = {"ground": "in the ground", "wire": "in its wire", "radiation": "by radiating it again", "core": "in its core"}
_HEARD = {
    "inaudible": "but is too weak to hear",
    "faint": "but sounds faint",
    "comfortable": "and sounds comfortable",
    "loud": "and sounds loud",
}


class Row(NamedTuple):
    """A `main` row is shown at first sight; the others on request."""

    label: str
    help: str
    cells: list[str]
    main: bool = False


def verdict(result: Result) -> str:
    if not result.antennas:
        return "There is no antenna yet. Add a wire, a loop or a ferrite rod."
    best, *others = sorted(result.antennas, key=lambda each: (each.name != result.best, -_merit(each)))
    name, loss = _brief(best.name), f"It loses most {_WHERE[best.dominant_loss]}."
    heard = f", {_HEARD[best.receiver.loudness]}" if best.receiver else ""
    if not others:
        return f"{name} delivers {si(best.available_power_w, 'W')}{heard}. {loss}"
    second, ratio = _brief(others[0].name), 10 ** (_power_db(best, others[0]) / 10)
    if ratio < 0.95:
        return f"{name} gathers less power than {second}, yet suits the set better{heard}. {loss}"
    more = "about the same power as" if ratio < 1.05 else f"{figures(ratio, 2)}× the power of"
    return f"{name} delivers {more} {second}{heard}. {loss}"


def doubt(insight: Insight) -> str | None:
    if insight.rival is None:
        return None
    return (
        f"The soil could change the verdict: were it {SOIL_DOUBT:g} times better or worse, "
        f"{one_line(insight.rival)} could win."
    )


def warnings(result: Result) -> list[str]:
    return [f"{one_line(antenna.name)}: {warning}" for antenna in result.antennas for warning in antenna.warnings]


def one_line(text: str) -> str:
    return " ".join("".join(character if character.isprintable() else " " for character in text).split())


def _brief(name: str) -> str:
    line = one_line(name)
    return line if len(line) <= 28 else f"{line[:27]}…"


def loss_shares(antenna: AntennaResult) -> dict[str, float]:
    total = sum(antenna.resistance_ohm.values())
    return {name: value / total for name, value in antenna.resistance_ohm.items()}


def rows(result: Result, insight: Insight | None, main_only: bool = False) -> list[Row]:
    """Without an insight, the rows that need one are pending. Rows that no antenna has are left out."""
    if not result.antennas:
        return []
    every = list(_main_rows(result))
    if not main_only:
        every += [*_antenna_rows(result), *_insight_rows(result, insight), *_receiver_rows(result)]
    return [row for row in every if set(row.cells) != {NONE}]


def _row(result: Result, label: str, help: str, cell: Callable[[Any], Any], main: bool = False) -> Row:
    return Row(label, help, [cell(antenna) or NONE for antenna in result.antennas], main)


def _main_rows(result: Result) -> Iterator[Row]:
    strongest = max(result.antennas, key=lambda each: each.available_power_w)

    def loudness(antenna: AntennaResult) -> str | None:
        if antenna.receiver is None:
            return None
        level = antenna.receiver.sound_level_db
        return loudness_text(level) if antenna.receiver.tunes else "off tune" + f", {int(level)} dB" * (level >= 0)

    def losses(antenna: AntennaResult) -> str:
        return f"{antenna.dominant_loss} {100 * loss_shares(antenna)[antenna.dominant_loss]:.0f} %"

    yield _row(
        result,
        f"Loudness, ±{UNCERTAINTY:.0f} dB",
        "The sound level in your ear. Phones, diodes and ears differ, "
        "so trust the difference between antennas more than the level.",
        loudness,
        True,
    )
    yield _row(
        result,
        "Power",
        "The most that a perfect receiver could draw from the antenna. ⚠ marks figures that come with a warning.",
        lambda each: si(each.available_power_w, "W") + " ⚠" * bool(each.warnings),
        True,
    )
    yield _row(
        result,
        "Against the best",
        "Power in decibels against the strongest antenna: −3 dB is half, −10 dB a tenth.",
        lambda each: signed_db(_power_db(each, strongest)),
        True,
    )
    yield _row(result, LOSSES, "Where the antenna's own power goes. The dominant loss is named.", losses, True)
    yield _row(
        result,
        "Worst loss overall",
        "The stage of the whole chain, from lossless antenna to ear, that loses most.",
        lambda each: (
            each.receiver
            and f"{each.receiver.biggest_loss}, {signed_db(each.receiver.budget_db[each.receiver.biggest_loss])}"
        ),
        True,
    )


def _antenna_rows(result: Result) -> Iterator[Row]:
    omega = 2 * math.pi * result.frequency_hz

    def resistance(name: str) -> Callable[[AntennaResult], str | None]:
        return lambda each: si(each.resistance_ohm[name], "Ω") if name in each.resistance_ohm else None

    yield _row(
        result,
        "Pickup",
        "The rms voltage that the station induces in the antenna.",
        lambda each: si(each.emf_rms_v, "V"),
    )
    yield _row(
        result, "Ground resistance", "All that real soil adds to the antenna's resistance.", resistance("ground")
    )
    yield _row(result, "Wire resistance", "The loss in the metal, with skin and proximity effect.", resistance("wire"))
    yield _row(result, "Core resistance", "The loss in the ferrite.", resistance("core"))
    yield _row(
        result,
        "Radiation resistance",
        "The antenna's coupling to the wave: the one resistance that you want large.",
        resistance("radiation"),
    )
    yield _row(
        result,
        "Share of the limit",
        "The power, as a share of what the same antenna would give with no loss at all.",
        lambda each: percent(loss_shares(each)["radiation"]),
    )
    yield _row(
        result, "Effective height", "Pickup divided by field strength.", lambda each: si(each.effective_height_m, "m")
    )
    yield _row(
        result,
        "Reactance",
        "What the tuner must cancel: negative is capacitive, positive inductive.",
        lambda each: si(each.reactance_ohm, "Ω"),
    )
    yield _row(
        result,
        "As a capacitance",
        "The capacitor that has this reactance.",
        lambda each: each.reactance_ohm < 0 and si(-1 / (omega * each.reactance_ohm), "F"),
    )
    yield _row(
        result, "Inductance", "The winding's inductance.", lambda each: each.inductance_h and si(each.inductance_h, "H")
    )
    yield _row(
        result,
        "Self-capacitance",
        "The winding's own capacitance, which the tuning capacitor cannot go below.",
        lambda each: (
            each.inductance_h
            and _bound(each, "over") + si(resonant_partner(each.self_resonance_hz, each.inductance_h), "F")
        ),
    )
    yield _row(
        result,
        "Self-resonance",
        "Where the winding resonates with no capacitor. It cannot be tuned above this.",
        lambda each: each.self_resonance_hz and _bound(each, "under") + si(each.self_resonance_hz, "Hz"),
    )
    yield _row(
        result,
        "Q, at best",
        "Reactance over resistance, in free space. A frame, insulation and nearby things all lower it.",
        lambda each: each.inductance_h and figures(each.reactance_ohm / sum(each.resistance_ohm.values())),
    )


def _insight_rows(result: Result, insight: Insight | None) -> Iterator[Row]:
    if insight is None:
        ranges = resonances = [PENDING if each.kind == "wire" else NONE for each in result.antennas]
        differences = [PENDING] * len(result.antennas)
    else:
        ranges = [f"{si(each[0], 'W', 2)} to {si(each[1], 'W', 2)}" if each else NONE for each in insight.power_ranges]
        resonances = [si(each, "Hz") if each else NONE for each in insight.resonances]
        differences = [signed_db(each) for each in insight.textbook_db]
    yield Row("Resonant at", "Where the wire is a quarter wave and has no reactance.", resonances)
    yield Row(
        "Power, soil unsure",
        f"The power if the soil conducts {SOIL_DOUBT:g} times worse or better than you think.",
        ranges,
    )
    yield Row(
        "Textbook against refined", "How far the textbook model's power is from the refined model's.", differences
    )


def _receiver_rows(result: Result) -> Iterator[Row]:
    yield _row(
        result,
        "DC at the detector",
        "What a high-resistance meter reads across the load.",
        lambda each: each.receiver and si(each.receiver.dc_voltage_v, "V"),
    )
    yield _row(
        result,
        "Audio power",
        "The programme's power in the load.",
        lambda each: each.receiver and si(each.receiver.audio_power_w, "W"),
    )
    yield _row(
        result,
        "Bandwidth",
        "The width of the tuning, 3 dB down, with antenna and diode connected.",
        lambda each: each.receiver and si(each.receiver.bandwidth_hz, "Hz"),
    )


def _bound(antenna: AntennaResult, side: str) -> str:
    """A rod's own permittivity is left out, so its capacitance is only a floor."""
    return f"{side} " * (antenna.kind == "ferrite")


def _merit(antenna: AntennaResult) -> float:
    return antenna.receiver.audio_power_w if antenna.receiver else antenna.available_power_w


def _power_db(antenna: AntennaResult, reference: AntennaResult) -> float:
    """From the circuits alone, so that it holds even where the field is too weak for a float."""
    ours, theirs = (each.effective_height_m**2 / sum(each.resistance_ohm.values()) for each in (antenna, reference))
    return float(decibels(ours) - decibels(theirs))
