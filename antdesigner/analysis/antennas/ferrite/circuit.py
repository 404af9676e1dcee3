"""A ferrite rod as the physics takes it."""

import numpy as np

from ....design.antennas.ferrite import Ferrite
from ....design.inputs.catalogue import FERRITES
from ....physics.coil.ferrite import RodCoil
from ....physics.constants import Array
from ..materials import conductor_of


def coil_of(rod: Ferrite) -> RodCoil:
    return RodCoil(
        rod_length=rod.rod_length,
        rod_radius=rod.rod_diameter / 2,
        turns=rod.turns,
        coil_length=rod.wound_length,
        offset=rod.coil_offset,
        conductor=conductor_of(rod),
    )


def permeability(rod: Ferrite, frequencies: Array) -> Array:
    """The material's µ′ − jµ″ at each frequency, from its maker's curve if it is in the catalogue."""
    initial = rod.value("core_permeability")
    loss_tangent = rod.value("core_loss_tangent")
    if rod.is_own("core"):
        return np.full(len(frequencies), initial * (1 - 1j * loss_tangent))
    curve = FERRITES[rod.core].values

    def read_off(part: str) -> Array:
        """Along straight lines on the maker's logarithmic axes."""
        logarithm = np.interp(np.log(frequencies / 1e3), np.log(curve["kilohertz"]), np.log(curve[part]))
        return np.exp(logarithm)

    # A figure of the user's moves the whole of the maker's curve.
    scale = initial / curve["core_permeability"]
    loss_scale = loss_tangent / curve["core_loss_tangent"]
    return scale * (read_off("real") - 1j * read_off("lossy") * loss_scale)
