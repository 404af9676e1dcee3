"""The moment matrix of a lossless antenna with its ground."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..caching import cached
from ..constants import EPSILON0, LIGHT_SPEED, MU0, Array, wavenumber
from ..interpolation import panel_top
from ..pacing import checkpoint
from ..soil import Soil
from .electrode import Electrode, buried_matrix, buried_runs, leaning_runs, row_of_rods_factor
from .mesh import Mesh, Run, first_unknowns, free_root
from .soil_surface import surface_matrix

LONGEST_WAVELENGTHS = 2.0
_SEGMENTS_PER_WAVELENGTH = 24
_MOST_SEGMENTS = 56
# Each run gets an equal part of this many segments, within these limits: a gentle bend needs few.
_USUAL_SEGMENTS, _FEWEST_SEGMENTS, _AMPLE_SEGMENTS = 30, 3, 7


class Layout(NamedTuple):
    """The conductors in the air, fed at the start of run `feed`.

    If `is_grounded`, their root is the origin and current may enter there: from the electrode, or without soil from a
    perfect ground. `fineness` scales every mesh and integral; it is there to show that 1 is enough.
    """

    runs: tuple[Run, ...]
    feed: int = 0
    is_grounded: bool = True
    soil: Soil | None = None
    electrode: Electrode | None = None
    fineness: float = 1.0


def air_mesh(layout: Layout, frequency: float) -> Mesh:
    """The same across a panel of frequencies."""
    return _mesh(layout.runs, layout.is_grounded, float(panel_top(frequency)), layout.fineness)


def feed_unknown(layout: Layout, mesh: Mesh) -> int:
    return first_unknowns(mesh.runs)[layout.feed] - (not layout.is_grounded)


@cached(megabytes=8)
def _mesh(runs: tuple[Run, ...], is_grounded: bool, top_frequency: float, fineness: float) -> Mesh:
    fewest = min(max(math.ceil(_USUAL_SEGMENTS / len(runs)), _FEWEST_SEGMENTS), _AMPLE_SEGMENTS)
    waves = sum(run.length for run in runs) * top_frequency / LIGHT_SPEED
    per_metre = _SEGMENTS_PER_WAVELENGTH * top_frequency / LIGHT_SPEED
    # Far past the model's range, the whole mesh stops growing too.
    per_metre *= min(1, 3 * _MOST_SEGMENTS / (_SEGMENTS_PER_WAVELENGTH * waves))

    def cut(run: Run) -> Run:
        wanted = min(max(per_metre * run.length, fewest), _MOST_SEGMENTS)
        slender = max(run.length / max(5 * run.radius, 0.01), 1)
        return run._replace(segments=math.ceil(min(fineness * wanted, slender)))

    return Mesh(tuple(map(cut, runs)), horizontal_image=-1, is_rooted=is_grounded)


@cached(megabytes=8)
def matrices_of(layout: Layout, frequency: float) -> Array:
    """Over perfect ground, and, if there is soil, over that with the buried unknowns eliminated."""
    checkpoint()
    mesh, soil, electrode = air_mesh(layout, frequency), layout.soil, layout.electrode
    perfect, image = _air_matrices(layout._replace(soil=None, electrode=None), frequency)
    if soil is None:
        return perfect[None]

    # A charge's image in soil has the weight −(ε − 1)/(ε + 1), where perfect ground gives −1.
    real = perfect + 2 / (soil.complex_permittivity(frequency) + 1) * image
    runs = buried_runs(electrode, soil, frequency, layout.fineness) if electrode else ()
    runs += leaning_runs(runs, mesh.runs) if runs else ()
    added = surface_matrix(mesh.runs, runs, soil, frequency, layout.fineness)
    if electrode is None:
        joins = free_root(mesh.runs)
        return np.stack([perfect, real + joins.T @ added @ joins])

    buried, foot = buried_matrix(runs, soil, frequency), len(perfect)
    added[foot:, foot:] += buried
    # The first triangle straddles the surface: what rises into the air comes up out of the soil.
    added[0] -= added[foot]
    added[:, 0] -= added[:, foot]
    air, below = slice(foot), slice(foot + 1, None)
    real += added[air, air] - added[air, below] @ np.linalg.solve(added[below, below], added[below, air])
    if electrode.depth is None and electrode.number > 1:
        real[0, 0] += (row_of_rods_factor(electrode) - 1) * _share_seen(layout) / np.linalg.inv(buried)[0, 0]
    return np.stack([perfect, real])


@cached(megabytes=4)
def _air_matrices(layout: Layout, frequency: float) -> tuple[Array, Array]:
    """Z = jωµ₀·∬ I·I·G + ∬ I′·I′·G/jωε₀ over perfect ground, and the second term for the charge's image alone."""
    omega = 2 * np.pi * frequency
    current, charge = air_mesh(layout, frequency).integrals(wavenumber(frequency))
    direct, image = charge / (1j * omega * EPSILON0)
    return 1j * omega * MU0 * current + direct - image, image


@lru_cache(maxsize=16)
def _share_seen(layout: Layout) -> float:
    """How much of one rod's impedance the feed sees: the lowest wire's field lands on soil that the rod has raised.

    That is a matter of geometry alone, so it is found where the field is static.
    """
    assert layout.electrode is not None
    static, soil, rod = 1e3, Soil(0.01, 10), layout.electrode._replace(number=1)
    feed = feed_unknown(layout, air_mesh(layout, static))
    current = np.linalg.inv(matrices_of(layout._replace(soil=soil, electrode=rod), static)[1])[feed]
    seen = current[feed].real / abs(current[0]) ** 2
    own = 1 / np.linalg.inv(buried_matrix(buried_runs(rod, soil, static, layout.fineness), soil, static))[0, 0]
    return float(np.clip(seen / own.real, 0, 1))
