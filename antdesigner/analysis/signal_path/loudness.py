"""From what reaches the load to a level, and a word for it. Each kind of load has a scale of its own."""

from typing import Any, NamedTuple

from ...design.receiver import Receiver
from ...physics.constants import Array, Numbers, decibels
from .phones import phones_share

# Our own choice, in dB: speech can just be followed in phones from here.
AUDIBLE = 20.0
UNCERTAINTY = 10.0
# NIOSH's recommended exposure limit, in dB(A) for eight hours. Each 3 dB more halves the time.
HARMFUL = 85.0
# 0 dB, through the square centimetre of an ear.
THRESHOLD_POWER = 1e-16
# An LED's level is its current in decibels over this, which puts the first glow at the level of the first sound.
_LED_ZERO = 1e-8


class Scale(NamedTuple):
    """`steps` has each word with the least level that earns it, rising. Under the first, the word is `nothing`."""

    kind: str
    nothing: str
    steps: tuple[tuple[float, str], ...]
    is_sound: bool = True

    @property
    def threshold(self) -> float:
        """The least level that is heard, or seen."""
        least, _ = self.steps[0]
        return least

    def word(self, level: float) -> str:
        for least, word in reversed(self.steps):
            if level >= least:
                return word
        return self.nothing

    def could_be_reached(self, level: Array, more_field_db: Array) -> Array:
        """Whether a station at that level might be heard, or seen, in a field that much stronger."""
        # A weak signal gains two decibels in the ear for each in the air. A dark LED's current has no such bound.
        return (level + 2 * more_field_db >= self.threshold) | (not self.is_sound)


# All the steps are our own estimates.
SCALES = {
    "phones": Scale("phones", "inaudible", ((AUDIBLE, "faint"), (45.0, "comfortable"), (70.0, "loud"))),
    # At 1 m. It must rise above a quiet room's own 30 dB, which phones shut out. People talk at about 60 dB.
    "loudspeaker": Scale(
        "loudspeaker", "inaudible", ((30.0, "whisper"), (40.0, "quiet"), (55.0, "comfortable"), (70.0, "loud"))
    ),
    # 1 µA, 50 µA and 1 mA.
    "led": Scale("led", "dark", ((20.0, "glow"), (37.0, "dim"), (50.0, "bright")), is_sound=False),
}


def scale_of(receiver: Receiver | None) -> Scale:
    """Where a design has no set, a typical one with phones stands in."""
    return SCALES[receiver.load_kind if receiver else "phones"]


def level_of(receiver: Receiver, wanted: Numbers) -> Array:
    """The level on the receiver's scale. `wanted` is a reception's: the audio power, or an LED's current."""
    if scale_of(receiver).is_sound:
        return sound_level(receiver, wanted)
    return decibels(wanted / _LED_ZERO)


def led_current(level: Any) -> Any:
    """The current that an LED's level stands for."""
    return _LED_ZERO * 10 ** (level / 10)


def sound_level(receiver: Receiver, audio_power: Numbers) -> Array:
    """The level in the ear, or 1 m from a loudspeaker: the sensitivity, which is for 1 mW, + 10·log₁₀(P/1 mW)."""
    milliwatts = audio_power * phones_share(receiver) / 1e-3
    return receiver.value("phones_sensitivity") + decibels(milliwatts)


def could_harm(receiver: Receiver, level: float) -> bool:
    """Whether that level could harm the listener's ears. An LED, or an amplifier's input, never does."""
    return scale_of(receiver).is_sound and receiver.phones != "amplifier" and level >= HARMFUL
