"""What the diode works into, at DC and for a 1 kHz tone."""

import math
from typing import Any, NamedTuple

TONE = 1000.0
_TONE_OMEGA = 2 * math.pi * TONE
# Stands for an open circuit. The diode's own leakage is then the way back for DC.
OPEN = 1e8


class Phones(NamedTuple):
    """A resistance and an inductance in series, with a capacitance across them."""

    resistance: float = OPEN
    inductance: float = 0.0
    capacitance: float = 0.0

    @property
    def impedance(self) -> complex:
        """The impedance for the tone."""
        in_series = complex(self.resistance, _TONE_OMEGA * self.inductance)
        return 1 / (1 / in_series + 1j * _TONE_OMEGA * self.capacitance)

    def admittance(self, frequency: Any) -> Any:
        """1/(R + jωL) + jωC"""
        omega = 2 * math.pi * frequency
        return 1 / (self.resistance + 1j * omega * self.inductance) + 1j * omega * self.capacitance


class Led(NamedTuple):
    """SPICE's diode: V = nVt·ln(1 + I/I_s) + I·R. One that no capacitor bypasses has the carrier across it too."""

    saturation_current: float
    ideality: float
    resistance: float
    is_bypassed: bool = True


class Tap(NamedTuple):
    """A transformer's tap: its nominal impedance, and the resistance and inductance of the winding up to it."""

    ohms: float
    resistance: float
    inductance: float


class Output(NamedTuple):
    """All that lies behind the diode, as the diode sees it."""

    # The plain resistance across the output.
    dc: float
    # The impedance for the tone.
    audio: complex
    # The share of the audio voltage that reaches the phones.
    transfer: float
    # The size of the phones' own impedance.
    phones: float
    # The nominal ohms of a transformer's taps, or 0 with no transformer.
    diode_tap: float = 0.0
    phones_tap: float = 0.0
    # It draws its current beside that of `dc`.
    led: Led | None = None

    @property
    def is_resistive(self) -> bool:
        """Whether it is the same at audio as at DC, and so follows the envelope at any depth."""
        return self.audio == self.dc


def resistive(load: float) -> Output:
    """One resistance at DC and at audio, all of whose power is counted."""
    return Output(dc=load, audio=load, transfer=1.0, phones=load)


def lighting(led: Led, resistor: float | None) -> Output:
    """An LED, with any resistor across it. None of the audio is heard."""
    return resistive(resistor or OPEN)._replace(transfer=0.0, led=led)


def wired(phones: Phones, resistor: float | None, bypass: float, taps: tuple[Tap, Tap] | None = None) -> Output:
    """The phones on the diode, or on a transformer's second tap while the diode is on its first.

    The `resistor`, if there is one, and the `bypass` capacitor lie across the diode's side.
    """
    if taps:
        diode_tap, phones_tap = taps
        bare = _through_a_transformer(phones, diode_tap, phones_tap)
    else:
        bare = Output(dc=phones.resistance, audio=phones.impedance, transfer=1.0, phones=abs(phones.impedance))
    resistor_conductance = 1 / resistor if resistor else 0.0
    return bare._replace(
        dc=1 / (1 / bare.dc + resistor_conductance),
        audio=1 / (1 / bare.audio + resistor_conductance + 1j * _TONE_OMEGA * bypass),
    )


def _through_a_transformer(phones: Phones, diode_tap: Tap, phones_tap: Tap) -> Output:
    """A transformer is its windings' resistances R₁ and R₂, the first one's inductance L₁, and an ideal ratio n.

    The core has Z_core = n²(R₂ + Z) in parallel with jωL₁, for phones of impedance Z, and the diode sees R₁ + Z_core.
    The voltage is divided by R₁, stepped down by n, and divided again by R₂.
    """
    ratio = math.sqrt(diode_tap.ohms / phones_tap.ohms)
    secondary = phones_tap.resistance + phones.impedance
    magnetising = 1j * _TONE_OMEGA * diode_tap.inductance
    core = 1 / (1 / (ratio**2 * secondary) + 1 / magnetising)
    primary = diode_tap.resistance + core
    return Output(
        dc=diode_tap.resistance,
        audio=primary,
        transfer=abs(core / primary * phones.impedance / secondary) / ratio,
        phones=abs(phones.impedance),
        diode_tap=diode_tap.ohms,
        phones_tap=phones_tap.ohms,
    )
