"""The words for each kind of load: phones, a loudspeaker and an LED."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..analysis.compare.result import ReceiverResult, scale_in
from ..analysis.signal_path.loudness import SCALES, UNCERTAINTY, Scale, led_current, scale_of
from ..design.inputs.numbers import figures, si, signed_db
from ..design.receiver import Receiver

SOLAR_PANEL_LEAST_W = 0.1
SOLAR_PANEL = f"{SOLAR_PANEL_LEAST_W} to 2 W"
# An LED's current is not worth a figure under this.
_LEAST_CURRENT = 1e-9
_NEXT_TO_NO_CURRENT = "under 1 nA"
# A smaller gain in an LED's current is not worth a figure either.
_LEAST_LIGHT_GAIN_DB = 0.5


@dataclass(frozen=True, kw_only=True)
class Words:
    """The words for one kind of load. The defaults suit a load that makes a sound.

    For each word of the scale, `outcomes` has the end of the verdict's first sentence, and `headlines` has the
    headline of an antenna's card, with the longest wording first.
    """

    scale: Scale
    noun: str
    outcomes: Mapping[str, str]
    headlines: Mapping[str, tuple[str, ...]]
    heading: str
    help: str
    # Where the power ends up, and the name of the stage that takes it there.
    destination: str
    last_stage: str
    # How to spare the ears: on the design's own station, and on the way past another.
    care: str = ""
    care_in_passing: str = ""
    measure: str = "Loudness"
    at_its_best: str = "loudest"
    more: str = "louder"
    less: str = "quieter"
    as_much: str = "as loud"
    # What a station does that is strong enough, and what the set then does with it.
    is_perceived: str = "is heard"
    perceives: str = "hears"
    misses: str = "hears nothing of"
    perceive: str = "hear"
    perceived: str = "Heard"
    just_perceived: str = "Just audible"
    # After the number of stations that can be had.
    counted: str = "clear"
    no_gain: str = "No audible gain"
    # In a chart's legend, a station that can be had.
    marked: str = "clear"
    # The labels of the tick box that includes the set, and of the command that thins a list.
    follow: str = "Follow the power to my ear"
    remove_the_weak: str = "Remove those I cannot hear"

    def amount(self, level: float) -> str:
        return f"{int(level)} dB"

    def level_text(self, level: float) -> str:
        """As in "faint, 32 dB"."""
        return f"{self.scale.word(level)}, {self.amount(level)}" if level >= 0 else self.scale.nothing

    def more_or_less(self, gain_db: float) -> str:
        return self.more if gain_db > 0 else self.less

    def outcome(self, level: float) -> str:
        """The end of the verdict's first sentence, as in "but sounds faint"."""
        return self.outcomes[self.scale.word(level)]

    def headline(self, level: float) -> tuple[str, ...]:
        """A card's headline, longest wording first. Within our doubt of the threshold, it promises neither way."""
        above = level - self.scale.threshold
        if 0 <= above < UNCERTAINTY:
            return "You may just hear it", "Barely heard"
        if -UNCERTAINTY < above < 0:
            return "Probably too weak to hear", "Probably too weak", "Likely too weak"
        return self.headlines[self.scale.word(level)]

    def clear_outcome(self, level: float) -> str:
        """The end of the verdict's first sentence, for a station that the set is loosened to keep clear."""
        word = self.scale.word(level)
        if word == "whisper":
            word = "faint"
        return f"and sounds clear and {word}"

    def gain_text(self, gain_db: float, level: float, volts: float | None = None) -> str:
        """What a change gains. `level` is the level after it, and `volts` the DC after it, if that is known."""
        return signed_db(gain_db)

    def comparison(self, level: float, other: float) -> str:
        """How a level compares with a lower one. It is in whole decibels, as the table shows the two."""
        gain = int(level) - int(other)
        return f"is {gain} dB {self.more}" if gain else f"is about {self.as_much}"


class _LightWords(Words):
    """A level is shown as the current that it stands for."""

    def amount(self, level: float) -> str:
        current = led_current(level)
        return si(current, "A", 2, trim=True) if current >= _LEAST_CURRENT else _NEXT_TO_NO_CURRENT

    def level_text(self, level: float) -> str:
        if led_current(level) < _LEAST_CURRENT:
            return self.scale.nothing
        return f"{self.scale.word(level)}, {self.amount(level)}"

    def headline(self, level: float) -> tuple[str, ...]:
        return self.headlines[self.scale.word(level)]

    def gain_text(self, gain_db: float, level: float, volts: float | None = None) -> str:
        """A ratio to the current in a dark LED would be huge, and would mean nothing."""
        if level < self.scale.threshold:
            rise = "more volts" if volts is None else f"up to {si(volts, 'V')}"
            return f"{rise}, still dark" if gain_db > 0 else "dark"
        if level - gain_db < self.scale.threshold:
            return f"lights it, at {self.amount(level)}"
        ratio = 10 ** (gain_db / 10)
        return f"{figures(ratio, 2)}× the current"

    def comparison(self, level: float, other: float) -> str:
        gain_db = level - other
        gain = self.gain_text(gain_db, level)
        if other < self.scale.threshold:
            return gain
        return f"gives {gain}" if gain_db >= _LEAST_LIGHT_GAIN_DB else f"is about {self.as_much}"


_PHONES = Words(
    scale=SCALES["phones"],
    noun="phones",
    outcomes={
        "inaudible": "but is too weak to hear",
        "faint": "but sounds faint",
        "comfortable": "and sounds comfortable",
        "loud": "and sounds loud",
    },
    headlines={
        "inaudible": ("Too weak to hear", "Too weak"),
        "faint": ("You should hear it faintly", "Only faintly"),
        "comfortable": ("You should hear it well", "Heard well"),
        "loud": ("You should hear it loudly", "Heard loudly"),
    },
    heading=f"Loudness, ±{UNCERTAINTY:.0f} dB",
    help="The sound level in your ear. Phones, diodes and ears differ, "
    "so trust the difference between antennas more than the level.",
    destination="In your ear",
    last_stage="Phones",
    care="tune in before you put the phones on",
    care_in_passing="tune past it with the phones off",
)
_LOUDSPEAKER = Words(
    scale=SCALES["loudspeaker"],
    noun="loudspeaker",
    outcomes={
        "inaudible": "but the loudspeaker is too weak to hear",
        "whisper": "but the loudspeaker gives only a whisper in a quiet room",
        "quiet": "and the loudspeaker is as loud as quiet talk",
        "comfortable": "and the loudspeaker is comfortable across a table",
        "loud": "and the loudspeaker is loud",
    },
    headlines={
        "inaudible": ("Too weak for a loudspeaker", "Too weak to hear", "Too weak"),
        "whisper": ("Only a whisper", "A whisper"),
        "quiet": ("As loud as quiet talk", "Like quiet talk"),
        "comfortable": ("Heard across a table", "Heard well"),
        "loud": ("The loudspeaker is loud", "Heard loudly"),
    },
    heading=f"Loudness at 1 m, ±{UNCERTAINTY:.0f} dB",
    help="The sound level 1 m from the loudspeaker. We estimate that it is heard from 30 dB, a quiet room's own noise.",
    destination="At 1 m",
    last_stage="Loudspeaker",
    care="keep well back from the loudspeaker",
    care_in_passing="keep well back from the loudspeaker as you tune past it",
)
_LED = _LightWords(
    scale=SCALES["led"],
    noun="LED",
    outcomes={
        "dark": "but the LED stays dark",
        "glow": "and the LED gives a glow in the dark",
        "dim": "and the LED gives a dim light",
        "bright": "and the LED gives a bright light",
    },
    headlines={
        "dark": ("The LED stays dark", "Stays dark"),
        "glow": ("The LED glows in the dark", "It glows in the dark", "A faint glow"),
        "dim": ("The LED gives a dim light", "A dim light"),
        "bright": ("The LED is bright", "A bright light"),
    },
    heading="Light, estimate",
    help="The current in the LED. We estimate that it glows in the dark from 1 µA, is seen indoors by day from 50 µA, "
    "and is bright from 1 mA. LEDs and eyes differ.",
    destination="In the LED",
    last_stage="LED",
    measure="Light",
    at_its_best="brightest",
    more="brighter",
    less="dimmer",
    as_much="as bright",
    is_perceived="lights the LED",
    perceives="is lit by",
    misses="is not lit by",
    perceive="light",
    perceived="Lit",
    just_perceived="Just glows",
    counted="can light it",
    no_gain="Little or no more current",
    marked="lights it",
    follow="Follow the power to the LED",
    remove_the_weak="Remove those that cannot light the LED",
)
_BY_KIND = {each.scale.kind: each for each in (_PHONES, _LOUDSPEAKER, _LED)}


def words_on(scale: Scale) -> Words:
    """The words for the load that this scale measures."""
    return _BY_KIND[scale.kind]


def words_for(receiver: Receiver | None) -> Words:
    """The words for the load of a design's set."""
    return words_on(scale_of(receiver))


def words_in(tuned: ReceiverResult | None) -> Words:
    """The words for the load of a set's result."""
    return words_on(scale_in(tuned))


def current_text(tuned: ReceiverResult) -> str:
    if tuned.dc_current_a < _LEAST_CURRENT and not scale_in(tuned).is_sound:
        return _NEXT_TO_NO_CURRENT
    return si(tuned.dc_current_a, "A")


def resistor_place(receiver: Receiver) -> str:
    """What the set's resistor lies across. A loudspeaker's few ohms would not notice it."""
    if receiver.load_kind == "loudspeaker" and receiver.transformer:
        return "the diode's side of the transformer"
    return f"the {words_for(receiver).noun}"
