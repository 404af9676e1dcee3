"""The set with other parts: the right one in place of a wrong one, and better ones. Each list has alternatives."""

from collections.abc import Iterator
from dataclasses import replace

from ...design.antennas.antenna import Antenna
from ...design.errors import InputError
from ...design.inputs.catalogue import DIODES
from ...design.receiver import Receiver
from ..antennas.materials import FAIR_LOSS_TANGENT, LITZ_STRAND_DIAMETER, LITZ_STRANDS
from ..bands import MIDDLE_OF_THE_BAND
from ..compare.resistors import resistor_against_distortion
from ..signal_path.coil import coil_at
from ..signal_path.loudness import scale_of
from ..signal_path.phones import USUAL_BYPASS, bypass_of, loads_to_try, with_transformer
from ..signal_path.rewinding import with_coil_of
from ..signal_path.roles import schema_on

# Our own bounds on what was put in by mistake. A diode that leaks less than this needs a silicon diode's voltage.
LARGEST_BYPASS = 10e-9
_SMALLEST_RESISTOR = 2e3
_LEAST_LEAKAGE = 1e-9
_LOUDSPEAKER_TAPS = (40e3, 20e3, 10e3, 5e3)
# The good parts that are offered, each to a set whose own is under the fair figure.
_GOOD_CAPACITOR_Q = 1000
_FAIR_CAPACITOR_Q = 800
_GOOD_COIL_Q = 500
_FAIR_COIL_Q = 400


def right_parts(receiver: Receiver) -> Iterator[list[Receiver]]:
    """For each part that looks like a mistake, the sets that would put it right."""
    if receiver.is_padded:
        yield wired_direct(receiver)
    elif bypass_of(receiver) > LARGEST_BYPASS and scale_of(receiver).is_sound:
        yield [replace(receiver, bypass_capacitance=USUAL_BYPASS)]
    if receiver.load_kind == "loudspeaker" and not receiver.transformer:
        yield _with_each_transformer(receiver)
    if is_shorted_by_its_resistor(receiver):
        yield _with_each_load(receiver)
    if _has_a_silicon_diode(receiver):
        yield _with_each_diode(receiver, "germanium")


def without_distortion(receiver: Receiver) -> list[Receiver]:
    """The set with the resistor that the warning names, if there is one."""
    ohms = resistor_against_distortion(receiver)
    return [replace(receiver, load=ohms)] if ohms else []


def with_magnetic_phones(receiver: Receiver) -> list[Receiver]:
    """Their winding is a choke to the carrier, so they can lie across the diode of a set with no coil."""
    return [receiver.edited(("phones",), "magnetic")]


def better_parts(receiver: Receiver, antenna: Antenna, distorts: bool) -> Iterator[list[Receiver]]:
    """For each part that could be better, the sets that have a better one."""
    schema = schema_on(receiver, antenna)
    yield _with_each_diode(receiver, "Schottky")
    if not _has_a_silicon_diode(receiver):
        yield _with_each_diode(receiver, "germanium")
    # A set that distorts is offered the resistor that cures it, and no other.
    if not (distorts or is_shorted_by_its_resistor(receiver)):
        yield _with_each_load(receiver)
    # Whoever has chosen a loudspeaker or an LED gains nothing from phones.
    if receiver.load_kind == "phones":
        yield from _better_phones(receiver)
    if schema.has_coil:
        yield from _better_coils(receiver)
    if schema.capacitors and receiver.capacitor_q < _FAIR_CAPACITOR_Q:
        yield [replace(receiver, capacitor_q=_GOOD_CAPACITOR_Q)]


def _better_phones(receiver: Receiver) -> Iterator[list[Receiver]]:
    if not receiver.transformer:
        yield [with_transformer(receiver)]
    if receiver.phones not in ("sound-powered", "amplifier"):
        yield [with_transformer(receiver.edited(("phones",), "sound-powered"))]


def _with_each_transformer(receiver: Receiver) -> list[Receiver]:
    """A few ohms all but short the diode, so a loudspeaker needs one. A strong station suits a lower tap."""
    highest = with_transformer(receiver)
    return [replace(highest, transformer_tap=ohms) for ohms in _LOUDSPEAKER_TAPS]


def wired_direct(receiver: Receiver) -> list[Receiver]:
    """The set with its phones straight on the diode and a bypass that passes speech, once for each resistor."""
    is_too_large = receiver.bypass_capacitance > LARGEST_BYPASS
    bypass = USUAL_BYPASS if is_too_large else receiver.bypass_capacitance
    return _with_each_load(replace(receiver, wiring="direct", bypass_capacitance=bypass))


def is_shorted_by_its_resistor(receiver: Receiver) -> bool:
    return not receiver.is_padded and receiver.load is not None and receiver.load < _SMALLEST_RESISTOR


def _has_a_silicon_diode(receiver: Receiver) -> bool:
    if receiver.is_own("diode"):
        return receiver.value("diode_saturation_current") < _LEAST_LEAKAGE
    return "silicon" in DIODES[receiver.diode].label


def _with_each_load(receiver: Receiver) -> list[Receiver]:
    if receiver.load_kind != "phones":
        # A resistor only takes from what a loudspeaker or an LED gets.
        return [receiver.without("load")]
    # A crystal earpiece passes no DC, so it keeps a resistor even where it would be louder without.
    loads = [load for load in loads_to_try(receiver) if load or not receiver.has_crystal_earpiece]
    return [replace(receiver, load=load) for load in loads]


def _with_each_diode(receiver: Receiver, family: str) -> list[Receiver]:
    names = [name for name, entry in DIODES.items() if family in entry.label and "caveat" not in entry.values]
    return [receiver.edited(("diode",), name) for name in names]


def _better_coils(receiver: Receiver) -> Iterator[list[Receiver]]:
    coil = receiver.coil
    if coil is None:
        if receiver.coil_q < _FAIR_COIL_Q:
            yield [replace(receiver, coil_q=_GOOD_COIL_Q)]
        return
    if coil.q:
        # A Q that was measured does not say where the loss is.
        return
    if coil.strands < LITZ_STRANDS and (in_litz := _in_litz(receiver)):
        yield [in_litz]
    if coil.value("loss_tangent") > FAIR_LOSS_TANGENT and not coil.rod_length:
        yield [receiver.edited(("coil", "former"), "polypropylene")]


def _in_litz(receiver: Receiver) -> Receiver | None:
    """The set with its coil rewound in litz to the same inductance, or None if that does not fit the tube."""
    assert receiver.coil is not None
    try:
        litz = replace(receiver.coil, strands=LITZ_STRANDS, strand_diameter=LITZ_STRAND_DIAMETER, pitch=None)
        inductance = coil_at(receiver, MIDDLE_OF_THE_BAND).inductance[0]
        rewound = with_coil_of(replace(receiver, coil=litz), inductance, MIDDLE_OF_THE_BAND)
    except InputError:
        return None
    # Where litz does not fit, the rewinding falls back on solid wire.
    is_still_litz = rewound.coil is not None and rewound.coil.strands > 1
    return rewound if is_still_litz else None
