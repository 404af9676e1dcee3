"""The circuits side by side, and the coil's figures."""

from collections.abc import Sequence

from ..analysis.compare.result import ReceiverResult, is_untuned
from ..analysis.improve.which_set import Trial
from ..analysis.signal_path.coil import rings_of
from ..design.inputs.numbers import counted, figures, si
from .hearing import set_loudness_text
from .loads import words_in
from .settings import CIRCUIT_LABELS
from .table import NONE


def coil_figures(tuned: ReceiverResult) -> str:
    return f"{coil_summary(tuned)}. The bars show where the Q goes."


def coil_summary(tuned: ReceiverResult) -> str:
    is_estimate = bool({"former", "frame"} & set(tuned.coil_resistance_ohm))
    own = f", {si(tuned.coil_self_capacitance_f, 'F', 2)} of its own" * bool(tuned.coil_self_capacitance_f)
    q = "about " * is_estimate + figures(tuned.coil_q, 3 - is_estimate)
    return f"{si(tuned.coil_inductance_h, 'H')}{own}, Q {q}"


def circuits_table(trials: Sequence[Trial]) -> list[list[str]]:
    has_list = trials[0].clear is not None
    words = words_in(trials[0].tuned)
    heading = [
        "Circuit",
        f"At its {words.at_its_best}" if has_list else words.measure,
        "Bandwidth",
        "Tunes, kHz",
        "For the band",
        "Stations",
    ]
    rows = [heading, *map(_circuit_row, trials)]
    return rows if has_list else [row[:-1] for row in rows]


def _circuit_row(trial: Trial) -> list[str]:
    tuned = trial.tuned
    coil = trial.for_band
    span = " to ".join(f"{each / 1e3:.0f}" for each in tuned.tuning_range_hz)
    return [
        CIRCUIT_LABELS[tuned.circuit],
        set_loudness_text(tuned),
        si(tuned.bandwidth_hz, "Hz", 2) if tuned.tunes and not is_untuned(tuned) else NONE,
        "untuned" if is_untuned(tuned) else span,
        counted(rings_of(coil).turns, "turn") if coil else NONE,
        f"{trial.clear} {words_in(tuned).counted}",
    ]
