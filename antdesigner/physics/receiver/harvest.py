"""The most DC power that a diode can draw from a source, into whatever load suits it best."""

import numpy as np
from scipy.special import i0e, i1e

from ..constants import Array
from .detector import THERMAL_VOLTAGE, log_bessel

# Under this many times nVt the square law is good to 1 %, and the search would lose its digits.
_SQUARE_LAW = 0.2
# In siemens: beyond any diode's, at both ends.
_LOG_CONDUCTANCES = (np.log(1e-18), np.log(1e3))
_TRIES = np.linspace(0, 1, 65)
_ZOOMS = 3


def most_dc_power(open_circuit: float, source: complex, saturation_current: float, ideality: float) -> float:
    """The watts in the best load, from the peak voltage V_open = `open_circuit` behind the impedance Z = `source`.

    A diode of RF conductance G has V = V_open/|1 + ZG| on it. The power is explicit in G, so G is searched, and not
    the load. In the square law G = I_s/nVt, and the diode is a DC source of E = V²/4nVt behind that same conductance.
    The load that matches it takes E²G/4.
    """
    nvt = ideality * THERMAL_VOLTAGE
    resting_conductance = saturation_current / nvt
    weak_voltage = open_circuit / abs(1 + source * resting_conductance)
    if weak_voltage < _SQUARE_LAW * nvt:
        dc_emf = weak_voltage**2 / (4 * nvt)
        return dc_emf**2 * resting_conductance / 4

    low, high = _LOG_CONDUCTANCES
    for _ in range(_ZOOMS):
        log_conductances = low + (high - low) * _TRIES
        conductance = np.exp(log_conductances)
        voltage = open_circuit / np.abs(1 + source * conductance)
        power = _dc_power(voltage, conductance, saturation_current, nvt)
        best = int(power.argmax())
        low = log_conductances[max(best - 1, 0)]
        high = log_conductances[min(best + 1, len(_TRIES) - 1)]
    return max(float(power[best]), 0.0)


def _dc_power(voltage: Array, conductance: Array, saturation_current: float, nvt: float) -> Array:
    """V_dc·I_dc, in the load that gives the diode the RF conductance G at the peak voltage V.

    With x = V/nVt and J = I_dc + I_s, the two equations of `detector` turn round into J = GV·I₀(x)/2I₁(x) and
    V_dc = nVt·(ln I₀(x) − ln(J/I_s)).
    """
    x = voltage / nvt
    forward_current = conductance * voltage * i0e(x) / (2 * i1e(x))
    dc_voltage = nvt * (log_bessel(x) - np.log(forward_current / saturation_current))
    return dc_voltage * (forward_current - saturation_current)
