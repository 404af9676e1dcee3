"""A sentence or two for each finding."""

from collections.abc import Callable
from functools import partial

from ..analysis.compare.cross_checks import SOIL_DOUBT, CrossChecks
from ..analysis.compare.result import Result
from ..analysis.compare.retuning import Tuning
from ..analysis.findings import NOT_BUILT, ON_THE_PATH, WRONG_PARTS, Concern, Finding
from ..analysis.signal_path.loudness import UNCERTAINTY
from ..analysis.signal_path.phones import USUAL_BYPASS
from ..design.inputs.catalogue import DIODES
from ..design.inputs.numbers import figures, si
from ..design.inputs.units import CAPACITANCE, FREQUENCY
from ..design.model import Design
from ..design.receiver import Receiver
from ..design.signal import FREQUENCY_INPUT
from .loads import words_for
from .remedies import distortion_text, fixed_capacitor_text, quieting_text, retuning_text, smaller_coil_text
from .text import listed, one_line

_USE_REFINED = "Use the refined model."
# In farads: the bypass that smooths the current in an LED.
_BYPASS_FOR_AN_LED = 1e-6


def tuning_remedy(warning: Finding) -> str:
    """What would tune the set, in whole sentences; empty for any other finding."""
    return retuning_text(*warning.numbers) if warning.concern is Concern.CANNOT_TUNE else ""


def _cannot_tune(tuning: Tuning) -> str:
    return f"The set cannot tune to {FREQUENCY.show(tuning.frequency, count=4)}. {retuning_text(tuning)}"


def _capacitor_ignored(tuning: Tuning) -> str:
    circuit = "A slider set" if tuning.schema.settings else "A fixed-coil set"
    capacitor = CAPACITANCE.show(tuning.receiver.capacitor_max)
    return f"{circuit} has no capacitor, so the {capacitor} is left out. {fixed_capacitor_text(tuning)}"


def _coil_near_self_resonance(resonance: float, tuning: Tuning) -> str:
    trouble = f"The tuning coil is so large that it tunes itself to {si(resonance, 'Hz')}, so its figures are rough."
    return f"{trouble} {smaller_coil_text(tuning)}".strip()


def _too_loud(level: float, design: Design) -> str:
    words = words_for(design.receiver)
    # The noun has just been said.
    care = words.care.replace("the phones", "them").replace("the loudspeaker", "it")
    return (
        f"At {int(level)} dB, give or take {UNCERTAINTY:.0f}, the {words.noun} could harm your ears: "
        f"{care}. {quieting_text(design)}"
    )


def _no_bypass(receiver: Receiver) -> str:
    words = words_for(receiver)
    return f"With next to no bypass capacitor the set is {words.less} than is shown. Put 1 nF across the {words.noun}."


def _diode_breaks_down(receiver: Receiver) -> str:
    distorted = ", and distorted" if words_for(receiver).scale.is_sound else ""
    return (
        f"The signal is too strong for this diode (past its breakdown voltage), so the real output is lower{distorted}."
    )


def _harmonics_not_shorted(receiver: Receiver) -> str:
    trouble = "The set cannot smooth so strong a signal, so its real output is lower than is shown, perhaps by half."
    if receiver.is_untuned or receiver.transformer:
        return trouble
    if receiver.load_kind != "led":
        return f"{trouble} A transformer eases that."
    if receiver.bypass_capacitance < _BYPASS_FOR_AN_LED:
        return f"{trouble} Use 1 µF for the bypass."
    return trouble


def _contact_on_any_turn(keys: tuple[str, ...], taps: tuple[int, ...]) -> str:
    """`keys` are the set's inputs that are blank, and `taps` are any turns to suggest as taps."""
    trouble = "These figures assume a contact on any turn of the winding."
    if not taps:
        return f"{trouble} {_request_to_give(keys)}."
    turns = listed([str(turn) for turn in taps])
    return f"{trouble} Bring out taps, such as {turns}."


def _wound_afresh(keys: tuple[str, ...]) -> str:
    trouble = "These figures assume a second winding that ends on any turn, made anew for each station."
    return f"{trouble} {_request_to_give(keys)}."


def _request_to_give(keys: tuple[str, ...]) -> str:
    """A request to fill in those inputs of the set."""
    labels = [Receiver.inputs()[key].label.lower() for key in keys]
    return f"Give the {listed(labels)}"


def _power_out_of_reach(farads: float, share: float) -> str:
    per_cent = 100 * share
    return (
        f"No set can take all this power from so small an antenna ({CAPACITANCE.show(farads)}). "
        f"A usual one takes about {figures(per_cent, 2)} %, and its coil wastes the rest."
    )


def _resistance_unseen(low: float, high: float) -> str:
    where = f"from {si(low, 'Hz')} to {si(high, 'Hz')}" if high > low else f"at {si(low, 'Hz')}"
    return (
        f"The analyser cannot see the resistance {where}: the reactance is too large. "
        "Measure nearer resonance, or with a known coil or capacitor in series."
    )


def _fit_misses(part: str, causes: str, measured: float, ours: float, frequency: float) -> str:
    """The warning that the fit's resistance or reactance, which is the `part`, is far from what was measured."""
    both = f"{si(measured, 'Ω')} measured, {si(ours, 'Ω')} ours"
    return f"The {part} does not fit: {both}, at {si(frequency, 'Hz')}. {causes}"


def _not_short_enough(what: str, quarter: float) -> str:
    return (
        f"{what} is not much shorter than a quarter wavelength ({si(quarter, 'm')}), "
        f"as the textbook assumes. {_USE_REFINED}"
    )


# A function is called with the finding's numbers.
_WORDS: dict[Concern, str | Callable[..., str]] = {
    Concern.SKIN_TOO_DEEP: lambda depth: (
        f"The skin depth, {si(depth, 'm')}, is not much less than the wire's diameter, "
        f"so its resistance is too low. {_USE_REFINED}"
    ),
    Concern.COMPOSITE_WIRE: (
        f"The textbook knows only solid wire of one metal, and takes this wire as that. {_USE_REFINED}"
    ),
    Concern.NOT_VERTICAL: (
        f"The textbook covers only vertical wires, so these figures ignore the part that runs along. {_USE_REFINED}"
    ),
    Concern.NOT_ONE_ROD: (
        f"The textbook covers only a single rod, so these figures are for one rod of that length. {_USE_REFINED}"
    ),
    Concern.WIRE_NOT_SHORT: partial(_not_short_enough, "The wire"),
    Concern.STRAYS_IGNORED: f"The textbook ignores the stray capacitance. {_USE_REFINED}",
    Concern.NOT_IDEALLY_HUNG: (
        f"The textbook ignores the set's height, the insulation and the surroundings. {_USE_REFINED}"
    ),
    Concern.SCREENING_GUESSED: lambda decibels: (
        f"The building weakens the signal, we guess by {decibels:.3g} dB. Only a measurement can tell."
    ),
    Concern.RETURN_GUESSED: lambda farads: (
        "With no ground, you and the set stand in for one, so the sound changes as you move. "
        f"We estimate your capacitance to earth at {CAPACITANCE.show(farads)}."
    ),
    Concern.RADIALS_ON_GRASS: "Wires on the soil change with the grass and the rain, so the tuning is an estimate.",
    Concern.NOT_SQUARE_BOX: (
        f"The textbook covers only square box loops, so these figures go by area and wire length. {_USE_REFINED}"
    ),
    Concern.LOOP_NOT_SMALL: partial(_not_short_enough, "The loop's wire"),
    Concern.TURNS_CLOSE: (
        "The turns are closer than five wire diameters, so proximity loss, "
        f"which the textbook leaves out, matters. {_USE_REFINED}"
    ),
    Concern.NO_TEXTBOOK_FERRITE: "The textbook does not cover ferrite rods, so these figures are the refined model's.",
    Concern.STEEL_VARIES: "Steels differ: this wire's resistance may be half or twice what is shown.",
    Concern.TOO_MANY_WAVELENGTHS: lambda most: (
        f"The wire is over {most:g} wavelengths long, past the model's range: its figures are rough."
    ),
    Concern.NEAR_HALF_WAVE: (
        "The wire is near or over half a wavelength, where small changes matter: its figures, "
        "and the split of its losses, are approximate."
    ),
    Concern.NEAR_GROUND: "The wire runs so close to the ground that grass and bumps matter: its figures are rough.",
    Concern.CONDUCTOR_CUT_OFF: lambda longest: (
        f"In this soil only the first {si(longest, 'm')} of buried metal is counted. The rest adds little."
    ),
    Concern.LONG_ROW_OF_RODS: "The row of rods is long for this soil, so the far ones help less than is shown.",
    Concern.ABOVE_SELF_RESONANCE: lambda resonance: (
        f"The loop tunes itself to {si(resonance, 'Hz')} (its self-resonance), and above that its figures do not hold. "
        "Fewer turns would raise it."
    ),
    Concern.NEAR_SELF_RESONANCE: lambda resonance: (
        f"The loop tunes itself to {si(resonance, 'Hz')} (its self-resonance). So close to that, its figures are rough."
    ),
    Concern.TURNS_TOUCH: (
        "The turns nearly touch, so their insulation will make it tune lower and less sharply than is shown."
    ),
    Concern.FERRITE_PAST_ITS_FREQUENCY: (
        "This ferrite is past its useful frequency, so its figures are rough. Type 61 suits medium wave."
    ),
    Concern.ROD_COIL_TOO_LONG: (
        "The coil has so much wire that it nearly tunes itself (self-resonance), so its figures are rough."
    ),
    Concern.ROD_COIL_STUBBY: "The coil is much shorter than the rod is thick, so its inductance and loss are rough.",
    Concern.STATION_TOO_NEAR: "The station is less than a wavelength away, and so near a mast our figures are rough.",
    Concern.IMPLAUSIBLE_FIELD: (
        "No transmitter gives that field so far away, so 10,000 kW is taken. Check its unit and its distance."
    ),
    Concern.SHORT_WAVE_SKY: (
        "Above 1.7 MHz the sky wave is not worked out. It may be far stronger than the ground wave that is shown."
    ),
    Concern.EQUATORIAL_SKY: (
        "Near the magnetic equator the sky wave's extra loss is not worked out, so it may be far weaker than is shown."
    ),
    Concern.FADING: "The waves along the ground and off the sky are alike here, so expect deep fading.",
    Concern.CANNOT_TUNE: _cannot_tune,
    Concern.CAPACITOR_IGNORED: _capacitor_ignored,
    Concern.POWER_OUT_OF_REACH: _power_out_of_reach,
    Concern.TOO_LOUD: _too_loud,
    Concern.CONTACT_ON_ANY_TURN: _contact_on_any_turn,
    Concern.WOUND_AFRESH: _wound_afresh,
    Concern.DOUBTFUL_DIODE: lambda name: DIODES[name].values["caveat"],
    Concern.DIODE_BREAKS_DOWN: _diode_breaks_down,
    Concern.DIODE_CURRENT_HIGH: "At this current the diode's own resistance, which is left out, lowers the output.",
    Concern.TAP_BEYOND_COIL: lambda tap, turns: (
        f"Turn {tap} is beyond the winding's {turns}, so the top is taken. Give 1 to {turns}, or leave the tap blank."
    ),
    Concern.COIL_NEAR_SELF_RESONANCE: _coil_near_self_resonance,
    Concern.DISTORTS: lambda receiver: f"The sound may distort. {distortion_text(receiver)}",
    Concern.BYPASS_TOO_LARGE: lambda farads, cost: (
        f"The {si(farads, 'F', trim=True)} bypass capacitor drains the sound away, and costs {cost:.0f} dB. "
        f"Use {si(USUAL_BYPASS, 'F', trim=True)} in its place."
    ),
    Concern.NO_BYPASS: _no_bypass,
    Concern.HARMONICS_NOT_SHORTED: _harmonics_not_shorted,
    Concern.NO_KNOB: "The set has nothing to tune with.",
    Concern.SLIDER_RUNS_OUT: lambda band: (
        f"A slider covers all of {band.name} only with enough turns, on a wire that is not too long."
    ),
    Concern.CAPACITOR_TOO_NARROW: lambda band: (
        f"This capacitor's range is too small for all of {band.name}: switch between two taps."
    ),
    Concern.NO_WHOLE_TURNS: lambda band: (
        f"No whole number of turns fits all of {band.name}: change the size or the spacing a little."
    ),
    Concern.TOO_MUCH_FIXED_CAPACITANCE: lambda band, allowed, present: (
        f"All of {band.name} needs the fixed capacitance under {si(allowed, 'F')}, and it is {si(present, 'F')}: "
        "use a larger capacitor, or a switch that drops some turns."
    ),
    Concern.UNEXPLAINED_DATA: (
        "The model does not explain these data. Check the antenna's sizes and the analyser's calibration."
    ),
    Concern.RESISTANCE_MISSES: partial(_fit_misses, "resistance", "Look for a bad joint, or something lossy nearby."),
    Concern.REACTANCE_MISSES: partial(
        _fit_misses, "reactance", "Check the sizes, and calibrate at the end of the cable."
    ),
    Concern.RESISTANCE_UNSEEN: _resistance_unseen,
    Concern.NEGATIVE_RESISTANCE: "Many points read a negative resistance: the analyser is at its limit here.",
}


def warning_text(warning: Finding) -> str:
    words = _WORDS[warning.concern]
    return words if isinstance(words, str) else words(*warning.numbers)


def warning_at(frequency: float | None, warning: Finding) -> str:
    """The warning's text, after the frequency at which it holds if it has one."""
    if frequency is None:
        return warning_text(warning)
    return f"At {FREQUENCY_INPUT.show(frequency)}: {warning_text(warning)}"


def all_warnings(result: Result, checks: CrossChecks | None) -> list[str]:
    """Each antenna's warnings under its name, the most urgent first, and then whether the soil could change the answer.

    A warning about the station's path holds for every antenna, so it is given once, under no name.
    """
    by_urgency: dict[int, list[str]] = {}
    for antenna in result.antennas:
        for warning in antenna.warnings:
            line = warning_text(warning)
            if warning.concern not in ON_THE_PATH:
                line = f"{one_line(antenna.name)}: {line}"
            by_urgency.setdefault(_urgency(warning), []).append(line)
    lines = []
    for urgency in sorted(by_urgency):
        lines += by_urgency[urgency]
    lines = list(dict.fromkeys(lines))
    if checks and checks.rival:
        lines.append(soil_doubt(checks))
    return lines


def _urgency(warning: Finding) -> int:
    """0 is the most urgent: harm, then a wrong part, then a set that cannot be built, which puts the rest in doubt."""
    if warning.concern is Concern.TOO_LOUD:
        return 0
    if warning.concern in WRONG_PARTS:
        return 1
    if warning.concern in NOT_BUILT:
        return 2
    return 3


def soil_doubt(checks: CrossChecks) -> str:
    """That another antenna could win on other soil. It is empty if none could."""
    if checks.rival is None:
        return ""
    return (
        f"The soil could change the answer: were it {SOIL_DOUBT:g} times better or worse, "
        f"{one_line(checks.rival)} could win."
    )
