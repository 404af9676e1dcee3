"""The crystal set."""

from dataclasses import dataclass, field, replace
from typing import Any, ClassVar, Self

from .errors import InputError
from .inputs.catalogue import DIODES, PHONES, TRANSFORMERS
from .inputs.declarations import Choice, Flag, Quantity, When, preset, when
from .inputs.record import KeyPath, Record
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
from .signal import FREQUENCY_INPUT
from .tuning_coil import MOST_COIL_TURNS, TuningCoil

CIRCUIT_NAMES = {
    "tapped": "Tapped coil",
    "slider": "Slider, no capacitor",
    "fixed": "Fixed coil, no capacitor",
    "series": "Series capacitor",
    "two-winding": "Two windings",
    "double-tuned": "Double-tuned",
    "matched": "Ideally matched",
}
LOOP_CIRCUIT_NAMES = {
    "auto": "To suit the circuit",
    "tap": "A tap",
    "link": "A link winding",
    "series-coil": "A coil in series",
}
_MATCHED, _UNWOUND = when("circuit", "matched"), when("coil", None)
_USUAL_LOAD, USUAL_STRAYS = 1e5, 15e-12
_OWN_PHONES = ("phones_resistance", "phones_inductance", "phones_capacitance")
TRAPS = ("trap_1", "trap_2", "trap_3")


def _turns(label: str, help: str, only: When | None = None, group: str = "Taps") -> Any:
    usual = (1, 120) if only else (1, 20)
    help += " Turns count from the earthed end. Left blank, the loudest is chosen."
    return Quantity(
        label, help, PLAIN, 1, MOST_COIL_TURNS, usual=usual, whole=True, only=only, group=group, blank="loudest"
    ).default(None)


def _trap(number: int) -> Any:
    help = "The frequency of a station to block, with a tuned circuit in the antenna's lead."
    return replace(FREQUENCY_INPUT, label=f"Trap {number}", help=help, group="Wave traps", blank="none").default(None)


@dataclass(frozen=True, kw_only=True)
class Receiver(Record):
    """One set, tried on every antenna. SI units. The defaults are an idealised typical set."""

    DERIVED_AFTER = "stray_capacitance"
    DERIVED: ClassVar = {
        "is_wound": Flag(
            "By its winding", "Describe the coil by its tube and turns, not by its inductance and Q.", group="Coil"
        ),
    }

    circuit: str = Choice(
        "Circuit", "How the coil and capacitor are joined to a wire antenna and to the diode.", CIRCUIT_NAMES,
    ).default("matched")  # fmt: skip
    diode: str = preset(
        "Diode", "The detector. Samples of one type, germanium above all, differ widely.", DIODES,
        first="diode_saturation_current", own={"diode_ideality": 1.05, "diode_capacitance": 0, "diode_breakdown": 100},
    ).default("1N34A")  # fmt: skip
    phones: str = preset(
        "Phones", "What you listen with.", PHONES, first="phones_impedance", own={"phones_sensitivity": 100},
        aliases={"Piezo earpiece": "piezo"},
    ).default("piezo")  # fmt: skip
    wiring: str = Choice(
        "Wiring", "Real sets have the phones straight on the diode. Padded, a resistor makes them up to the load.",
        {"direct": "Straight on the diode", "padded": "Padded to the load"}, group="Phones' wiring",
    ).default("padded")  # fmt: skip
    transformer: bool = Flag("Transformer", "An audio transformer that matches the phones to the diode.").default(False)
    transformer_type: str = Choice(
        "Transformer type", "A real transformer has taps and losses, and is wired straight to the diode.",
        {name: entry.label for name, entry in TRANSFORMERS.items()}, only=when("transformer", True),
    ).default("ideal")  # fmt: skip
    transformer_tap: float | None = Quantity(
        "Its tap", "The transformer's impedance on the diode's side. The nearest tap is taken.",
        RESISTANCE, 8, 1e7, usual=(1e3, 2e5), only=when("transformer", True), blank="loudest", group="Phones' wiring",
    ).default(None)  # fmt: skip
    load: float | None = Quantity(
        "Resistor", "The resistor across the phones; a crystal earpiece needs one. If padded, all that the diode sees.",
        RESISTANCE, 10, 1e8, usual=(2e3, 2e6), blank="none", group="Phones' wiring",
    ).default(None)  # fmt: skip
    bypass_capacitance: float = Quantity(
        "Bypass", "The capacitor that takes the carrier away. Padded phones have an ideal one.",
        CAPACITANCE, 0, 1e-6, usual=(0, 1e-8), group="Phones' wiring",
    ).default(1e-9)  # fmt: skip
    loading: float = Quantity(
        "Coupling", "100 % is loudest. Less is quieter, but separates stations better.",
        SHARE, 0.01, 1, usual=(0.02, 1), only=_MATCHED,
    ).default(1.0)  # fmt: skip
    antenna_turns: int | None = _turns(
        "Antenna turns", "The antenna's tap, its own winding, or the slider's place.", when("circuit", "tapped",
        "slider", "two-winding"),
    )  # fmt: skip
    diode_turns: int | None = _turns(
        "Diode turns", "The diode's tap on the coil.", when("circuit", "tapped", "series", "two-winding",
        "double-tuned"),
    )  # fmt: skip
    gap: float | None = Quantity(
        "Gap", "Between the nearest turns of the two coils. Wider separates stations better.",
        SMALL_LENGTH, 1e-4, 2, usual=(2e-3, 0.3), only=when("circuit", "two-winding", "double-tuned"), blank="loudest",
        group="Taps",
    ).default(None)  # fmt: skip
    loop_circuit: str = Choice(
        "On a loop", "How the diode is joined to a loop or a rod, which is its own coil.", LOOP_CIRCUIT_NAMES,
        group="Taps",
    ).default("auto")  # fmt: skip
    loop_turns: int | None = _turns("Loop's turns", "The tap on a loop or rod, or its link winding.")
    capacitor_min: float = Quantity(
        "Capacitor, least", "The variable capacitor with its vanes open.",
        CAPACITANCE, 1e-13, 1e-7, usual=(2e-12, 1e-10), group="Capacitor",
    ).default(10e-12)  # fmt: skip
    capacitor_max: float = Quantity(
        "Capacitor, most", "The variable capacitor with its vanes closed. A wire's coupling capacitor is one like it.",
        CAPACITANCE, 1e-12, 1e-7, usual=(5e-11, 2e-9), group="Capacitor", plain=True,
    ).default(365e-12)  # fmt: skip
    capacitor_q: float = Quantity(
        "Capacitor Q", "Its quality: about 1000 or more for air, a few hundred for plastic film.",
        PLAIN, 10, 1e12, usual=(100, 1e4), group="Capacitor",
    ).default(1000.0)  # fmt: skip
    stray_capacitance: float | None = Quantity(
        "Stray capacitance",
        "All the fixed capacitance across the coil, its own included. For a wound coil, blank is its own.",
        CAPACITANCE, 0, 1e-8, usual=(0, 6e-11), group="Capacitor", blank="the coil's",
    ).default(None)  # fmt: skip
    coil_inductance: float = Quantity(
        "Inductance", "The tuning coil, which only wires need: a loop or a rod is its own coil.",
        INDUCTANCE, 1e-7, 1, usual=(3e-5, 5e-3), group="Coil", only=_UNWOUND,
    ).default(240e-6)  # fmt: skip
    coil_q: float = Quantity(
        "Coil Q", "Its quality: about 100 on a cardboard tube, 200 with care, 500 or more with litz wire.",
        PLAIN, 2, 1e12, usual=(30, 1500), group="Coil", only=_UNWOUND,
    ).default(200.0)  # fmt: skip
    former_diameter: float = Quantity(
        "Former", "The diameter of the tube that you wind the coil on. It sets the number of turns.",
        SMALL_LENGTH, 0.005, 1, usual=(0.02, 0.2), group="Coil", only=_UNWOUND,
    ).default(0.075)  # fmt: skip
    coil_wire_diameter: float = Quantity(
        "Coil wire", "The coil's wire with its insulation, the turns touching. It sets the number of turns.",
        THICKNESS, 5e-5, 0.01, usual=(2e-4, 2e-3), group="Coil", only=_UNWOUND,
    ).default(6e-4)  # fmt: skip
    coil: TuningCoil | None = field(default=None, metadata={"part": TuningCoil})
    trap_1: float | None = _trap(1)
    trap_2: float | None = _trap(2)
    trap_3: float | None = _trap(3)
    trap_inductance: float = Quantity(
        "Trap's coil", "The inductance in the antenna's lead. More blocks better, and disturbs other stations more.",
        INDUCTANCE, 1e-7, 0.01, usual=(3e-6, 3e-4), group="Wave traps",
    ).default(15e-6)  # fmt: skip
    trap_q: float = Quantity("Trap's Q", "Its quality.", PLAIN, 2, 1e5, usual=(50, 800), group="Wave traps").default(
        150.0
    )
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
    phones_resistance: float | None = Quantity(
        "Phones, DC", "Your own magnetic phones' resistance, as a meter reads it.",
        RESISTANCE, 1, 1e8, usual=(30, 8e3), group="Your own parts",
    ).default(None)  # fmt: skip
    phones_inductance: float | None = Quantity(
        "Phones L", "Their inductance: about 1 H for each kilohm.", INDUCTANCE, 0, 1000, usual=(0, 8),
        group="Your own parts",
    ).default(None)  # fmt: skip
    phones_capacitance: float | None = Quantity(
        "Earpiece C", "Your own crystal earpiece's capacitance.", CAPACITANCE, 1e-11, 1e-5, usual=(5e-10, 1e-7),
        group="Your own parts",
    ).default(None)  # fmt: skip
    phones_sensitivity: float | None = Quantity(
        "Sensitivity", "The sound level that one milliwatt gives in the ear.",
        SENSITIVITY, 50, 130, usual=(80, 125), group="Your own parts",
    ).default(None)  # fmt: skip
    coupling_capacitance: float | None = Quantity(
        "Coupling C", "Fix the capacitor between a wire and the coil, instead of having it chosen.",
        CAPACITANCE, 1e-13, 1e-5, usual=(5e-12, 1e-9), group="More", blank="automatic", only=_MATCHED,
    ).default(None)  # fmt: skip
    tap: float | None = Quantity(
        "Tap", "Fix the diode's share of the coil's voltage, instead of having it chosen.",
        SHARE, 0.01, 1, usual=(0.05, 1), group="More", blank="automatic", only=_MATCHED,
    ).default(None)  # fmt: skip
    modulation: float = Quantity(
        "Modulation", "How deeply the programme modulates the carrier, on average.",
        SHARE, 0.01, 1, usual=(0.1, 1), group="More",
    ).default(0.3)  # fmt: skip

    def __post_init__(self) -> None:
        for key, value in (self.defaults_for("wiring", self.wiring) | self.defaults_for("coil", self.coil)).items():
            if getattr(self, key) is None:
                object.__setattr__(self, key, value)
        super().__post_init__()

    @classmethod
    def defaults_for(cls, key: str, value: object) -> dict[str, Any]:
        if key == "wiring":
            return {"load": None if value == "direct" else _USUAL_LOAD}
        return {"stray_capacitance": None if value else USUAL_STRAYS} if key == "coil" else {}

    @property
    def is_wound(self) -> bool:
        return self.coil is not None

    @property
    def has_real_transformer(self) -> bool:
        return self.transformer and self.transformer_type != "ideal"

    @property
    def is_padded(self) -> bool:
        return self.wiring == "padded" and not self.has_real_transformer

    @property
    def has_own_phones(self) -> bool:
        return any(getattr(self, key) for key in _OWN_PHONES)

    @property
    def traps(self) -> tuple[float, ...]:
        return tuple(filter(None, (getattr(self, key) for key in TRAPS)))

    def edited(self, path: KeyPath, value: Any) -> Self:
        if path == ("is_wound",):
            return replace(self, antenna_turns=None, diode_turns=None).edited(
                ("coil",), TuningCoil() if value else None
            )
        if path == ("circuit",) and value != self.circuit:
            return replace(self, circuit=value, antenna_turns=None, diode_turns=None, gap=None)
        if path == ("phones",):
            return Record.edited(self.without(*_OWN_PHONES), path, value)
        return super().edited(path, value)

    def check(self) -> None:
        if self.capacitor_min > self.capacitor_max:
            least, most = CAPACITANCE.show(self.capacitor_min), CAPACITANCE.show(self.capacitor_max)
            raise InputError(f"capacitor_min: {least} is more than capacitor_max, {most}. Swap them, or change one.")
        if self.phones_inductance and not self.phones_resistance:
            raise InputError("phones_inductance: give phones_resistance with it, as a meter reads it.")
        if self.coil is None:
            return
        for key in "antenna_turns", "diode_turns":
            is_tap = self.matters(key) and (key, self.circuit) != ("antenna_turns", "two-winding")
            if is_tap and (getattr(self, key) or 0) > self.coil.turns:
                raise InputError(
                    f"{key}: turn {getattr(self, key)} is beyond the coil's {self.coil.turns} turns. "
                    f"Give 1 to {self.coil.turns}, leave it blank, or wind more."
                )
        if self.gap and self.matters("gap") and self.gap < self.coil.outer_diameter:
            least = SMALL_LENGTH.show(self.coil.outer_diameter)
            raise InputError(f"gap: at {SMALL_LENGTH.show(self.gap)} the two windings overlap. Give at least {least}.")
