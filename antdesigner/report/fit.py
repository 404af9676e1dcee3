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
    if unit:
        value = si(estimate.value, unit)
        spread = si(estimate.spread, unit, 2)
    else:
        value = f"{estimate.value:.3g}"
        spread = f"{estimate.spread:.2g}"
    if not estimate.settled:
        return f"{label} {value} (the data cannot settle this)"
    return f"{label} {value} ± {spread}"


def fit_lines(fit: Fit) -> list[str]:
    resistance = _misfit_text(fit.resistance.misfit)
    reactance = _misfit_text(fit.reactance.misfit)
    lines = [f"A {fit.quality} fit to {fit.points} of the points: resistance {resistance}, reactance {reactance}."]
    lines += [warning_text(warning) for warning in fit.warnings]
    lines += [estimate_text(estimate) for estimate in fit.estimates]
    return lines


def _misfit_text(share: float | None) -> str:
    if share is None:
        return "not seen"
    if share < 0.01:
        return "under 1 % off"
    per_cent = 100 * share
    return f"{figures(per_cent, 2)} % off"
