"""What the diode works into, at DC and for a 1 kHz tone."""

import math
from typing import Any, NamedTuple

TONE = 1000.0
_OMEGA = 2 * math.pi * TONE
# Stands for an open circuit. The diode's own leakage is then the way back for DC.
OPEN = 1e8


class Phones(NamedTuple):
    """A resistance and an inductance in series, with a capacitance across them."""

    resistance: float = OPEN
    inductance: float = 0.0
    capacitance: float = 0.0

    @property
    def impedance(self) -> complex:
        return 1 / (1 / complex(self.resistance, _OMEGA * self.inductance) + 1j * _OMEGA * self.capacitance)

    def admittance(self, frequency: Any) -> Any:
        omega = 2 * math.pi * frequency
        return 1 / (self.resistance + 1j * omega * self.inductance) + 1j * omega * self.capacitance


class Led(NamedTuple):
    """SPICE's diode: V = nVt·ln(1 + I/I_s) + I·R. One that no capacitor bypasses has the carrier across it too."""

    saturation_current: float
    ideality: float
    resistance: float
    is_bypassed: bool = True


class Tap(NamedTuple):
    """Of a transformer: its nominal impedance, and the resistance and inductance of the winding up to it."""

    ohms: float
    resistance: float
    inductance: float


class Output(NamedTuple):
    """`audio` is the impedance at the diode. `transfer` is the share of its voltage on the phones, of `phones` ohms.

    The taps are nominal ohms, and 0 with no transformer. `dc` is the plain resistance across the output, and an `led`
    draws its current beside that.
    """

    dc: float
    audio: complex
    transfer: float
    phones: float
    diode_tap: float = 0.0
    phones_tap: float = 0.0
    led: Led | None = None

    @property
    def is_resistive(self) -> bool:
        """Whether it is the same at audio as at DC, and so follows the envelope at any depth."""
        return self.audio == self.dc


def resistive(load: float) -> Output:
    """One resistance at DC and at audio, all of whose power is counted."""
    return Output(load, load, 1.0, load)


def lighting(led: Led, resistor: float | None) -> Output:
    """None of the audio is heard."""
    return resistive(resistor or OPEN)._replace(transfer=0.0, led=led)


def wired(phones: Phones, resistor: float | None, bypass: float, taps: tuple[Tap, Tap] | None = None) -> Output:
    """The phones on the diode, or on a transformer's second tap while the diode is on its first.

    A transformer is its windings' resistances, the first one's inductance, and an ideal ratio.
    """
    dc, audio, transfer = phones.resistance, phones.impedance, 1.0
    if taps:
        first, second = taps
        ratio, secondary = math.sqrt(first.ohms / second.ohms), second.resistance + phones.impedance
        core = 1 / (1 / (ratio**2 * secondary) + 1 / (1j * _OMEGA * first.inductance))
        dc, audio = first.resistance, first.resistance + core
        transfer = abs(core / audio * phones.impedance / secondary) / ratio
    across = 1 / resistor if resistor else 0.0
    nominal = (taps[0].ohms, taps[1].ohms) if taps else (0.0, 0.0)
    return Output(
        1 / (1 / dc + across),
        1 / (1 / audio + across + 1j * _OMEGA * bypass),
        transfer,
        abs(phones.impedance),
        *nominal,
    )
