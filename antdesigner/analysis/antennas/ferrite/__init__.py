"""Coils on ferrite rods."""

from functools import partial

from ..coils import coil_fit_ceiling, fit_coil
from ..kind import Kind
from . import circuit, ideas, limits

FERRITE = Kind(
    circuit=circuit.circuit,
    limits=limits.limits,
    ideas=ideas.ideas,
    fit_ceiling=partial(coil_fit_ceiling, circuit.circuit),
    fit=partial(fit_coil, circuit.circuit),
    losses=lambda rod: ("ground", "wire", "radiation", "core"),
    has_textbook=False,
    # The ferrite's own permittivity is left out.
    capacitance_is_a_floor=True,
)
