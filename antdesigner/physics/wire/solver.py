"""Wire antennas by the method of moments, over perfect ground or real soil."""

import math
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from ..circuit import Circuit
from ..conductor import Conductor, internal_impedance
from ..constants import EPSILON0, LIGHT_SPEED, MU0, Array, wavenumber
from ..interpolation import panel_top, sample_in_chunks
from ..pacing import checkpoint
from ..soil import Soil
from .electrode import Electrode, buried_matrix, buried_runs, row_of_rods_factor
from .mesh import RETARDED_RULE, Chain, Run
from .soil_surface import surface_matrix

LONGEST_WAVELENGTHS = 2.0
_FEWEST_SEGMENTS = 7
_MOST_SEGMENTS = 56
_SEGMENTS_PER_WAVELENGTH = 24


class WireModel(NamedTuple):
    """A wire rising to `height`: with `arms` level arms (1 or 2) over `span`, or with none, sloping over it.

    Without an electrode the ground is perfect, with `ground_resistance` in series.
    `fineness` scales every mesh and integral; it is there to show that 1 is enough.
    """

    height: float
    span: float
    arms: int
    conductor: Conductor
    electrode: Electrode | None = None
    ground_resistance: float = 0.0
    stray_capacitance: float = 0.0
    fineness: float = 1.0


def wire_circuit(
    model: WireModel, frequencies: Array, facing: Array | float = 0.0, tilt: Array | float = 0.0
) -> Circuit:
    """The circuit at the feed.

    `facing` is the cosine of the angle between the wire's far end and the station, and `tilt` the wave's.
    """
    results = np.empty((6, len(frequencies)))
    facing, tilt = np.broadcast_arrays(facing, tilt, frequencies)[:2]
    delay = math.hypot(model.span, 2 * model.height) / LIGHT_SPEED
    if model.electrode and model.electrode.depth is not None:
        soil = model.electrode.soil
        ringing = min(model.electrode.length, 2 * soil.skin_depth(float(frequencies.max())))
        delay += 2 * ringing * math.sqrt(soil.permittivity) / LIGHT_SPEED
    for index, matrices in sample_in_chunks(partial(_matrices, model), frequencies, delay):
        results[:, index] = _solve(model, frequencies[index], matrices, facing[index], tilt[index])
    names = "effective_height", "reactance", "reactance_slope", "ground", "wire", "radiation"
    return Circuit.of(frequencies, **dict(zip(names, results, strict=True)))


def current_profile(model: WireModel, frequency: float) -> tuple[Array, Array, Array]:
    """x, z and the size of the current at each node from feed to tip (of one arm, for a T), the largest being 1."""
    segments = _air_chain(model, frequency).tested
    current = np.append(np.abs(_currents(model, np.array([frequency]), _matrices(model, frequency)[None])[0][0, -1]), 0)
    points = np.vstack([segments.starts, segments.starts[-1] + segments.tangents[-1] * segments.lengths[-1]])
    if model.arms == 2:
        current[1:][points[1:, 0] > 0] /= 2
    return points[:, 0], points[:, 2], current / current.max()


def _air_chain(model: WireModel, frequency: float) -> Chain:
    return _chain(
        model.height, model.span, model.arms, model.conductor.radius, float(panel_top(frequency)), model.fineness
    )


@lru_cache(maxsize=16)
def _chain(height: float, span: float, arms: int, radius: float, top_frequency: float, fineness: float) -> Chain:
    def run(start: float, reach: float, copies: int = 1) -> Run:
        wanted = _SEGMENTS_PER_WAVELENGTH * math.hypot(reach, height - start) * top_frequency / LIGHT_SPEED
        segments = math.ceil(fineness * min(max(wanted, _FEWEST_SEGMENTS), _MOST_SEGMENTS))
        return Run(start, reach, height, radius, segments, copies)

    runs = (run(0, 0), run(height, span / arms, arms)) if arms else (run(0, span),)
    return Chain(runs, horizontal_image=-1)


@lru_cache(maxsize=128)
def _air_matrix(chain: Chain, frequency: float) -> Array:
    omega = 2 * np.pi * frequency
    current, charge = chain.integrals(wavenumber(frequency), -1)
    return 1j * omega * MU0 * current + charge / (1j * omega * EPSILON0)


@lru_cache(maxsize=96)
def _matrices(model: WireModel, frequency: float) -> Array:
    """The lossless wire over perfect ground, and, if there is soil, over that with the buried nodes eliminated."""
    checkpoint()
    chain = _air_chain(model, frequency)
    perfect = _air_matrix(chain, frequency)
    if (electrode := model.electrode) is None:
        return perfect[None]
    checkpoint()
    runs = buried_runs(electrode, frequency, model.fineness)
    buried = buried_matrix(runs, electrode.soil, frequency)
    added = surface_matrix(chain.runs, runs, electrode.soil, frequency, model.fineness)
    feed = len(perfect)
    added[feed:, feed:] += buried
    # The feed's triangle straddles the surface: what rises into the air comes up out of the soil.
    added[0] -= added[feed]
    added[:, 0] -= added[:, feed]
    air, soil = slice(feed), slice(feed + 1, None)
    real = perfect + added[air, air] - added[air, soil] @ np.linalg.solve(added[soil, soil], added[soil, air])
    if electrode.depth is None and electrode.number > 1:
        real[0, 0] += (row_of_rods_factor(electrode) - 1) * _share_seen(model) / np.linalg.inv(buried)[0, 0]
    return np.stack([perfect, real])


@lru_cache(maxsize=16)
def _share_seen(model: WireModel) -> float:
    """How much of one rod's impedance the feed sees: the lowest wire's field lands on soil that the rod has raised.

    That is a matter of geometry alone, so it is found where the field is static.
    """
    assert model.electrode is not None
    static, rod = 1e3, model.electrode._replace(number=1, soil=Soil(0.01, 10))
    seen = 1 / np.linalg.inv(_matrices(model._replace(electrode=rod), static)[1])[0, 0]
    own = 1 / np.linalg.inv(buried_matrix(buried_runs(rod, static, model.fineness), rod.soil, static))[0, 0]
    return float(np.clip(seen.real / own.real, 0, 1))


def _currents(model: WireModel, frequencies: Array, matrices: Array) -> tuple[Array, Array, Array]:
    """The currents for 1 A at the feed, the feed impedances, and the conductor's loss in the first matrix."""
    overlap = _air_chain(model, frequencies[0]).overlap()
    per_metre = internal_impedance(model.conductor, frequencies)
    drive = np.eye(len(overlap))[:, :1]
    currents = np.linalg.solve(matrices + per_metre[:, None, None, None] * overlap, drive)[..., 0]
    impedances = 1 / currents[..., 0]
    currents *= impedances[..., None]
    return currents, impedances, per_metre.real * _energy(currents[:, 0], overlap)


def _solve(model: WireModel, frequencies: Array, matrices: Array, facing: Array, tilt: Array) -> tuple[Array, ...]:
    chain, omega = _air_chain(model, frequencies[0]), 2 * np.pi * frequencies
    currents, impedances, wire = _currents(model, frequencies, matrices)
    radiation = np.einsum("fi,fij,fj->f", currents[:, 0].conj(), matrices[:, 0].real, currents[:, 0]).real
    radiation = np.maximum(radiation, 1e-12 * wire)
    current, impedance = currents[:, -1], impedances[:, -1] + model.ground_resistance

    ground = np.full(len(omega), model.ground_resistance)
    if model.electrode:
        # Near a half wave, soil moves the resonance and may lower the feed resistance: keep the true total.
        total = np.where(impedance.real > 0, impedance.real, radiation + wire)
        shrink = np.minimum(total / (radiation + wire), 1)
        radiation, wire = radiation * shrink, wire * shrink
        ground = np.maximum(total - radiation - wire, 0)

    # Foster's theorem: the slope of the reactance is the energy stored.
    slope = omega * MU0 * _energy(current, chain.static_current)
    slope += _energy(current, chain.static_charge[0] - chain.static_charge[1]) / (omega * EPSILON0)
    stray = omega * model.stray_capacitance
    divider = 1 / (1 + 1j * stray * impedance)
    share, reactance = np.abs(divider) ** 2, (impedance * divider).imag
    slope = np.maximum(share * (slope + stray * np.abs(impedance) ** 2), np.abs(reactance))
    height = np.abs(_pickup(chain, current, frequencies, facing, tilt) * divider)
    return height, reactance, slope, ground * share, wire * share, radiation * share


def _pickup(chain: Chain, current: Array, frequencies: Array, facing: Array, tilt: Array) -> Array:
    """By reciprocity: the passing wave's field along the wire, weighted by the current it would send."""
    rule, segments = RETARDED_RULE, chain.sources
    shapes, tangents = segments.currents(rule), segments.tangents.repeat(len(rule.points), 0)
    if not facing.any():
        return current @ (tangents[:, 2] @ shapes)
    field = tangents[:, 2] - (tilt * facing)[:, None] * tangents[:, 0]
    phase = np.exp(1j * (wavenumber(frequencies) * facing)[:, None] * segments.points(rule)[:, 0])
    return (current @ shapes.T * field * phase).sum(-1)


def _energy(current: Array, matrix: Array) -> Array:
    return (current.conj() @ matrix * current).sum(-1).real
