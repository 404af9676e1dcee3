"""The impedance at port 1 of a Touchstone file, version 1 or 2."""

import cmath
import math
import re
import statistics
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...design.errors import InputError, quoted
from ...design.inputs.rows import Measurement
from .sweep import MeasuredSweep, Skip, check_count, check_skipped, sweep_of

_UNITS = {"hz": 1.0, "khz": 1e3, "mhz": 1e6, "ghz": 1e9}
_NOISE_COLUMNS = 5
_USUAL_REFERENCE = 50.0


@dataclass
class _Options:
    """The defaults are the specification's."""

    ports: int | None
    unit: float = 1e9
    parameter: str = "s"
    form: str = "ma"
    references: list[float] = field(default_factory=lambda: [_USUAL_REFERENCE])
    version_2: bool = False
    triangular: bool = False

    @property
    def columns(self) -> int:
        """How many numbers a record has: its frequency, and a pair for each element of the matrix."""
        if self.ports == 1:
            return 3
        return 7 if self.triangular else 9


class _Record(NamedTuple):
    """One frequency, in the file's unit. `line` is where it ends, and `pairs` has two numbers to each element."""

    line: int
    frequency: float
    pairs: list[float]

    @property
    def first_pair(self) -> list[float]:
        """The element of port 1, such as S11."""
        return self.pairs[:2]


def is_touchstone(text: str) -> bool:
    """Whether the text has Touchstone's option line, or its version keyword."""
    option = r"(?:[kmg]?hz|[syzgh]|ri|ma|db|r?[ \t]*[\d.,e+]++|r|ohms?)"
    return bool(re.search(rf"(?im)^[ \t]*+(\[version\]|#[ \t]*+(?:{option}\b[ \t]*+)++(?:!.*)?$)", text[:200_000]))


def parse_touchstone(text: str, extension: str) -> MeasuredSweep:
    named = re.fullmatch(r"\.[szy](?P<ports>\d+)p", extension.lower())
    options = _Options(ports=int(named["ports"]) if named else None)
    skipped: list[Skip] = []
    records: list[_Record] = []
    for record in _records(text, options, skipped):
        check_count(len(records) + 1)
        used = record.first_pair if options.parameter == "s" else record.pairs
        if not all(map(math.isfinite, [record.frequency, *used])):
            skipped.append(Skip(record.line, "it is not a finite number"))
        elif record.frequency <= 0:
            skipped.append(Skip(record.line, "its frequency is not above zero"))
        else:
            records.append(record)

    points = []
    has_dropouts = _has_dropouts(records, options)
    for record in records:
        if has_dropouts and not any(record.first_pair):
            skipped.append(Skip(record.line, "it is all zeros, as when an analyser misses a point"))
            continue
        impedance = _impedance(record, options)
        if cmath.isfinite(impedance):
            points.append(Measurement(record.frequency * options.unit, impedance.real, impedance.imag))
        else:
            skipped.append(Skip(record.line, "it is an open circuit"))
    return sweep_of(points, skipped)


def _has_dropouts(records: list[_Record], options: _Options) -> bool:
    """Whether zeros are missed points. A zero can be a true reading (a perfect match), but not among large ones."""
    sizes = [abs(_complex(record.first_pair, options.form)) for record in records]
    zeros = sum(not any(record.first_pair) for record in records)
    return len(records) >= 5 and statistics.median(sizes) > 0.5 and zeros < len(records) / 2


def _records(text: str, options: _Options, skipped: list[Skip]) -> Iterator[_Record]:
    """Each frequency's numbers. On the way, keywords change `options`, and lines of no use are added to `skipped`."""
    section = "data"
    has_seen_options = False
    pending: list[float] = []
    pending_line = 0

    def skip_pending() -> None:
        is_noise = not options.version_2 and options.ports == 2 and len(pending) == _NOISE_COLUMNS
        if pending and not is_noise:
            skipped.append(Skip(pending_line, f"it has {len(pending)} numbers instead of {options.columns}"))
        pending.clear()

    for number, raw in enumerate(text.split("\n"), 1):
        check_skipped(len(skipped))
        before_comment, _, _ = raw.partition("!")
        line = before_comment.strip().lower()
        if keyword := re.fullmatch(r"\[(?P<name>.*?)\](?P<rest>.*)", line):
            name = re.sub("[ _]+", " ", keyword["name"].strip())
            line = keyword["rest"].strip()
            section = _read_keyword(name, line, options, section)
            if section != "reference":
                continue
        if not line or section == "other":
            continue
        if line.startswith("#"):
            if not has_seen_options:
                _read_options(line, number, options)
            has_seen_options = True
            continue
        values = _numbers(line)
        if values is None:
            skipped.append(Skip(number, f"{quoted(raw.strip())} is not a row of numbers"))
        elif section == "reference":
            options.references += [_resistance(value, number) for value in values]
        else:
            _settle_ports(options, len(values))
            # Only version 2 lets a record run over several lines.
            if not options.version_2 or len(pending) + len(values) > options.columns:
                skip_pending()
            pending += values
            pending_line = number
            if len(pending) == options.columns:
                frequency, *pairs = pending
                yield _Record(number, frequency, pairs)
                pending.clear()
    skip_pending()


def _settle_ports(options: _Options, numbers_in_row: int) -> None:
    """Where nothing has said how many ports there are, the first row of numbers tells."""
    if not options.ports:
        options.ports = 1 if numbers_in_row <= 3 else 2
    if options.ports > 2:
        raise InputError(f"it has {options.ports} ports. Save the antenna's sweep with one port, or two.")


def _read_keyword(name: str, value: str, options: _Options, section: str) -> str:
    """Apply a keyword to `options`. Returns the section that the next lines are in: "data", "reference" or "other"."""
    if name == "version":
        options.version_2 = True
    elif name == "number of ports":
        if not re.fullmatch(r"[1-9]\d{0,3}", value):
            raise InputError(f"[Number of Ports] is {quoted(value)}. It should be 1 or 2.")
        options.ports = int(value)
    elif name == "matrix format":
        options.triangular = value != "full"
    elif name == "mixed-mode order":
        raise InputError("it holds mixed-mode data. Save the antenna's sweep with one port.")
    elif name == "reference":
        options.references = []
        return "reference"
    if name in ("begin information", "noise data", "end"):
        return "other"
    if section == "other" and name not in ("end information", "network data"):
        return "other"
    return "data"


def _read_options(line: str, number: int, options: _Options) -> None:
    """Apply the option line, whose `number` is for messages, to `options`."""
    spaced = re.sub(r"\br(?=\d)", "r ", line.removeprefix("#"))
    words = iter(spaced.split())
    for word in words:
        if word in _UNITS:
            options.unit = _UNITS[word]
        elif word in ("s", "y", "z"):
            options.parameter = word
        elif word in ("ri", "ma", "db"):
            options.form = word
        elif word == "r":
            given = _numbers(next(words, "50"))
            ohms = given[0] if given else 0
            options.references = [_resistance(ohms, number)]
        elif word not in ("ohm", "ohms") and _numbers(word) is None:
            raise InputError(
                f"line {number}: the option {quoted(word.upper())} is not supported. "
                "Use a line such as # Hz S RI R 50, with S, Y or Z data."
            )


def _resistance(value: float, line: int) -> float:
    if not 0 < value < 1e9:
        raise InputError(f"line {line}: the reference resistance must be a number above zero, usually 50.")
    return value


def _numbers(line: str) -> list[float] | None:
    """The numbers on a line, or None if it has anything else."""
    words = [word.rstrip(",") for word in line.replace(";", " ").replace("−", "-").split()]
    is_parted_by_commas = len(words) == 1 and words[0].count(",") > 1
    if is_parted_by_commas:
        words = words[0].split(",")
    try:
        # Windows programs write a NaN as 1.#QNAN or -1.#IND.
        return [math.nan if "nan" in word or "#" in word else float(word.replace(",", ".")) for word in words if word]
    except ValueError:
        return None


def _complex(pair: list[float], form: str) -> complex:
    """A pair is real and imaginary ("ri"), or else a magnitude ("ma") or decibels ("db") with an angle in degrees."""
    first, second = pair
    if form == "ri":
        return complex(first, second)
    magnitude = 10 ** min(first / 20, 100) if form == "db" else first
    return cmath.rect(magnitude, math.radians(second))


def _impedance(record: _Record, options: _Options) -> complex:
    """The impedance at port 1, with any port 2 ending in its reference resistance R₂.

    From S it is R₁(1 + S₁₁)/(1 − S₁₁). From Z it is Z₁₁ − Z₁₂Z₂₁/(Z₂₂ + R₂), and Y gives the admittance likewise.
    """
    references = options.references or [_USUAL_REFERENCE]
    first_reference = references[0]
    last_reference = references[-1]
    with np.errstate(all="ignore"):
        if options.parameter == "s":
            reflection = np.complex128(_complex(record.first_pair, options.form))
            return complex(first_reference * (1 + reflection) / (1 - reflection))
        if options.parameter == "z":
            return complex(_seen_at_port_1(record, options, first_reference, termination=last_reference))
        return complex(1 / _seen_at_port_1(record, options, 1 / first_reference, termination=1 / last_reference))


def _seen_at_port_1(record: _Record, options: _Options, reference: float, termination: float) -> np.complex128:
    """An impedance from a Z matrix, or an admittance from a Y matrix. Version 1 stores either over its `reference`."""
    scale = 1.0 if options.version_2 else reference
    pairs = zip(record.pairs[::2], record.pairs[1::2], strict=True)
    matrix = scale * np.array([_complex([first, second], options.form) for first, second in pairs])
    at_port_1, *others = matrix
    if not others:
        return at_port_1
    # A triangular matrix has one element for both ways between the ports.
    *between_ports, at_port_2 = others
    return at_port_1 - between_ports[0] * between_ports[-1] / (at_port_2 + termination)
