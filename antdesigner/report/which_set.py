"""The circuits side by side, and the coil's figures."""

from collections.abc import Sequence

from ..analysis.compare.result import ReceiverResult, is_untuned
from ..analysis.improve.which_set import CircuitResult
from ..analysis.signal_path.coil import rings_of
from ..design.antennas.antenna import Antenna
from ..design.inputs.numbers import counted, figures, si
from ..design.receiver import Receiver
from .hearing import set_loudness_text
from .loads import words_in
from .settings import CIRCUIT_LABELS, built_text
from .table import NONE, bandwidth_text
from .text import uncapitalised


def building_text(receiver: Receiver, antenna: Antenna, tuned: ReceiverResult, imperial: bool) -> str:
    """The circuit's name, and what is fixed when it is built."""
    traps = f", with {counted(len(receiver.traps), 'wave trap')}" if receiver.traps else ""
    circuit = f"Circuit: {CIRCUIT_LABELS[tuned.circuit].lower()}{traps}."
    built = built_text(receiver, antenna, imperial)
    return f"{circuit} Build it with {uncapitalised(built)}" if built else circuit


def coil_figures(tuned: ReceiverResult) -> str:
    return f"Coil: {coil_summary(tuned)}. The higher its Q, the less power it wastes."


def coil_summary(tuned: ReceiverResult) -> str:
    """The coil's inductance, its own capacitance if it has any, and its Q."""
    parts = [si(tuned.coil_inductance_h, "H")]
    if tuned.coil_self_capacitance_f:
        parts.append(f"{si(tuned.coil_self_capacitance_f, 'F', 2)} of its own")
    is_estimate = "former" in tuned.coil_resistance_ohm or "frame" in tuned.coil_resistance_ohm
    q = f"about {figures(tuned.coil_q, 2)}" if is_estimate else figures(tuned.coil_q, 3)
    parts.append(f"Q {q}")
    return ", ".join(parts)


def circuits_columns(results: Sequence[CircuitResult]) -> dict[str, str]:
    """Each column's heading, with its help."""
    has_list = results[0].clear is not None
    words = words_in(results[0].tuned)
    strength = f"At its {words.at_its_best}" if has_list else words.measure
    columns = {
        "Circuit": "How the coil, the capacitor and the diode are joined.",
        strength: f"What it makes of your station, at its {words.at_its_best} setting.",
        "Bandwidth": "How wide a slice of the dial comes in at once. A narrower one keeps stations apart better.",
        "Tunes, kHz": "The lowest and the highest frequency that it can be tuned to, with your coil.",
        "Best coil": "The turns with which this circuit would cover most of the band.",
    }
    if has_list:
        columns["Stations"] = "How many of the stations in your list it gets."
    return columns


def circuits_table(results: Sequence[CircuitResult]) -> list[list[str]]:
    """A heading, and a row for each circuit."""
    heading = list(circuits_columns(results))
    rows = [_circuit_row(result, with_stations="Stations" in heading) for result in results]
    return [heading, *rows]


def _circuit_row(result: CircuitResult, with_stations: bool) -> list[str]:
    tuned = result.tuned
    for_band = result.for_band
    cells = [
        CIRCUIT_LABELS[tuned.circuit],
        set_loudness_text(tuned),
        bandwidth_text(tuned, count=2),
        _range_in_kilohertz(tuned),
        counted(rings_of(for_band).turns, "turn") if for_band else NONE,
    ]
    if with_stations:
        cells.append(f"{result.clear} {words_in(tuned).counted}")
    return cells


def _range_in_kilohertz(tuned: ReceiverResult) -> str:
    if is_untuned(tuned):
        return "untuned"
    kilohertz = [hertz / 1e3 for hertz in tuned.tuning_range_hz]
    return " to ".join(f"{end:.0f}" for end in kilohertz)
