"""The comparison as rows, the same in the window, the terminal and the build sheet."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from ..analysis.antennas import kind_named
from ..analysis.compare.cross_checks import SOIL_DOUBT, CrossChecks
from ..analysis.compare.result import (
    AntennaResult,
    ReceiverResult,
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
from .text import one_line, whole_percent
from .tuning import span_text

LOSSES = "Losses in the antenna"
AGAINST_THE_BEST = "Against the best"
# What a cell shows while its figure is worked out, and where it has none.
PENDING = "…"
NONE = "–"
_NOT_ABOUT_POWER = NOT_BUILT | {Concern.FADING, Concern.TOO_LOUD}
# Each resistance's key in the result, with its row's label and help.
_RESISTANCES = {
    "ground": ("Ground resistance", "All that real soil adds to the antenna's resistance."),
    "wire": ("Wire resistance", "The loss in the metal, with skin and proximity effect."),
    "insulation": ("Insulation", "The loss in the wire's jacket."),
    "surroundings": ("Surroundings, estimate", "The loss in trees and walls near the wire."),
    "frame": ("Frame, estimate", "The loss in what the turns are wound on, and in their enamel."),
    "core": ("Core resistance", "The loss in the ferrite."),
    "radiation": (
        "Radiation resistance",
        "The antenna's coupling to the wave: the one resistance that you want large.",
    ),
}


class Row(NamedTuple):
    """A `main` row is shown at first sight; the others on request."""

    label: str
    help: str
    cells: list[str]
    main: bool = False


def table_rows(
    result: Result, checks: CrossChecks | None, main_only: bool = False, heard: Sequence[str] = ()
) -> list[Row]:
    """The comparison's rows, each with a cell for every antenna. Rows that no antenna has are left out.

    Without the cross-checks, the rows that need one are pending. `heard` is from `as_listed`, and any cell of it that
    is not empty takes the place of that antenna's loudness.
    """
    if not result.antennas:
        return []
    rows = list(_main_rows(result, heard))
    if not main_only:
        rows += _antenna_rows(result)
        rows += _winding_rows(result)
        rows += _checks_rows(result, checks)
        rows += _output_rows(result)
        rows += _tuning_rows(result)
    return [row for row in rows if any(cell != NONE for cell in row.cells)]


def power_text(antenna: AntennaResult) -> str:
    """The antenna's power, marked where a warning bears on it."""
    power = si(antenna.available_power_w, "W")
    is_in_doubt = any(each.concern not in _NOT_ABOUT_POWER for each in antenna.warnings)
    return f"{power} ⚠" if is_in_doubt else power


def _row(result: Result, label: str, help: str, cell: Callable[[AntennaResult], str], main: bool = False) -> Row:
    return Row(label, help, [cell(antenna) for antenna in result.antennas], main)


def _set_row(result: Result, label: str, help: str, cell: Callable[[ReceiverResult], str]) -> Row:
    """A row of the set's figures, which an antenna with no set lacks."""
    cells = [cell(antenna.receiver) if antenna.receiver else NONE for antenna in result.antennas]
    return Row(label, help, cells)


def _figure(value: float | None, unit: str, count: int = 3) -> str:
    """The value with its unit, or a dash if it is zero or missing."""
    return si(value, unit, count) if value else NONE


def _main_rows(result: Result, heard: Sequence[str]) -> Iterator[Row]:
    in_the_list = {antenna.name: text for antenna, text in zip(result.antennas, heard, strict=False)}
    words = words_in(result.antennas[0].receiver)

    def loudness(antenna: AntennaResult) -> str:
        if antenna.receiver is None:
            return NONE
        return in_the_list.get(antenna.name) or set_loudness_text(antenna.receiver)

    yield _row(result, words.heading, words.help, loudness, main=True)
    yield _row(result, "On a good night", "One night in ten is at least this good.", _good_night, main=True)
    yield _row(
        result,
        "Power",
        "The most that a perfect receiver could draw from the antenna. ⚠ marks figures that come with a warning.",
        power_text,
        main=True,
    )
    yield Row(
        AGAINST_THE_BEST,
        "Power in decibels against the strongest antenna: −3 dB is half, −10 dB a tenth. Where the strongest has "
        "too small a capacitance for a set to take its power, what a usual set could take is compared instead.",
        [signed_db(each) for each in relative_powers(result).db],
        main=True,
    )
    yield _row(
        result, LOSSES, "Where the antenna's own power goes. Its largest loss is named.", _largest_loss, main=True
    )


def _good_night(antenna: AntennaResult) -> str:
    """The level on a good night or, with no set, the power."""
    if antenna.good_night_power_w is None or is_off_tune(antenna):
        return NONE
    if antenna.good_night_level_db is None:
        return si(antenna.good_night_power_w, "W")
    return words_in(antenna.receiver).level_text(antenna.good_night_level_db)


def _largest_loss(antenna: AntennaResult) -> str:
    name = flagged_loss(antenna)
    share = loss_shares(antenna)[name]
    return f"{name} {whole_percent(share)}" if 100 * share >= 1 else f"{name} < 1 %"


def _antenna_rows(result: Result) -> Iterator[Row]:
    yield _row(
        result,
        "Pickup",
        "The rms voltage that the station induces in the antenna.",
        lambda antenna: si(antenna.emf_rms_v, "V"),
    )
    for key, (label, help) in _RESISTANCES.items():
        yield Row(label, help, [_resistance(antenna, key) for antenna in result.antennas])
    yield _row(
        result,
        "Share of the limit",
        "The power, as a share of what the same antenna would give with no loss at all.",
        lambda antenna: percent(loss_shares(antenna)["radiation"]),
    )
    yield _row(
        result,
        "Effective height",
        "Pickup divided by field strength.",
        lambda antenna: si(antenna.effective_height_m, "m"),
    )
    yield _row(
        result,
        "Reactance",
        "What the tuner must cancel: negative is capacitive, positive inductive.",
        lambda antenna: si(antenna.reactance_ohm, "Ω"),
    )
    yield _row(
        result,
        "As a capacitance",
        "The capacitor that has this reactance.",
        lambda antenna: _as_a_capacitance(antenna.reactance_ohm, result.frequency_hz),
    )


def _resistance(antenna: AntennaResult, key: str) -> str:
    return si(antenna.resistance_ohm[key], "Ω") if key in antenna.resistance_ohm else NONE


def _as_a_capacitance(reactance: float, frequency: float) -> str:
    if reactance < 0:
        omega = 2 * math.pi * frequency
        return si(-1 / (omega * reactance), "F")
    return NONE


def _winding_rows(result: Result) -> Iterator[Row]:
    """The figures that only a loop or a rod has."""
    yield _row(result, "Inductance", "The winding's inductance.", lambda antenna: _figure(antenna.inductance_h, "H"))
    yield _row(
        result,
        "Self-capacitance",
        "The winding's own capacitance, which the tuning capacitor cannot go below.",
        _self_capacitance,
    )
    yield _row(
        result,
        "Self-resonance",
        "Where the winding resonates with no capacitor. It cannot be tuned above this.",
        _self_resonance,
    )
    yield _row(
        result,
        "Q",
        "Reactance over resistance. It is only the best case until you say what the turns are wound on.",
        _winding_q,
    )


def _self_capacitance(antenna: AntennaResult) -> str:
    if not (antenna.inductance_h and antenna.self_resonance_hz):
        return NONE
    farads = resonant_partner(antenna.self_resonance_hz, antenna.inductance_h)
    return _if_only_a_bound(antenna, "over") + si(farads, "F")


def _self_resonance(antenna: AntennaResult) -> str:
    if not antenna.self_resonance_hz:
        return NONE
    return _if_only_a_bound(antenna, "under") + si(antenna.self_resonance_hz, "Hz")


def _winding_q(antenna: AntennaResult) -> str:
    if not antenna.inductance_h:
        return NONE
    resistance = sum(antenna.resistance_ohm.values())
    q = figures(antenna.reactance_ohm / resistance)
    return f"about {q}" if "frame" in antenna.resistance_ohm else f"{q} at best"


def _checks_rows(result: Result, checks: CrossChecks | None) -> Iterator[Row]:
    if checks is None:
        for_wires_only = [NONE if antenna.inductance_h else PENDING for antenna in result.antennas]
        ranges = for_wires_only
        resonances = for_wires_only
        differences = [PENDING for _ in result.antennas]
    else:
        ranges = [_power_range(watts) for watts in checks.power_ranges]
        resonances = [_figure(frequency, "Hz") for frequency in checks.resonances]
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


def _power_range(watts: tuple[float, float] | None) -> str:
    if watts is None:
        return NONE
    least, most = watts
    return f"{si(least, 'W', 2)} to {si(most, 'W', 2)}"


def _output_rows(result: Result) -> Iterator[Row]:
    """What the set gives."""
    words = words_in(result.antennas[0].receiver)
    yield _set_row(
        result,
        "Tank voltage, peak",
        f"The carrier's peak voltage across the whole tuned coil, at the {words.at_its_best} setting.",
        lambda tuned: NONE if is_untuned(tuned) else si(tuned.tank_voltage_v, "V"),
    )
    yield _set_row(
        result,
        "DC at the detector",
        f"What a high-resistance meter reads across the load, at the {words.at_its_best} setting.",
        lambda tuned: si(tuned.dc_voltage_v, "V"),
    )
    yield _set_row(
        result,
        "DC current",
        f"The current that the diode delivers to the {words.noun}, with any resistor.",
        current_text,
    )
    yield _set_row(
        result,
        "Most DC power",
        f"What the best load could draw from the set on this station. A pocket solar panel gives {SOLAR_PANEL}.",
        lambda tuned: si(tuned.most_dc_power_w, "W"),
    )
    yield _set_row(
        result,
        "A pocket solar panel",
        "What one gives in the sun, to set beside the most DC power. It takes about that to charge a telephone.",
        lambda tuned: SOLAR_PANEL,
    )
    yield _set_row(
        result,
        "Field needed",
        f"The weakest station that {words.is_perceived}, as an rms field at the antenna. It is an estimate.",
        lambda tuned: _figure(tuned.needed_field_v_per_m, "V/m", count=2),
    )
    yield _set_row(
        result,
        "Audio power",
        "The programme's power in the diode's load: the phones, with any resistor that makes them up to it.",
        lambda tuned: si(tuned.audio_power_w, "W") if words.scale.is_sound else NONE,
    )


def _tuning_rows(result: Result) -> Iterator[Row]:
    yield _set_row(
        result, "Tuning range", "The frequencies that the set can be tuned to on this antenna.", _tuning_range
    )
    yield _set_row(
        result, "Bandwidth", "The width of the tuning, 3 dB down, with antenna and diode connected.", bandwidth_text
    )


def _tuning_range(tuned: ReceiverResult) -> str:
    if is_untuned(tuned):
        return "untuned"
    low, high = tuned.tuning_range_hz
    return span_text(low, high)


def bandwidth_text(tuned: ReceiverResult, count: int = 3) -> str:
    """The bandwidth to `count` figures, or a dash for a set that is off tune or has no tuning."""
    if not tuned.tunes or is_untuned(tuned):
        return NONE
    return si(tuned.bandwidth_hz, "Hz", count)


def _if_only_a_bound(antenna: AntennaResult, side: str) -> str:
    """`side` ("over" or "under") to go before a figure, if that rests on a self-capacitance that may be too low."""
    return f"{side} " if kind_named(antenna.kind).capacitance_is_a_floor else ""


def comparison_table(result: Result, checks: CrossChecks | None, heard: Sequence[str] = ()) -> list[list[str]]:
    """Every row with its label, under a heading of the antennas' names."""
    names = [one_line(antenna.name) for antenna in result.antennas]
    table = [["", *names]]
    for row in table_rows(result, checks, heard=heard):
        table.append([row.label, *row.cells])
    return table


def as_listed(design: Design, ranking: Ranking | None) -> list[str]:
    """How each antenna hears the signal as a station of the list. A cell is empty unless it is listed and heard."""
    cells = []
    for index in range(len(design.antennas)):
        listed = listed_hearing(design, ranking, index)
        if listed and listed.hearing.audible[listed.station]:
            cells.append(heard_and_loudest_text(listed.hearing, listed.station))
        else:
            cells.append("")
    return cells
