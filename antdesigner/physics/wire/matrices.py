"""The moment matrix Z of a lossless antenna with its ground: Z·I = V, over the triangles of current in the air.

Over soil it has three parts: the wire with its image, the electrode with its images (`electrode.py`), and what those
images miss (`soil_surface.py`). The buried unknowns are then eliminated.
"""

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
# The places of the two matrices in what `matrices_of` returns. With no soil there is one matrix, which is both.
PERFECT_GROUND = 0
REAL_GROUND = -1

_SEGMENTS_PER_WAVELENGTH = 24
_MOST_SEGMENTS = 56
# Each run gets an equal part of the usual number of segments, within the two limits: a gentle bend needs few.
_USUAL_SEGMENTS = 30
_FEWEST_SEGMENTS = 3
_AMPLE_SEGMENTS = 7
# On average, a run's segments are no shorter than this many radii, or this many metres.
_SHORTEST_RADII = 5
_SHORTEST_SEGMENT = 0.01
# At this frequency, in this soil, a rod's field is that of a steady current.
_STATIC_FREQUENCY = 1e3
_STATIC_SOIL = Soil(conductivity=0.01, permittivity=10)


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


class _AirMatrices(NamedTuple):
    """Z over perfect ground, and the term that the charge's image takes away from it there."""

    perfect: Array
    image_charge: Array


def air_mesh(layout: Layout, frequency: float) -> Mesh:
    """The mesh of the conductors in the air. It is the same across each panel of frequencies that is interpolated."""
    return _mesh(layout.runs, layout.is_grounded, float(panel_top(frequency)), layout.fineness)


def feed_unknown(layout: Layout, mesh: Mesh) -> int:
    """The index of the current at the feed. A tree that is not grounded has lost its first unknown."""
    index = first_unknowns(mesh.runs)[layout.feed]
    return index if layout.is_grounded else index - 1


@cached(megabytes=8)
def _mesh(runs: tuple[Run, ...], is_grounded: bool, top_frequency: float, fineness: float) -> Mesh:
    equal_part = math.ceil(_USUAL_SEGMENTS / len(runs))
    fewest = min(max(equal_part, _FEWEST_SEGMENTS), _AMPLE_SEGMENTS)
    wavelengths = sum(run.length for run in runs) * top_frequency / LIGHT_SPEED
    per_metre = _SEGMENTS_PER_WAVELENGTH * top_frequency / LIGHT_SPEED
    # Far past the model's range, the whole mesh stops growing too.
    per_metre *= min(1, 3 * _MOST_SEGMENTS / (_SEGMENTS_PER_WAVELENGTH * wavelengths))

    def cut(run: Run) -> Run:
        wanted = min(max(per_metre * run.length, fewest), _MOST_SEGMENTS)
        shortest = max(_SHORTEST_RADII * run.radius, _SHORTEST_SEGMENT)
        most_that_fit = max(run.length / shortest, 1)
        return run._replace(segments=math.ceil(min(fineness * wanted, most_that_fit)))

    return Mesh(tuple(cut(run) for run in runs), horizontal_image=-1, is_rooted=is_grounded)


@cached(megabytes=8)
def matrices_of(layout: Layout, frequency: float) -> Array:
    """Z over perfect ground and then, if there is soil, over that soil. They are one array, to be interpolated."""
    checkpoint()
    soil = layout.soil
    in_air = _air_matrices(layout._replace(soil=None, electrode=None), frequency)
    if soil is None:
        return in_air.perfect[None]

    # A charge's image in soil has the weight −(ε − 1)/(ε + 1), which is 2/(ε + 1) more than perfect ground's −1.
    with_images = in_air.perfect + 2 / (soil.complex_permittivity(frequency) + 1) * in_air.image_charge
    if layout.electrode is None:
        air = air_mesh(layout, frequency).runs
        joins = free_root(air)
        real = with_images + joins.T @ surface_matrix(air, (), soil, frequency, layout.fineness) @ joins
    else:
        real = _on_electrode(with_images, layout, layout.electrode, soil, frequency)
    return np.stack([in_air.perfect, real])


def _on_electrode(with_images: Array, layout: Layout, electrode: Electrode, soil: Soil, frequency: float) -> Array:
    """Z of the wire with its images, completed by the soil's surface and the electrode.

    No source drives the buried unknowns b, so for the unknowns a in the air, Z = Z_aa − Z_ab·Z_bb⁻¹·Z_ba.
    """
    air_runs = air_mesh(layout, frequency).runs
    runs = buried_runs(electrode, soil, frequency, layout.fineness)
    runs += leaning_runs(runs, air_runs)
    added = surface_matrix(air_runs, runs, soil, frequency, layout.fineness)
    buried = buried_matrix(runs, soil, frequency)
    first_buried = len(with_images)
    added[first_buried:, first_buried:] += buried

    # The first triangle straddles the surface: what rises into the air comes up out of the soil.
    added[0] -= added[first_buried]
    added[:, 0] -= added[:, first_buried]
    air = slice(first_buried)
    below = slice(first_buried + 1, None)
    through_buried = added[air, below] @ np.linalg.solve(added[below, below], added[below, air])
    real = with_images + (added[air, air] - through_buried)

    is_row_of_rods = electrode.depth is None and electrode.number > 1
    if is_row_of_rods:
        # Only one rod is in the mesh. The others lower its impedance, which lies in series at the root.
        rod_admittance = np.linalg.inv(buried)[0, 0]
        real[0, 0] += (row_of_rods_factor(electrode) - 1) * _share_seen(layout) / rod_admittance
    return real


@cached(megabytes=4)
def _air_matrices(layout: Layout, frequency: float) -> _AirMatrices:
    """Z = jωµ₀·∬ I·I·G + ∬ I′·I′·(G − G_image)/jωε₀, with G = e^(−jkR)/4πR. The first term includes its own image."""
    omega = 2 * np.pi * frequency
    integrals = air_mesh(layout, frequency).integrals(wavenumber(frequency))
    current = 1j * omega * MU0 * integrals.current
    charge = integrals.charge / (1j * omega * EPSILON0)
    image_charge = integrals.image_charge / (1j * omega * EPSILON0)
    return _AirMatrices(perfect=current + charge - image_charge, image_charge=image_charge)


@lru_cache(maxsize=16)
def _share_seen(layout: Layout) -> float:
    """How much of one rod's impedance the feed sees: the lowest wire's field lands on soil that the rod has raised.

    That is a matter of geometry alone, so it is found where the field is static. It is the power that 1 V at the feed
    puts in, over the square of the current into the rod, as a share of the lone rod's resistance.
    """
    assert layout.electrode is not None
    frequency = _STATIC_FREQUENCY
    soil = _STATIC_SOIL
    rod = layout.electrode._replace(number=1)
    feed = feed_unknown(layout, air_mesh(layout, frequency))
    on_one_rod = matrices_of(layout._replace(soil=soil, electrode=rod), frequency)[REAL_GROUND]
    current = np.linalg.inv(on_one_rod)[feed]
    resistance_seen = current[feed].real / abs(current[0]) ** 2

    lone_rod = buried_matrix(buried_runs(rod, soil, frequency, layout.fineness), soil, frequency)
    rod_impedance = 1 / np.linalg.inv(lone_rod)[0, 0]
    return float(np.clip(resistance_seen / rod_impedance.real, 0, 1))
