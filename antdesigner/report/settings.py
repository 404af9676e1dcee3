"""A set's circuit, settings and parts, as a builder would say them."""

import math
from collections.abc import Sequence
from functools import partial

from ..analysis.compare.result import ReceiverResult
from ..analysis.improve.which_set import Trial
from ..analysis.signal_path.coil import rings_of
from ..analysis.signal_path.front_end import traps_of
from ..analysis.signal_path.phones import phones_ohms
from ..design.inputs.catalogue import DIODES, FORMERS, PHONES, TRANSFORMERS
from ..design.inputs.numbers import counted, figures, si
from ..design.inputs.units import CAPACITANCE, FREQUENCY, LENGTH, RESISTANCE, SMALL_LENGTH, THICKNESS, nearest_awg
from ..design.receiver import CIRCUIT_NAMES, Receiver
from ..physics.receiver.circuits import CIRCUITS
from .table import NONE
from .tuning import coil_recipe
from .verdict import loudness_text

CIRCUIT_LABELS = CIRCUIT_NAMES | {
    "matched-loop": "Ideally matched",
    "tap": "A tap on the loop",
    "link": "A link winding",
    "series-coil": "A coil in series",
}


def diode_name(receiver: Receiver) -> str:
    return "your own diode" if receiver.is_own("diode") else DIODES[receiver.diode].label


def phones_name(receiver: Receiver) -> str:
    return "Your own phones" if receiver.is_own("phones") or receiver.has_own_phones else PHONES[receiver.phones].label


def turns_text(circuit: str, name: str, turns: int) -> str:
    """One tap, winding or slider."""
    winding, what = CIRCUITS[circuit].winding_with(name), name.removesuffix("_turns")
    if winding.beyond:
        return f"{'antenna' if winding.on == 'coil' else 'link'} winding of {counted(turns, 'turn')}"
    return f"slider at turn {turns}" if winding.turns else f"{what} tap at turn {turns}"


def settings_text(tuned: ReceiverResult, imperial: bool = False) -> str:
    schema, small = CIRCUITS[tuned.circuit], partial(SMALL_LENGTH.show, imperial=imperial, count=2)
    phrases = [
        turns_text(tuned.circuit, name, getattr(tuned, name))
        for name in ("antenna_turns", "diode_turns")
        if name in schema.settings
    ]
    if schema.is_matched:
        phrases.append(f"diode tap at {100 * tuned.tap:.0f} % of the voltage, near turn {tuned.diode_turns}")
    if tuned.slider_m:
        phrases = [f"slider {small(tuned.slider_m)} from the earthed end, at turn {tuned.antenna_turns}"]
    if tuned.gap_m:
        phrases.append(f"coils {small(tuned.gap_m)} apart")
    knobs = {
        "antenna capacitor": tuned.gang_capacitance_f,
        "coupling capacitor": tuned.coupling_capacitance_f,
        "tuning capacitor": tuned.knob_capacitance_f,
    }
    phrases += [f"{name} at {si(farads, 'F')}" for name, farads in knobs.items() if farads]
    text = "; ".join(phrases) or "there is nothing to set"
    return f"{text[0].upper()}{text[1:]}."


def coil_text(receiver: Receiver, imperial: bool) -> str:
    if (coil := receiver.coil) is None:
        return coil_recipe(receiver, imperial)
    small, thickness = (partial(each.show, imperial=imperial) for each in (SMALL_LENGTH, THICKNESS))
    wire = (
        f"{coil.strands}/{nearest_awg(coil.strand_diameter)} litz"
        if coil.strands > 1
        else f"{thickness(coil.wire_diameter)} enamelled"
    )
    lay = f"{small(coil.pitch)} apart" if coil.pitch else "close wound"
    former = (
        "tube" if coil.is_own("former") or coil.former == "air" else f"tube of {FORMERS[coil.former].label.lower()}"
    )
    former = f"ferrite rod {small(coil.rod_length)} long" if coil.rod_length else former
    length = LENGTH.show(math.pi * (coil.former_diameter + coil.outer_diameter) * coil.turns + 0.3, imperial)
    place = f"{small(coil.length)} of a {small(coil.former_diameter)} {former}"
    return f"{coil.turns} turns of {wire} wire ({length}), {lay} over {place}"


def set_parts(receiver: Receiver, tuned: ReceiverResult, imperial: bool) -> list[str]:
    schema, span = (
        CIRCUITS[tuned.circuit],
        f"{CAPACITANCE.show(receiver.capacitor_min)} to {CAPACITANCE.show(receiver.capacitor_max)}",
    )
    knobs = {
        "tuning": "Tuning capacitor",
        "coupling": "Coupling capacitor",
        "gang": "Two-gang antenna capacitor, its frame not earthed",
    }
    lines = [f"{knobs[knob]}, {span}" for knob in dict.fromkeys(each.knob for each in schema.capacitors)]
    for winding in sorted(schema.windings, key=lambda each: each.beyond):
        if winding.beyond and winding.turns:
            own = turns_text(tuned.circuit, winding.turns, getattr(tuned, winding.turns))
            lines.append(f"{own.capitalize()} of the same wire, beyond the earthed end")
        elif winding.on == "coil":
            lines.append(
                "A second coil like it, on the same axis"
                if winding.beyond
                else f"Tuning coil: {coil_text(receiver, imperial)}"
            )
    traps = traps_of(receiver)
    lines += [
        f"Trap for {FREQUENCY.show(each)}: {si(traps.inductance, 'H', trim=True)} with "
        f"{si(traps.capacitance(each), 'F')} across it, partly variable"
        for each in traps.frequencies
    ]
    return [
        *lines,
        f"Detector: {diode_name(receiver)}",
        *_phones_parts(receiver, tuned),
        f"Settings: {settings_text(tuned, imperial)}",
    ]


def _phones_parts(receiver: Receiver, tuned: ReceiverResult) -> list[str]:
    show, phones = RESISTANCE.show, phones_name(receiver)
    if receiver.is_padded:
        load, ohms = tuned.load_ohm, phones_ohms(receiver)
        if receiver.transformer:
            return [f"{phones}, through a {show(load)} to {show(ohms)} transformer"]
        return [
            f"{phones}, with a resistor {'in parallel' if ohms > load else 'in series'} to make up the {show(load)} "
            "load"
        ]
    lines = [phones]
    if tuned.transformer_taps_ohm:
        name = TRANSFORMERS[receiver.transformer_type].label if receiver.has_real_transformer else "Audio transformer"
        first, second = map(show, tuned.transformer_taps_ohm)
        lines.append(f"{name}: the diode on {first}, the phones on {second}")
    across = [f"a {show(receiver.load)} resistor"] if receiver.load else []
    across += [f"a {CAPACITANCE.show(receiver.bypass_capacitance)} capacitor"] * bool(receiver.bypass_capacitance)
    return lines + [f"From the diode's output to earth: {' and '.join(across)}"] * bool(across)


def coil_figures(tuned: ReceiverResult) -> str:
    is_estimate = bool({"former", "frame"} & set(tuned.coil_resistance_ohm))
    own = f", {si(tuned.coil_self_capacitance_f, 'F', 2)} of its own" * bool(tuned.coil_self_capacitance_f)
    q = "about " * is_estimate + figures(tuned.coil_q, 3 - is_estimate)
    return f"{si(tuned.coil_inductance_h, 'H')}{own}, Q {q}. The bars show where the Q goes."


def circuits_table(trials: Sequence[Trial]) -> list[list[str]]:
    rows = [["Circuit", "Loudness", "Bandwidth", "Tunes, kHz", "For the band", "Stations"]]
    for trial in trials:
        tuned, coil = trial.tuned, trial.for_band
        rows.append(
            [
                CIRCUIT_LABELS[tuned.circuit],
                loudness_text(tuned.sound_level_db) if tuned.tunes else "off tune",
                si(tuned.bandwidth_hz, "Hz", 2) if tuned.tunes else NONE,
                " to ".join(f"{each / 1e3:.0f}" for each in tuned.tuning_range_hz),
                counted(rings_of(coil).turns, "turn") if coil else NONE,
                NONE if trial.heard is None else f"{trial.heard}" + f", {trial.drowned} drowned" * bool(trial.drowned),
            ]
        )
    return [row[: -1 if trials[0].heard is None else None] for row in rows]
