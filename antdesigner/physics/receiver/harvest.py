"""The most DC power that a diode can draw from a source, into whatever load suits it best."""

import numpy as np
from scipy.special import i0e, i1e

from .detector import THERMAL_VOLTAGE, log_bessel

# Under this many times nVt the square law is good to 1 %, and the search would lose its digits.
_SQUARE_LAW = 0.2
# In siemens: beyond any diode's, at both ends.
_LOG_CONDUCTANCES = (np.log(1e-18), np.log(1e3))
_TRIES = np.linspace(0, 1, 65)
_ZOOMS = 3


def most_dc_power(open_circuit: float, source: complex, saturation_current: float, ideality: float) -> float:
    """`open_circuit` is the peak voltage behind the impedance `source`.

    The equations of `detector` are explicit in the diode's RF conductance G: V = V_open/|1 + ZG|, then
    J = I_dc + I_s = GV·I₀/2I₁, and V_dc = nVt·(ln I₀ − ln(J/I_s)). So G is searched, and not the load.
    In the square law the diode is a source of V²/4nVt behind nVt/I_s, and the best load matches that.
    """
    unit = ideality * THERMAL_VOLTAGE
    at_rest = saturation_current / unit
    unloaded = open_circuit / abs(1 + source * at_rest)
    if unloaded < _SQUARE_LAW * unit:
        return (unloaded**2 / (4 * unit)) ** 2 * at_rest / 4
    low, high = _LOG_CONDUCTANCES
    for _ in range(_ZOOMS):
        tried = low + (high - low) * _TRIES
        conductance = np.exp(tried)
        voltage = open_circuit / np.abs(1 + source * conductance)
        x = voltage / unit
        forward = conductance * voltage * i0e(x) / (2 * i1e(x))
        dc_voltage = unit * (log_bessel(x) - np.log(forward / saturation_current))
        power = dc_voltage * (forward - saturation_current)
        best = int(power.argmax())
        low = tried[max(best - 1, 0)]
        high = tried[min(best + 1, len(tried) - 1)]
    return max(float(power[best]), 0.0)
