"""What the tests' wordings share: their record, and what the parts of the set under test are called."""

from collections.abc import Mapping
from typing import NamedTuple

from ...analysis.check.checkup import Checkup
from ...analysis.check.meter import Span
from ...analysis.signal_path.roles import is_its_own_coil, tapped_winding
from ...design.antennas.antenna import Coil
from ...design.inputs.numbers import figures, si
from ...design.inputs.units import FREQUENCY
from ...design.tuning_coil import TuningCoil
from ..loads import words_for
from ..parts import diode_name
from ..text import one_line

_EARPIECES = ("ceramic", "piezo", "telephone")


class StepWording(NamedTuple):
    """The words of one test. `answers` has a label for every answer that the test may have, in any set."""

    title: str
    how: str
    expect: str
    answers: Mapping[str, str]


def load_name(checkup: Checkup) -> str:
    receiver = checkup.receiver
    if receiver.phones == "amplifier":
        return "amplifier"
    return "earpiece" if receiver.phones in _EARPIECES else words_for(receiver).noun


def diode_text(checkup: Checkup) -> str:
    """The diode's name, with the article that it needs within a sentence."""
    name = diode_name(checkup.receiver)
    return name if checkup.receiver.is_own("diode") else f"the {name}"


def winding_name(checkup: Checkup) -> str:
    """ "coil" for the set's own coil, and "winding" for that of a loop or a rod."""
    return "coil" if checkup.schema.has_coil and not is_its_own_coil(checkup.antenna) else "winding"


def is_litz(checkup: Checkup) -> bool:
    """Whether the winding is of litz wire, whose strands sanding would break."""
    winding = tapped_winding(checkup.receiver, checkup.antenna)
    return isinstance(winding, Coil | TuningCoil) and winding.strands > 1


def station_name(checkup: Checkup) -> str:
    station = checkup.station
    signal = station.design.signal
    if signal.is_invented:
        return "your strongest local station"
    frequency = FREQUENCY.show(signal.frequency, count=4)
    return f"{one_line(station.name)} on {frequency}" if station.name else f"the station on {frequency}"


def ohms_text(span: Span) -> str:
    return f"{_as_on_a_meter(span.low)} to {_as_on_a_meter(span.high)} Ω"


def _as_on_a_meter(ohms: float) -> str:
    """To a tenth of an ohm or, from 100 Ω up, to two figures."""
    return f"{ohms:.1f}" if ohms < 100 else figures(ohms, 2)


def volts_text(volts: float) -> str:
    return si(volts, "V", 2)
