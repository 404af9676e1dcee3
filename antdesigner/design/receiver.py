"""The crystal set."""

from dataclasses import dataclass

from .errors import InputError
from .inputs.catalogue import DIODES, PHONES
from .inputs.declarations import Flag, Quantity, preset
from .inputs.record import Record
from .inputs.units import (
    CAPACITANCE,
    CURRENT,
    INDUCTANCE,
    PLAIN,
    RESISTANCE,
    SENSITIVITY,
    SHARE,
    SMALL_LENGTH,
    THICKNESS,
    VOLTAGE,
)


@dataclass(frozen=True, kw_only=True)
class Receiver(Record):
    """One set, tried on every antenna. SI units. The defaults are a typical set."""

    diode: str = preset(
        "Diode", "The detector. Samples of one type, germanium above all, differ widely.", DIODES,
        first="diode_saturation_current", own={"diode_ideality": 1.05, "diode_capacitance": 0, "diode_breakdown": 100},
    ).default("1N34A")  # fmt: skip
    phones: str = preset(
        "Phones", "What you listen with.", PHONES, first="phones_impedance", own={"phones_sensitivity": 100},
    ).default("piezo")  # fmt: skip
    transformer: bool = Flag("Transformer", "An audio transformer that matches the phones to the load.").default(False)
    load: float = Quantity(
        "Load", "The resistance that the diode works into, at DC and at audio, with the phones connected.",
        RESISTANCE, 10, 1e8, usual=(2e3, 2e6),
    ).default(1e5)  # fmt: skip
    loading: float = Quantity(
        "Coupling", "100 % is loudest. Less is quieter, but separates stations better.",
        SHARE, 0.01, 1, usual=(0.02, 1),
    ).default(1.0)  # fmt: skip
    capacitor_min: float = Quantity(
        "Capacitor, least", "The variable capacitor with its vanes open.",
        CAPACITANCE, 1e-13, 1e-7, usual=(2e-12, 1e-10), group="Capacitor",
    ).default(10e-12)  # fmt: skip
    capacitor_max: float = Quantity(
        "Capacitor, most", "The variable capacitor with its vanes closed. A wire's coupling capacitor is one like it.",
        CAPACITANCE, 1e-12, 1e-7, usual=(5e-11, 2e-9), group="Capacitor",
    ).default(365e-12)  # fmt: skip
    capacitor_q: float = Quantity(
        "Capacitor Q", "Its quality: about 1000 or more for air, a few hundred for plastic film.",
        PLAIN, 10, 1e12, usual=(100, 1e4), group="Capacitor",
    ).default(1000.0)  # fmt: skip
    stray_capacitance: float = Quantity(
        "Strays", "The capacitance of the wiring and the tuning coil, which is always across the coil.",
        CAPACITANCE, 0, 1e-8, usual=(0, 6e-11), group="Capacitor",
    ).default(15e-12)  # fmt: skip
    coil_inductance: float = Quantity(
        "Inductance", "The tuning coil, which only wires need: a loop or a rod is its own coil.",
        INDUCTANCE, 1e-7, 1, usual=(3e-5, 5e-3), group="Coil",
    ).default(240e-6)  # fmt: skip
    coil_q: float = Quantity(
        "Coil Q", "Its quality: about 100 on a cardboard tube, 200 with care, 500 or more with litz wire.",
        PLAIN, 2, 1e12, usual=(30, 1500), group="Coil",
    ).default(200.0)  # fmt: skip
    former_diameter: float = Quantity(
        "Former", "The diameter of the tube that you wind the coil on. It sets the number of turns.",
        SMALL_LENGTH, 0.005, 1, usual=(0.02, 0.2), group="Coil",
    ).default(0.075)  # fmt: skip
    coil_wire_diameter: float = Quantity(
        "Coil wire", "The coil's wire with its insulation, the turns touching. It sets the number of turns.",
        THICKNESS, 5e-5, 0.01, usual=(2e-4, 2e-3), group="Coil",
    ).default(6e-4)  # fmt: skip
    diode_saturation_current: float | None = Quantity(
        "Diode Is", "The diode's saturation current: IS in its SPICE model.",
        CURRENT, 1e-15, 1e-3, usual=(1e-9, 2e-5), group="Your own parts",
    ).default(None)  # fmt: skip
    diode_ideality: float | None = Quantity(
        "Diode n", "The diode's ideality factor: N in its SPICE model.",
        PLAIN, 0.5, 5, usual=(1, 2.5), group="Your own parts",
    ).default(None)  # fmt: skip
    diode_capacitance: float | None = Quantity(
        "Diode C", "The diode's capacitance: CJO in its SPICE model.",
        CAPACITANCE, 0, 1e-9, usual=(0, 2e-11), group="Your own parts",
    ).default(None)  # fmt: skip
    diode_breakdown: float | None = Quantity(
        "Breakdown", "The reverse voltage at which the diode gives way: BV in its SPICE model.",
        VOLTAGE, 0.5, 2000, usual=(2, 200), group="Your own parts",
    ).default(None)  # fmt: skip
    phones_impedance: float | None = Quantity(
        "Phones Z", "The phones' impedance at 1 kHz. For magnetic phones, about six times their DC resistance.",
        RESISTANCE, 2, 1e7, usual=(8, 5e5), group="Your own parts",
    ).default(None)  # fmt: skip
    phones_sensitivity: float | None = Quantity(
        "Sensitivity", "The sound level that one milliwatt gives in the ear.",
        SENSITIVITY, 50, 130, usual=(80, 125), group="Your own parts",
    ).default(None)  # fmt: skip
    coupling_capacitance: float | None = Quantity(
        "Coupling C", "Fix the capacitor between a wire and the coil, instead of having it chosen.",
        CAPACITANCE, 1e-13, 1e-5, usual=(5e-12, 1e-9), group="More", blank="automatic",
    ).default(None)  # fmt: skip
    tap: float | None = Quantity(
        "Tap", "Fix the diode's share of the coil's voltage, instead of having it chosen.",
        SHARE, 0.01, 1, usual=(0.05, 1), group="More", blank="automatic",
    ).default(None)  # fmt: skip
    modulation: float = Quantity(
        "Modulation", "How deeply the programme modulates the carrier, on average.",
        SHARE, 0.01, 1, usual=(0.1, 1), group="More",
    ).default(0.3)  # fmt: skip

    def check(self) -> None:
        if self.capacitor_min > self.capacitor_max:
            least, most = CAPACITANCE.show(self.capacitor_min), CAPACITANCE.show(self.capacitor_max)
            raise InputError(f"capacitor_min: {least} is more than capacitor_max, {most}. Swap them, or change one.")
