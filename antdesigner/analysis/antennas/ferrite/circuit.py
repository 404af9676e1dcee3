"""A ferrite rod as a circuit. The textbook has none, so both models give the same figures."""

import numpy as np

from ....design.antennas.ferrite import Ferrite
from ....design.inputs.catalogue import FERRITES
from ....physics.circuit import Circuit
from ....physics.coil.ferrite import RodCoil, ferrite_circuit
from ....physics.constants import Array
from ....physics.propagation.arrival import Arrival
from ..coils import as_built, on_a_rod
from ..materials import conductor_of


def coil_of(rod: Ferrite) -> RodCoil:
    return RodCoil(
        rod.rod_length, rod.rod_diameter / 2, rod.turns, rod.wound_length, rod.coil_offset, conductor_of(rod)
    )


def permeability(rod: Ferrite, frequencies: Array) -> Array:
    if rod.is_own("core"):
        return np.full(len(frequencies), rod.value("core_permeability") * (1 - 1j * rod.value("core_loss_tangent")))
    curve = FERRITES[rod.core].values
    real, lossy = (
        np.exp(np.interp(np.log(frequencies / 1e3), np.log(curve["kilohertz"]), np.log(curve[part])))
        for part in ("real", "lossy")
    )
    # A figure of the user's moves the whole of the maker's curve.
    scale = rod.value("core_permeability") / curve["core_permeability"]
    loss_scale = rod.value("core_loss_tangent") / curve["core_loss_tangent"]
    return scale * (real - 1j * lossy * loss_scale)


def circuit(antenna: Ferrite, frequencies: Array, textbook: bool, arrival: Arrival | None) -> Circuit:
    coil = coil_of(antenna)
    plain = ferrite_circuit(coil, permeability(antenna, frequencies), frequencies)
    return as_built(antenna, plain, on_a_rod(coil, permeability(antenna, np.array([1e5]))[0].real), arrival)
