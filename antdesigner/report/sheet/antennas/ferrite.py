"""Winding and placing a ferrite rod."""

from dataclasses import replace

from ....analysis.antennas.ferrite import coil_of
from ....design.antennas.ferrite import Ferrite
from ....design.inputs.numbers import counted, figures
from ...antennas.steps import wound_on
from ..blocks import Block, Figure, Paragraph, Picture, Section, steps
from ..sizes import ruler
from ..turns import before_the_taps, free_end, spacer_step, spacer_to_buy, tap_step
from .own_coil import CoilInstructions

# In metres. A coil that is less off centre than this is at the middle.
_UNMEASURABLE = 5e-4


class FerriteInstructions(CoilInstructions[Ferrite]):
    def described(self) -> str:
        rod = self.antenna
        return f"a coil of {counted(rod.turns, 'turn')} on a ferrite rod {ruler(rod.rod_length, self.imperial)} long"

    def to_buy(self) -> list[str]:
        rod = self.antenna
        material = f"permeability {figures(rod.core_permeability)}" if rod.core_permeability else f"type {rod.core}"
        length = ruler(rod.rod_length, self.imperial)
        thickness = ruler(rod.rod_diameter, self.imperial)
        wound = coil_of(rod).wire_length
        return [
            f"A ferrite rod of {material}, {length} long and {thickness} thick",
            f"A thin sleeve{wound_on(rod)}, to fit round the rod",
            self.wire_to_buy(wound),
            *spacer_to_buy(self._between_turns(), wound, self.imperial),
        ]

    def making(self) -> list[Section]:
        blocks: list[Block] = [
            Paragraph(f"The rod is both the antenna and a tuning coil. It is wound with {self.wire_name()}."),
            Figure(Picture.ANTENNA, "The rod and its coil, to scale.", self.build),
            steps(self._winding_steps()),
        ]
        return [Section("Winding the ferrite rod", blocks)]

    def placing(self) -> list[Section]:
        posture = "Lay the rod level, on wooden or plastic supports. Never put a metal ring or clamp round it."
        aiming = "Turn it until its side faces the station. It hears least from where its ends point."
        return [self.standing_section(posture, aiming)]

    def _winding_steps(self) -> list[str]:
        rod = self.antenna
        imperial = self.imperial
        taps = self.taps()
        length = ruler(rod.wound_length, imperial)
        if rod.coil_length:
            lay = f"spread evenly over {length}"
        else:
            lay = f"each touching the last, which takes about {length}"
        is_centred = rod.coil_offset < _UNMEASURABLE
        place = "at the middle" if is_centred else f"{ruler(rod.coil_offset, imperial)} from the middle"
        return [
            "Ferrite breaks like china, so do not drop it. "
            "Wrap the sleeve round the rod, just loosely enough to slide.",
            f"Tape the wire to the sleeve, leaving {free_end(imperial)} free. This is the start.",
            spacer_step(self._between_turns(), imperial),
            before_the_taps(f"Wind {counted(rod.turns, 'turn')} in one layer, {lay}.", taps),
            tap_step(taps, imperial),
            *self.closing_steps(),
            f"Slide the sleeve until the middle of the coil is {place} of the rod, and tape it there.",
        ]

    def _between_turns(self) -> float:
        """The bare space from one turn to the next."""
        rod = self.antenna
        close_wound = replace(rod, coil_length=None).wound_length
        return (rod.wound_length - close_wound) / rod.turns
