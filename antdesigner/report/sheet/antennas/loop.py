"""Making and standing a loop."""

from ....analysis.antennas.loop.winding import winding_of
from ....design.antennas.loop import Loop
from ....design.inputs.numbers import counted
from ...antennas.loop import lay_of
from ...antennas.steps import wound_on
from ..blocks import Block, Figure, Paragraph, Picture, Section, steps
from ..sizes import frame_size, ruler, spacing
from ..turns import before_the_taps, free_end, tap_step
from .own_coil import CoilInstructions

_SHAPES = {"square": "a square", "rectangle": "a rectangular", "octagon": "an eight-sided", "circle": "a round"}


class LoopInstructions(CoilInstructions[Loop]):
    def described(self) -> str:
        return f"a loop of {counted(self.antenna.turns, 'turn')} on {self._frame()}"

    def to_buy(self) -> list[str]:
        loop = self.antenna
        frame = f"A frame{wound_on(loop)}, with a foot to stand on: {self._frame()}"
        if loop.winding == "box":
            depth = (loop.turns + self.link_turns() + 1) * loop.pitch
            frame += f", and at least {ruler(depth, self.imperial)} deep where the wire lies"
        return [frame, self.wire_to_buy(winding_of(loop).wire_length)]

    def making(self) -> list[Section]:
        taps = self.taps()
        work = [
            f"Make {self._frame()}, measured where the wire will lie. Use no metal but a few small screws.",
            self._guides_step(),
            f"Fix the wire at the bottom of the frame, leaving {free_end(self.imperial)} free. This is the start.",
            before_the_taps(f"Wind {counted(self.antenna.turns, 'turn')}, keeping the wire taut.", taps),
            tap_step(taps, self.imperial),
            *self.closing_steps(),
        ]
        blocks: list[Block] = [
            Paragraph(f"The loop is both the antenna and a tuning coil. It is wound with {self.wire_name()}."),
            Figure(Picture.ANTENNA, "The loop from the front and from the side.", self.build),
            steps(work),
        ]
        return [Section("Winding the loop", blocks)]

    def placing(self) -> list[Section]:
        posture = "Stand the loop upright, like a picture frame, where it cannot fall."
        aiming = "Turn it until its edge points at the station, as a wheel would roll towards it."
        return [self.standing_section(posture, aiming)]

    def _frame(self) -> str:
        """As in "a square frame 60 cm across"."""
        loop = self.antenna
        width = frame_size(loop.width, self.imperial)
        if loop.matters("height"):
            size = f"{width} wide and {frame_size(loop.height, self.imperial)} high"
        else:
            size = f"{width} across"
        return f"{_SHAPES[loop.shape]} frame {size}"

    def _guides_step(self) -> str:
        """How to hold the turns apart. It is empty for a single turn."""
        loop = self.antenna
        if loop.turns == 1:
            return ""
        apart = spacing(loop.pitch, self.imperial)
        depth = ruler((loop.turns - 1) * loop.pitch, self.imperial)
        return (
            f"Cut notches in the frame, or fit pegs, to hold the turns {lay_of(loop)}, {apart}. "
            f"From the first turn to the last is {depth}."
        )
