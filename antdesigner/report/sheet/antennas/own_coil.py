"""What the instructions for a loop and for a rod share."""

from ....design.antennas.antenna import AnyCoil
from ....design.inputs.catalogue import METALS
from ....design.inputs.numbers import counted
from ..blocks import Section, steps
from ..sizes import either, to_cut
from ..turns import baring_step, free_end, winding_wire, wire_needed
from .instructions import Instructions


class CoilInstructions(Instructions[AnyCoil]):
    """How to make an antenna that is its own tuning coil."""

    IS_AIMED = True

    def beside_the_board(self) -> str:
        return f"The {self.antenna.NOUN.lower()} itself stands beside the board."

    def taps(self) -> tuple[int, ...]:
        """The turns that the set needs brought out or, with no set, those that the design gives."""
        radio = self.build.radio
        if radio is None:
            return self.antenna.taps
        return radio.taps_on(radio.main_winding("loop"))

    def link_turns(self) -> int:
        """The turns of the link winding, or 0 if there is none."""
        radio = self.build.radio
        if radio is None:
            return 0
        link = radio.winding_beyond("loop")
        return radio.turns_of(link) if link else 0

    def wire_name(self) -> str:
        coil = self.antenna
        metal = "metal" if coil.is_own("material") else METALS[coil.material].label.lower()
        return winding_wire(coil.wire_diameter, self.imperial, litz=coil.litz, metal=metal)

    def wire_to_buy(self, wound: float) -> str:
        """Enough wire for the turns, the taps and any link winding. `wound` is the length in the turns alone."""
        length = wire_needed(wound, taps=len(self.taps()))
        if link_turns := self.link_turns():
            length += wire_needed(wound * link_turns / self.antenna.turns)
        return f"{to_cut(length, self.imperial)} of {self.wire_name()}"

    def closing_steps(self) -> list[str]:
        """Finishing the winding, adding any link winding, and baring the ends."""
        coil = self.antenna
        end = free_end(self.imperial)
        lines = [
            f"After turn {coil.turns}, fix the wire. Leave {end} free, and cut it. "
            "This is the finish, which is also called the top."
        ]
        if link_turns := self.link_turns():
            lines.append(
                f"Now wind the link winding: {counted(link_turns, 'turn')} of the same wire, spaced in the same way. "
                f"Start it right beside the first winding's start, and wind away from that. Leave {end} at both ends."
            )
        lines.append(baring_step(self.imperial, is_litz=bool(coil.litz), has_taps=bool(self.taps())))
        return lines

    def standing_section(self, posture: str, aiming: str) -> Section:
        """Where to stand it. `posture` says which way up, and `aiming` which way round."""
        coil = self.antenna
        if coil.bearing is not None:
            aiming += f" The figures have its turns lying along a compass bearing of {coil.bearing:.0f}°."
        clearance = either("1 m", "3 ft", self.imperial)
        work = [
            f"{posture} Keep it right beside the board, because long leads change the tuning. It needs no ground.",
            f"A place by a window is best. Keep it {clearance} or more from radiators and large "
            "metal things, and from screens, chargers and lamps. Walls with steel in them weaken every station.",
            aiming,
            "To lose a station that you do not want, turn it until that station fades. The dip is sharp.",
        ]
        return Section(f"Standing the {coil.NOUN.lower()}", [steps(work)])
