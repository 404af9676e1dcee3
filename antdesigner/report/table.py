"""The comparison as rows, the same in the window, the terminal and the build sheet."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from ..analysis.antennas import kind_named
from ..analysis.compare.cross_checks import SOIL_DOUBT, CrossChecks
from ..analysis.compare.result import (
    AntennaResult,
    Result,
    flagged_loss,
    is_off_tune,
    is_untuned,
    loss_shares,
    relative_powers,
)
from ..analysis.findings import NOT_BUILT, Concern
from ..analysis.listen.stations import Ranking
from ..design.inputs.numbers import figures, percent, si, signed_db
from ..design.model import Design
from ..physics.receiver.resonance import resonant_partner
from .hearing import heard_and_loudest_text, listed_hearing, set_loudness_text
from .loads import SOLAR_PANEL, current_text, words_in
from .text import one_line
from .tuning import span_text

LOSSES, AGAINST_THE_BEST = "Losses in the antenna", "Against the best"
PENDING, NONE = "…", "–"
_NOT_ABOUT_POWER = NOT_BUILT | {Concern.FADING, Concern.TOO_LOUD}


class Row(NamedTuple):
    """A `main` row is shown at first sight; the others on request."""

    label: str
    help: str
    cells: list[str]
    main: bool = False


def table_rows(
    result: Result, checks: CrossChecks | None, main_only: bool = False, heard: Sequence[str] = ()
) -> list[Row]:
    """Without the cross-checks, the rows that need one are pending. Rows that no antenna has are left out.

    `heard` is from `as_listed`.
    """
    if not result.antennas:
        return []
    every = list(_main_rows(result, heard))
    if not main_only:
        every += [*_antenna_rows(result), *_checks_rows(result, checks), *_receiver_rows(result)]
    return [row for row in every if set(row.cells) != {NONE}]


def power_text(antenna: AntennaResult) -> str:
    """Marked where a warning bears on it."""
    power = si(antenna.available_power_w, "W")
    is_in_doubt = any(each.concern not in _NOT_ABOUT_POWER for each in antenna.warnings)
    return f"{power} ⚠" if is_in_doubt else power


def _row(result: Result, label: str, help: str, cell: Callable[[Any], Any], main: bool = False) -> Row:
    return Row(label, help, [cell(antenna) or NONE for antenna in result.antennas], main)


def _main_rows(result: Result, heard: Sequence[str]) -> Iterator[Row]:
    in_the_list = {antenna.name: text for antenna, text in zip(result.antennas, heard, strict=False)}
    words = words_in(result.antennas[0].receiver)

    def loudness(antenna: AntennaResult) -> str | None:
        if antenna.receiver is None:
            return None
        return in_the_list.get(antenna.name) or set_loudness_text(antenna.receiver)

    def good_night(antenna: AntennaResult) -> str | None:
        if antenna.good_night_power_w is None or is_off_tune(antenna):
            return None
        level = antenna.good_night_level_db
        return si(antenna.good_night_power_w, "W") if level is None else words.level_text(level)

    def losses(antenna: AntennaResult) -> str:
        name = flagged_loss(antenna)
        share = 100 * loss_shares(antenna)[name]
        return f"{name} {share:.0f} %" if share >= 1 else f"{name} < 1 %"

    yield _row(result, words.heading, words.help, loudness, True)
    yield _row(result, "On a good night", "One night in ten is at least this good.", good_night, True)
    yield _row(
        result,
        "Power",
        "The most that a perfect receiver could draw from the antenna. ⚠ marks figures that come with a warning.",
        power_text,
        True,
    )
    yield Row(
        AGAINST_THE_BEST,
        "Power in decibels against the strongest antenna: −3 dB is half, −10 dB a tenth. Where the strongest has "
        "too small a capacitance for a set to take its power, what a usual set could take is compared instead.",
        [signed_db(each) for each in relative_powers(result).db],
        True,
    )
    yield _row(result, LOSSES, "Where the antenna's own power goes. Its largest loss is named.", losses, True)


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
    yield _row(
        result,
        "Insulation",
        "The loss in the wire's jacket.",
        resistance("insulation"),
    )
    yield _row(
        result, "Surroundings, estimate", "The loss in trees and walls near the wire.", resistance("surroundings")
    )
    yield _row(
        result, "Frame, estimate", "The loss in what the turns are wound on, and in their enamel.", resistance("frame")
    )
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
        "Q",
        "Reactance over resistance. It is only the best case until you say what the turns are wound on.",
        lambda each: (
            each.inductance_h
            and (
                ("about {}" if "frame" in each.resistance_ohm else "{} at best").format(
                    figures(each.reactance_ohm / sum(each.resistance_ohm.values()))
                )
            )
        ),
    )


def _checks_rows(result: Result, checks: CrossChecks | None) -> Iterator[Row]:
    if checks is None:
        ranges = resonances = [NONE if each.inductance_h else PENDING for each in result.antennas]
        differences = [PENDING] * len(result.antennas)
    else:
        ranges = [f"{si(each[0], 'W', 2)} to {si(each[1], 'W', 2)}" if each else NONE for each in checks.power_ranges]
        resonances = [si(each, "Hz") if each else NONE for each in checks.resonances]
        differences = [signed_db(each) for each in checks.textbook_db]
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
    words = words_in(result.antennas[0].receiver)

    def tuning_range(antenna: AntennaResult) -> str | None:
        if antenna.receiver is None:
            return None
        return "untuned" if is_untuned(antenna.receiver) else span_text(*antenna.receiver.tuning_range_hz)

    def bandwidth(antenna: AntennaResult) -> str | None:
        tuned = antenna.receiver
        return si(tuned.bandwidth_hz, "Hz") if tuned and tuned.tunes and not is_untuned(tuned) else None

    def on_the_tank(antenna: AntennaResult) -> str | None:
        tuned = antenna.receiver
        return si(tuned.tank_voltage_v, "V") if tuned and not is_untuned(tuned) else None

    yield _row(
        result,
        "Tank voltage, peak",
        f"The carrier's peak voltage across the whole tuned coil, at the {words.at_its_best} setting.",
        on_the_tank,
    )
    yield _row(
        result,
        "DC at the detector",
        f"What a high-resistance meter reads across the load, at the {words.at_its_best} setting.",
        lambda each: each.receiver and si(each.receiver.dc_voltage_v, "V"),
    )
    yield _row(
        result,
        "DC current",
        f"The current that the diode delivers to the {words.noun}, with any resistor.",
        lambda each: each.receiver and current_text(each.receiver),
    )
    yield _row(
        result,
        "Most DC power",
        f"What the best load could draw from the set on this station. A pocket solar panel gives {SOLAR_PANEL}.",
        lambda each: each.receiver and si(each.receiver.most_dc_power_w, "W"),
    )
    yield _row(
        result,
        "A pocket solar panel",
        "What one gives in the sun, to set beside the most DC power. It takes about that to charge a telephone.",
        lambda each: each.receiver and SOLAR_PANEL,
    )
    yield _row(
        result,
        "Field needed",
        f"The weakest station that {words.is_perceived}, as an rms field at the antenna. It is an estimate.",
        lambda each: (
            each.receiver and each.receiver.needed_field_v_per_m and si(each.receiver.needed_field_v_per_m, "V/m", 2)
        ),
    )
    yield _row(
        result,
        "Audio power",
        "The programme's power in the diode's load: the phones, with any resistor that makes them up to it.",
        lambda each: each.receiver and words.scale.is_sound and si(each.receiver.audio_power_w, "W"),
    )
    yield _row(
        result,
        "Tuning range",
        "The frequencies that the set can be tuned to on this antenna.",
        tuning_range,
    )
    yield _row(
        result,
        "Bandwidth",
        "The width of the tuning, 3 dB down, with antenna and diode connected.",
        bandwidth,
    )


def _bound(antenna: AntennaResult, side: str) -> str:
    return f"{side} " * (kind_named(antenna.kind).capacitance_is_a_floor)


def comparison_table(result: Result, checks: CrossChecks | None, heard: Sequence[str] = ()) -> list[list[str]]:
    heading = ["", *(one_line(antenna.name) for antenna in result.antennas)]
    return [heading, *([row.label, *row.cells] for row in table_rows(result, checks, heard=heard))]


def as_listed(design: Design, ranking: Ranking | None) -> list[str]:
    """Where the signal is a listed station, each antenna's cell in that station's row, if it is heard there."""
    each_listed = (listed_hearing(design, ranking, index) for index in range(len(design.antennas)))
    return [
        heard_and_loudest_text(*each) if each and each.hearing.audible[each.station] else "" for each in each_listed
    ]
