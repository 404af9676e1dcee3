"""The crystal set."""

import math
from dataclasses import dataclass, field, replace
from typing import Any, ClassVar, Self

from .circuits import CIRCUIT_NAMES, CIRCUIT_NOTES, LOOP_CIRCUIT_NAMES, ON_A_LOOP, ON_A_WIRE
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

_UNWOUND = when("coil", None)
_JOINS = "Clips and windings"
_USUAL_LOAD = 1e5
USUAL_STRAYS = 15e-12
# In ohms: what the named sets have across their earpiece.
_EARPIECE_RESISTOR = 22e3
_OUTPUT_WIRING = ("wiring", "load", "transformer", "transformer_type", "transformer_tap")
OWN_PHONES = ("phones_resistance", "phones_inductance", "phones_capacitance")
# Phones are rated at 1 kHz.
_OMEGA = 2 * math.pi * 1000
TRAPS = ("trap_1", "trap_2", "trap_3")
# The inputs that have no effect with each kind of load.
_NOT_FOR = {
    "phones": (),
    "loudspeaker": ("wiring", "phones_capacitance"),
    "led": ("wiring", "transformer", "phones_impedance", "phones_sensitivity", "modulation", *OWN_PHONES),
}
_OF_THE_COIL = ("is_wound", "coil_inductance", "coil_q", "former_diameter", "coil_wire_diameter")
# In dB for a milliwatt at 1 m. All of a milliwatt, sent into half of space, gives 82; a horn's beam adds a little.
_BEST_LOUDSPEAKER = 88


def _taking(key: str) -> When:
    """The condition that the circuit is one which takes this input."""
    circuits = [name for name, circuit in ON_A_WIRE.items() if key in circuit.inputs]
    return when("circuit", *circuits)


def _turns(label: str, help: str, only: When | None = None) -> Any:
    usual = (1, 120) if only else (1, 20)
    help += " Turns count from the earthed end. A number is soldered there. Left blank, a clip is moved among the taps."
    return Quantity(
        label, help, PLAIN, 1, MOST_COIL_TURNS, usual=usual, whole=True, only=only, group=_JOINS, blank="not fixed"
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
        menu_labels={"fixed": "Fixed coil"}, notes=CIRCUIT_NOTES,
    ).default("matched")  # fmt: skip
    diode: str = preset(
        "Diode", "The detector, or crystal: it turns the radio wave into sound. Samples of one type differ widely.",
        DIODES,
        first="diode_saturation_current", own={"diode_ideality": 1.05, "diode_capacitance": 0, "diode_breakdown": 100},
    ).default("1N34A")  # fmt: skip
    phones: str = preset(
        "Listen with", "The phones or loudspeaker, or an LED to light. Engineers call it the load.", PHONES,
        first="phones_impedance", own={"phones_sensitivity": 100}, aliases={"Piezo earpiece": "piezo"},
    ).default("piezo")  # fmt: skip
    wiring: str = Choice(
        "Wiring", "Real sets have the phones straight on the diode. Padded, a resistor makes them up to the load.",
        {"direct": "Straight on the diode", "padded": "Padded to the load"}, group="Phones' wiring",
    ).default("padded")  # fmt: skip
    transformer: bool = Flag("Transformer", "A small audio transformer, which suits the phones to the diode.").default(
        False
    )
    transformer_type: str = Choice(
        "Transformer type", "A real transformer has taps and losses, and is wired straight to the diode.",
        {name: entry.label for name, entry in TRANSFORMERS.items()}, only=when("transformer", True),
        menu_labels={name: entry.menu_label for name, entry in TRANSFORMERS.items() if entry.menu_label},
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
        "Bypass capacitor", "It takes the radio wave away, and leaves the sound. Padded phones have an ideal one.",
        CAPACITANCE, 0, 1e-6, usual=(0, 1e-8), group="Phones' wiring",
    ).default(1e-9)  # fmt: skip
    loading: float = Quantity(
        "Coupling", "100 % is loudest. Less is quieter, but separates stations better.",
        SHARE, 0.01, 1, usual=(0.02, 1), only=_taking("loading"),
    ).default(1.0)  # fmt: skip
    antenna_turns: int | None = _turns(
        "Antenna turns", "The antenna's tap, its own winding, or the slider's place.", _taking("antenna_turns")
    )
    diode_turns: int | None = _turns("Diode turns", "The diode's tap on the coil.", _taking("diode_turns"))
    gap: float | None = Quantity(
        "Gap", "Between the nearest turns of the two coils. Wider separates stations better. Left blank, two separate "
        "coils are slid apart for each station.",
        SMALL_LENGTH, 1e-4, 2, usual=(2e-3, 0.3), only=_taking("gap"), blank="not fixed", group=_JOINS,
    ).default(None)  # fmt: skip
    loop_circuit: str = Choice(
        "On a loop", "How the diode is joined to a loop or a rod, which is its own coil.", LOOP_CIRCUIT_NAMES,
        group=_JOINS,
    ).default("auto")  # fmt: skip
    loop_turns: int | None = _turns("Loop's turns", "The tap on a loop or rod, or its link winding.")
    capacitor_min: float = Quantity(
        "Capacitor, vanes open", "The least that the tuning capacitor can be turned down to.",
        CAPACITANCE, 1e-13, 1e-7, usual=(2e-12, 1e-10), group="Capacitor",
    ).default(10e-12)  # fmt: skip
    capacitor_max: float = Quantity(
        "Tuning capacitor",
        "The size of the variable capacitor, with its vanes closed. A wire's coupling capacitor is one like it.",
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
        "Tube diameter", "The tube, or former, that you wind the coil on. It sets the number of turns.",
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
        "Sensitivity", "The sound level that one milliwatt gives in the ear, or 1 m from a loudspeaker. You can type a "
        "loudspeaker's as its maker gives it, such as 104 dB/W.",
        SENSITIVITY, 50, 130, usual=(55, 125), group="Your own parts",
    ).default(None)  # fmt: skip
    coupling_capacitance: float | None = Quantity(
        "Coupling C", "Fix the capacitor between a wire and the coil, instead of having it chosen.",
        CAPACITANCE, 1e-13, 1e-5, usual=(5e-12, 1e-9), group="More", blank="automatic",
        only=_taking("coupling_capacitance"),
    ).default(None)  # fmt: skip
    tap: float | None = Quantity(
        "Tap", "Fix the diode's share of the coil's voltage, instead of having it chosen.",
        SHARE, 0.01, 1, usual=(0.05, 1), group="More", blank="automatic", only=_taking("tap"),
    ).default(None)  # fmt: skip
    modulation: float = Quantity(
        "Modulation", "How deeply the programme modulates the carrier, on average.",
        SHARE, 0.01, 1, usual=(0.1, 1), group="More",
    ).default(0.3)  # fmt: skip

    def __post_init__(self) -> None:
        self._wire_to_suit_the_load()
        defaults = self.defaults_for("wiring", self.wiring) | self.defaults_for("coil", self.coil)
        for key, value in defaults.items():
            if getattr(self, key) is None:
                object.__setattr__(self, key, value)
        super().__post_init__()

    def _wire_to_suit_the_load(self) -> None:
        """Only phones are padded, so any other load sheds the padding's usual resistor. An LED takes no transformer."""
        if self.load_kind != "phones" and self.wiring == "padded":
            object.__setattr__(self, "wiring", "direct")
            if self.load == _USUAL_LOAD:
                object.__setattr__(self, "load", None)
        if self.load_kind == "led" and self.transformer is True:
            object.__setattr__(self, "transformer", False)

    @classmethod
    def defaults_for(cls, key: str, value: object) -> dict[str, Any]:
        if key == "wiring":
            return {"load": None if value == "direct" else _USUAL_LOAD}
        if key == "coil":
            return {"stray_capacitance": None if value else USUAL_STRAYS}
        return {}

    @property
    def load_kind(self) -> str:
        """What the detector feeds: "phones", "loudspeaker" or "led"."""
        # This is asked before the inputs are checked.
        entry = PHONES.get(str(self.phones))
        return entry.values.get("kind", "phones") if entry else "phones"

    @property
    def is_untuned(self) -> bool:
        """Whether a wire gets the circuit with no coil."""
        return self.circuit == "untuned"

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
        return self.load_kind != "led" and any(getattr(self, key) for key in OWN_PHONES)

    @property
    def has_crystal_earpiece(self) -> bool:
        """Whether the phones are only a capacitance, and so pass no DC."""
        parts = self.phones_parts
        return bool(parts["phones_capacitance"]) and not parts["phones_resistance"]

    @property
    def phones_parts(self) -> dict[str, float | None]:
        """The resistance, inductance and capacitance in force. A named pair is scaled to an impedance that is given."""
        if self.has_own_phones:
            return {key: getattr(self, key) for key in OWN_PHONES}
        parts: dict[str, float | None] = dict.fromkeys(OWN_PHONES)
        if self.load_kind == "led":
            return parts
        if self.is_own("phones"):
            return parts | {"phones_resistance": self.phones_impedance}
        named = PHONES[self.phones].values
        if "capacitance" in named:
            parts["phones_capacitance"] = named["capacitance"]
        else:
            reactance = math.sqrt(named["phones_impedance"] ** 2 - named["resistance"] ** 2)
            parts |= {"phones_resistance": named["resistance"], "phones_inductance": reactance / _OMEGA}
        factor = self.value("phones_impedance") / named["phones_impedance"]
        return _scaled(parts, factor)

    def value(self, key: str) -> Any:
        if key in OWN_PHONES:
            return self.phones_parts[key]
        if key in ("phones_impedance", "phones_sensitivity") and self.load_kind == "led":
            return None
        if key == "phones_impedance" and self.has_own_phones:
            coil = complex(self.phones_resistance or math.inf, _OMEGA * (self.phones_inductance or 0))
            admittance = 1 / coil + 1j * _OMEGA * (self.phones_capacitance or 0)
            return 1 / abs(admittance)
        return super().value(key)

    def is_own(self, name: str) -> bool:
        """A loudspeaker of another impedance is still a loudspeaker."""
        return super().is_own(name) and (name != "phones" or self.load_kind == "phones")

    def is_as_named(self, name: str) -> bool:
        return super().is_as_named(name) and not (name == "phones" and self.has_own_phones)

    def uses(self, path: KeyPath) -> bool:
        first_key = path[0]
        if first_key in _NOT_FOR[self.load_kind]:
            return False
        if self.is_untuned and first_key == "bypass_capacitance":
            return False
        if self.is_untuned and first_key in ("coil", *_OF_THE_COIL) and self.loop_circuit != "series-coil":
            return False
        if path == ("coil", "taps"):
            # The coil's taps are for clips, and a connection that is soldered to a given turn needs none.
            taps = ON_A_WIRE[self.circuit].taps + ON_A_LOOP[self.loop_circuit].taps
            return any(getattr(self, key) is None for key in taps)
        return super().uses(path)

    @property
    def traps(self) -> tuple[float, ...]:
        """The frequencies of the wave traps that are fitted."""
        frequencies = [getattr(self, key) for key in TRAPS]
        return tuple(frequency for frequency in frequencies if frequency)

    def edited(self, path: KeyPath, value: Any) -> Self:
        if path == ("is_wound",):
            coil = TuningCoil() if value else None
            unsoldered = replace(self, antenna_turns=None, diode_turns=None)
            return unsoldered.edited(("coil",), coil)
        if path == ("circuit",) and value != self.circuit:
            return replace(self, circuit=value, antenna_turns=None, diode_turns=None, gap=None)
        if path == ("phones",):
            return self._with_phones(value)
        if path == ("loop_circuit",) and value != self.loop_circuit:
            return replace(self, loop_circuit=value, loop_turns=None)
        key = path[0]
        if key in OWN_PHONES and value is not None:
            return super().edited(path, self.phones_parts | {key: value})
        if path == ("phones_impedance",) and self.has_own_phones:
            factor = value / self.value("phones_impedance") if value else 0
            if not factor:
                return self.without(*OWN_PHONES)
            return super().edited(path, _scaled(self.phones_parts, factor))
        return super().edited(path, value)

    def _with_phones(self, name: Any) -> Self:
        changed = Record.edited(self.without(*OWN_PHONES), ("phones",), name)
        if changed.load_kind == self.load_kind:
            return changed
        if changed.load_kind == "phones":
            return changed._with_a_path_for_dc()
        # The resistor that suited the phones would only rob a loudspeaker or an LED.
        return changed.without("load")

    def wired_as(self, other: "Receiver") -> Self:
        """A copy with the other set's wiring, resistor and transformer."""
        wiring = {key: getattr(other, key) for key in _OUTPUT_WIRING}
        return replace(self, **wiring)._with_a_path_for_dc()

    def _with_a_path_for_dc(self) -> Self:
        """The set, with a resistor added if a crystal earpiece is alone on the diode, where it would distort."""
        is_alone = self.has_crystal_earpiece and self.load is None and not self.transformer
        return replace(self, load=_EARPIECE_RESISTOR) if is_alone else self

    def check(self) -> None:
        if self.capacitor_min > self.capacitor_max:
            least = CAPACITANCE.show(self.capacitor_min)
            most = CAPACITANCE.show(self.capacitor_max)
            raise InputError(f"capacitor_min: {least} is more than capacitor_max, {most}. Swap them, or change one.")
        if self.phones_inductance and not self.phones_resistance:
            raise InputError("phones_inductance: give phones_resistance with it, as a meter reads it.")
        if self.load_kind == "loudspeaker" and (self.phones_sensitivity or 0) > _BEST_LOUDSPEAKER:
            given = f"{self.phones_sensitivity:g}"
            raise InputError(
                f"phones_sensitivity: no loudspeaker gives {given} dB for a milliwatt. "
                f"If that is its maker's figure, for a watt, write {given} dB/W."
            )
        if self.coil is not None:
            self._check_against_coil(self.coil)

    def _check_against_coil(self, coil: TuningCoil) -> None:
        for key in "antenna_turns", "diode_turns":
            turn = getattr(self, key)
            is_a_winding_of_its_own = key == "antenna_turns" and self.matters("gap")
            is_on_the_coil = self.matters(key) and not is_a_winding_of_its_own
            if is_on_the_coil and turn and turn > coil.turns:
                label = self.inputs()[key].label.lower()
                raise InputError(
                    f"{key}: turn {turn} is beyond the coil's {coil.turns} turns. "
                    f"Give 1 to {coil.turns} for the {label}, leave that blank, or wind more."
                )
        if self.gap and self.matters("gap") and self.gap < coil.outer_diameter:
            least = SMALL_LENGTH.show(coil.outer_diameter)
            raise InputError(f"gap: at {SMALL_LENGTH.show(self.gap)} the two windings overlap. Give at least {least}.")


def _scaled(parts: dict[str, float | None], factor: float) -> dict[str, float | None]:
    """The resistance, inductance and capacitance of phones that have `factor` times the impedance."""
    factors = {"phones_resistance": factor, "phones_inductance": factor, "phones_capacitance": 1 / factor}
    return {key: None if value is None else value * factors[key] for key, value in parts.items()}
