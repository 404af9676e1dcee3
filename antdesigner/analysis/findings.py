"""What a calculation has to remark on, as data. `report.warnings` has the words."""

from collections.abc import Collection, Iterable
from enum import Enum, auto
from typing import Any, NamedTuple


class Concern(Enum):
    """The comments name the numbers that come with each."""

    # The textbook's conditions
    SKIN_TOO_DEEP = auto()  # the skin depth
    COMPOSITE_WIRE = auto()
    NOT_VERTICAL = auto()
    NOT_ONE_ROD = auto()
    WIRE_NOT_SHORT = auto()  # a quarter wavelength
    STRAYS_IGNORED = auto()
    NOT_IDEALLY_HUNG = auto()
    NOT_SQUARE_BOX = auto()
    LOOP_NOT_SMALL = auto()  # a quarter wavelength
    TURNS_CLOSE = auto()
    NO_TEXTBOOK_FERRITE = auto()
    # Wires
    STEEL_VARIES = auto()
    TOO_MANY_WAVELENGTHS = auto()  # the most that we solve
    NEAR_HALF_WAVE = auto()
    NEAR_GROUND = auto()
    CONDUCTOR_CUT_OFF = auto()  # the length that is counted
    LONG_ROW_OF_RODS = auto()
    SCREENING_GUESSED = auto()  # in dB
    RETURN_GUESSED = auto()  # the set's capacitance to earth
    RADIALS_ON_GRASS = auto()
    # Coils
    ABOVE_SELF_RESONANCE = auto()  # the self-resonance
    NEAR_SELF_RESONANCE = auto()  # the same
    TURNS_TOUCH = auto()
    FERRITE_PAST_ITS_FREQUENCY = auto()
    ROD_COIL_TOO_LONG = auto()
    ROD_COIL_STUBBY = auto()
    # The path and the set
    STATION_TOO_NEAR = auto()
    IMPLAUSIBLE_FIELD = auto()
    SHORT_WAVE_SKY = auto()
    EQUATORIAL_SKY = auto()
    FADING = auto()
    CANNOT_TUNE = auto()  # the `Tuning`, from which the remedies are worked out
    CAPACITOR_IGNORED = auto()  # the `Tuning`
    POWER_OUT_OF_REACH = auto()  # the antenna's capacitance, and the share of its power that a usual set takes
    TOO_LOUD = auto()  # the level, and the design with only that antenna and that signal
    DOUBTFUL_DIODE = auto()  # its name in the catalogue
    DIODE_BREAKS_DOWN = auto()  # the receiver
    DIODE_CURRENT_HIGH = auto()
    TAP_BEYOND_COIL = auto()  # the tap, and the turns that there are
    COIL_NEAR_SELF_RESONANCE = auto()  # the self-resonance, and the `Tuning`
    DISTORTS = auto()  # the receiver
    NO_BYPASS = auto()  # the receiver
    HARMONICS_NOT_SHORTED = auto()  # the receiver
    BYPASS_TOO_LARGE = auto()  # its capacitance, and what it costs in dB against the usual one
    CONTACT_ON_ANY_TURN = auto()  # the keys that are blank, and the taps that would do if it has none
    WOUND_AFRESH = auto()  # the keys that are blank
    # Why a set covers only part of the band
    CAPACITOR_TOO_NARROW = auto()  # the band
    NO_KNOB = auto()
    SLIDER_RUNS_OUT = auto()  # the band
    NO_WHOLE_TURNS = auto()  # the band
    TOO_MUCH_FIXED_CAPACITANCE = auto()  # the band, what is allowed, what there is
    # Fits
    UNEXPLAINED_DATA = auto()
    RESISTANCE_MISSES = auto()  # the measured one and ours, at the frequency
    REACTANCE_MISSES = auto()  # the same
    RESISTANCE_UNSEEN = auto()  # from and to which frequency
    NEGATIVE_RESISTANCE = auto()


class Finding(NamedTuple):
    concern: Concern
    numbers: tuple[Any, ...] = ()


def finding(concern: Concern, *numbers: Any) -> Finding:
    return Finding(concern, numbers)


TEXTBOOK_CONDITIONS = frozenset(
    {
        Concern.SKIN_TOO_DEEP,
        Concern.COMPOSITE_WIRE,
        Concern.NOT_VERTICAL,
        Concern.NOT_ONE_ROD,
        Concern.WIRE_NOT_SHORT,
        Concern.STRAYS_IGNORED,
        Concern.NOT_IDEALLY_HUNG,
        Concern.NOT_SQUARE_BOX,
        Concern.LOOP_NOT_SMALL,
        Concern.TURNS_CLOSE,
    }
)
# The figures do not hold, so no gain on them can be promised.
OUT_OF_RANGE = TEXTBOOK_CONDITIONS | {
    Concern.TOO_MANY_WAVELENGTHS,
    Concern.ABOVE_SELF_RESONANCE,
    Concern.FERRITE_PAST_ITS_FREQUENCY,
    Concern.ROD_COIL_TOO_LONG,
    Concern.DIODE_BREAKS_DOWN,
}
# At the edge of the model's range.
ROUGH = frozenset(
    {
        Concern.NEAR_HALF_WAVE,
        Concern.NEAR_GROUND,
        Concern.LONG_ROW_OF_RODS,
        Concern.NEAR_SELF_RESONANCE,
        Concern.ROD_COIL_STUBBY,
        Concern.STATION_TOO_NEAR,
        Concern.EQUATORIAL_SKY,
        Concern.DIODE_CURRENT_HIGH,
        Concern.COIL_NEAR_SELF_RESONANCE,
        Concern.NO_BYPASS,
        Concern.HARMONICS_NOT_SHORTED,
    }
)

# The set as it is given cannot be built.
NOT_BUILT = frozenset({Concern.CONTACT_ON_ANY_TURN, Concern.WOUND_AFRESH})
# A part that is not what the user takes it for, which comes before any improvement.
WRONG_PARTS = frozenset({Concern.BYPASS_TOO_LARGE, Concern.CAPACITOR_IGNORED})
# These hold for every antenna alike.
ON_THE_PATH = frozenset(
    {
        Concern.STATION_TOO_NEAR,
        Concern.IMPLAUSIBLE_FIELD,
        Concern.SHORT_WAVE_SKY,
        Concern.EQUATORIAL_SKY,
        Concern.FADING,
    }
)


def any_of(concerns: Collection[Concern], findings: Iterable[Finding]) -> bool:
    return any(each.concern in concerns for each in findings)
