"""A fit to a measurement, in words."""

from ..analysis.antennas.kind import Estimate
from ..analysis.measure.fit import Fit
from ..design.inputs.numbers import figures, si
from .warnings import warning_text

_ESTIMATES = {
    "conductivity_s_per_m": ("Soil conductivity", "S/m"),
    "permittivity": ("Soil permittivity", ""),
    "ground_resistance_ohm": ("Ground resistance", "Ω"),
    "surroundings_loss": ("Surroundings' loss tangent", ""),
    "stray_capacitance_f": ("Stray capacitance", "F"),
    "inductance_h": ("Inductance", "H"),
    "self_capacitance_f": ("Self-capacitance", "F"),
    "extra_resistance_ohm": ("Extra loss", "Ω"),
}


def estimate_text(estimate: Estimate) -> str:
    label, unit = _ESTIMATES[estimate.key]
    value = si(estimate.value, unit) if unit else f"{estimate.value:.3g}"
    spread = si(estimate.spread, unit, 2) if unit else f"{estimate.spread:.2g}"
    return f"{label} {value}" + (f" ± {spread}" if estimate.settled else " (the data cannot settle this)")


def fit_lines(fit: Fit) -> list[str]:
    resistance, reactance = (
        "not seen" if each.misfit is None else _off(each.misfit) for each in (fit.resistance, fit.reactance)
    )
    summary = f"A {fit.quality} fit to {fit.points} of the points: resistance {resistance}, reactance {reactance}."
    return [summary, *map(warning_text, fit.warnings), *map(estimate_text, fit.estimates)]


def _off(share: float) -> str:
    return "under 1 % off" if share < 0.01 else f"{figures(100 * share, 2)} % off"
