"""Loops on a frame."""

from functools import partial

from ..coils import coil_fit_ceiling, fewer_turns, fit_coil
from ..kind import Kind
from . import circuit, ideas, limits

LOOP = Kind(
    circuit=circuit.circuit,
    limits=limits.limits,
    ideas=ideas.ideas,
    fit_ceiling=partial(coil_fit_ceiling, circuit.circuit),
    fit=partial(fit_coil, circuit.circuit),
    ways_back=fewer_turns,
    spread_out=ideas.spread_out,
)
