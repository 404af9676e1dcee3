"""Quantities as people write them: "33 ft", "6' 6\"", "18 AWG", "1,5 m", "74 dBuV/m"."""

import math
import re
import statistics
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from .numbers import NUMBER, PREFIXES, Readings, figures, plain, read_number

Conversion = Decimal | Callable[[Decimal], Decimal]

INCH = Decimal("0.0254")
FOOT = Decimal("0.3048")
MILE = Decimal("1609.344")
# British Standard Wire Gauge 0 to 50, in thousandths of an inch.
_SWG = (
    *(324, 300, 276, 252, 232, 212, 192, 176, 160, 144, 128, 116, 104, 92, 80, 72, 64, 56, 48, 40, 36, 32, 28, 24),
    *(22, 20, 18, 16.4, 14.8, 13.6, 12.4, 11.6, 10.8, 10, 9.2, 8.4, 7.6, 6.8, 6, 5.2, 4.8, 4.4, 4, 3.6, 3.2, 2.8),
    *(2.4, 2, 1.6, 1.2, 1),
)
# A unit is shown from one of it upward, except for these.
_SHOWN_FROM = {"ft": 3, "mi": 0.5, "MHz": 2}
# In metres. Thinner wire is shown in millimetres if it is no whole gauge: nobody asks for 0.0394 in wire.
_THINNEST_IN_INCHES = 5e-3
# In imperial units, a wire that is thinner than this gauge is rounded to a gauge.
THICKEST_GAUGE = 5
_FEET_AND_INCHES = r"(?i)(?P<feet>\d+) ?(?:'|ft\.?|feet|foot)[ ,-]*(?P<inches>\d.*)"
_GAUGE_FIRST = r"(?i)^(?P<mark>#|no\.|awg|swg) ?(?P<gauge>\d+) ?(?:awg)?$"


def awg(gauge: float) -> float:
    """The diameter in metres of that American Wire Gauge."""
    return 0.127e-3 * 92 ** ((36 - gauge) / 39)


def nearest_awg(diameter: float) -> int:
    return round(36 - 39 * math.log(diameter / 0.127e-3, 92))


def _gauge(diameter: Callable[[int], Decimal]) -> Conversion:
    """A number that is no gauge converts to a diameter that every input refuses."""
    return lambda number: diameter(int(number)) if number in range(51) else Decimal(-1)


def _decibels_over(reference: str) -> Conversion:
    def field_strength(level: Decimal) -> Decimal:
        bounded = max(min(level, Decimal(999)), Decimal(-999))
        return Decimal(reference) * 10 ** (bounded / 20)

    return field_strength


def _wavelength(scale: Decimal) -> Conversion:
    return lambda length: 299_792_458 / (length * scale) if length else Decimal(0)


def _prefixed(symbols: str, prefixes: str) -> dict[str, Decimal]:
    """Each of the comma-separated symbols, bare and with each one-letter prefix: "Hz", "kM" gives Hz, kHz and MHz."""
    units = {}
    for symbol in symbols.split(","):
        for prefix in ["", *prefixes]:
            units[prefix + symbol] = Decimal(10) ** PREFIXES[prefix]
    return units


def _named(names: str, conversion: Conversion) -> dict[str, Conversion]:
    return dict.fromkeys(names.split(), conversion)


def _converted(numbers: list[Decimal], conversions: list[Conversion]) -> list[Decimal]:
    values = []
    for number in numbers:
        for conversion in conversions:
            values.append(conversion(number) if callable(conversion) else conversion * number)
    return values


@dataclass(frozen=True, eq=False)
class Dimension:
    """A kind of quantity: the units that it is read in, and those that it is shown in, smallest first.

    A `gauged` one is a wire's thickness, which may be given as a gauge.
    """

    units: Mapping[str, Conversion]
    metric: tuple[str, ...] = ("",)
    imperial: tuple[str, ...] = ()
    gauged: bool = False
    _by_case: dict[str, list[Conversion]] = field(default_factory=dict, repr=False)

    def __post_init__(self) -> None:
        for name, conversion in self.units.items():
            self._by_case.setdefault(name.casefold(), []).append(conversion)

    def read(self, text: str, bare_unit: str = "") -> Readings:
        """Every value that the text could mean. A bare number is in `bare_unit`."""
        text = plain(text[:200])
        if self.imperial and (mixed := re.fullmatch(_FEET_AND_INCHES, text)):
            feet = int(mixed["feet"]) * FOOT
            inches = self.read(mixed["inches"], bare_unit="in").likely
            return Readings([feet + rest for rest in inches if rest < FOOT], [])
        text = re.sub(_GAUGE_FIRST, _gauge_last, text)
        # 4k7 becomes 4.7k.
        text = re.sub(r"^(\d+)([kKMnp])(\d+)$", r"\1.\3\2", text)
        parts = re.fullmatch(f"(?P<number>{NUMBER}) ?(?P<unit>.*)", text)
        if not parts:
            return Readings([], [])
        numbers = read_number(parts["number"])
        conversions = self._conversions(parts["unit"] or bare_unit)
        return Readings(_converted(numbers.likely, conversions), _converted(numbers.unlikely, conversions))

    def _conversions(self, unit: str) -> list[Conversion]:
        """The unit's own conversion, or else those of all the units that differ from it only in letter case."""
        unit = re.sub(r"[ .·*-]", "", unit)
        unit = re.sub("(?i)^(db)?u", r"\1µ", unit)
        unit = re.sub("(?i)ohms?|ω", "Ω", unit)
        if unit in self.units:
            return [self.units[unit]]
        return self._by_case.get(unit.casefold(), [])

    def scale(self, unit: str) -> float:
        """The size of a unit in SI units."""
        conversion = self.units[unit] if unit in self.units else self._conversions(unit)[0]
        assert isinstance(conversion, Decimal)
        return float(conversion)

    def unit_for(self, value: float, imperial: bool = False) -> str:
        """The largest unit that the value is large enough to be shown in, or else the smallest unit."""
        units = self.imperial if imperial and self.imperial else self.metric
        for unit in reversed(units):
            least = self.scale(unit) * _SHOWN_FROM.get(unit, 1)
            if abs(value) >= least * (1 - 1e-9):
                return unit
        return units[0]

    def show(self, value: float, imperial: bool = False, count: int = 3) -> str:
        """The value to `count` significant figures, with the unit that suits it."""
        if self.gauged and imperial and value > 0:
            gauge = nearest_awg(value)
            if math.isclose(awg(gauge), value, rel_tol=1e-3):
                return f"{gauge} AWG"
        if self.gauged and value < _THINNEST_IN_INCHES:
            imperial = False
        unit = self.unit_for(value, imperial)
        digits = _digits(value / self.scale(unit), count)
        space = "" if unit in ("", "°") else " "
        return f"{digits}{space}{unit}"

    def spell(self, value: float) -> str:
        """The shortest text that reads back as exactly this value, for a file."""
        spellings = [self._exactly(value)]
        for text in self._in_imperial_units(value):
            read_back = [float(each) for each in self.read(text).likely]
            if read_back == [value]:
                spellings.append(text)
        shortest = min(spellings, key=len)
        return shortest.replace("µ", "u").replace("Ω", "ohm").replace("°", "deg").replace("·", " ")

    def _exactly(self, value: float) -> str:
        """Every digit of the value, in a metric unit."""
        unit = self.unit_for(value)
        number = Decimal(repr(float(value))) / Decimal(repr(self.scale(unit)))
        number = number.normalize()
        notation = "f" if number.adjusted() > -9 else "e"
        return f"{number:{notation}} {unit}"

    def _in_imperial_units(self, value: float) -> list[str]:
        """The value, rounded, in each imperial unit and as a gauge."""
        texts = []
        for unit in self.imperial:
            number = value / self.scale(unit)
            texts.append(f"{number:.6g} {unit}")
        if self.gauged and value > 0:
            texts.append(f"{nearest_awg(value)} AWG")
        return texts


def _digits(number: float, count: int) -> str:
    needs_an_exponent = number and not 1e-6 <= abs(number) < 1e12
    if needs_an_exponent:
        return f"{number:.{count}g}"
    # Whole digits are never rounded away: 1215 kHz stays 1215 kHz.
    whole_digits = len(f"{abs(number):.0f}")
    return figures(number, max(count, whole_digits), trim=True)


def _gauge_last(written: re.Match[str]) -> str:
    """Turn "#18" into "18 awg", and "SWG 22" into "22 swg"."""
    unit = "swg" if written["mark"].lower() == "swg" else "awg"
    return f"{written['gauge']} {unit}"


_ONE = Decimal(1)
_LENGTHS: dict[str, Conversion] = {
    **_prefixed("m", "µmk"),
    **_named("metre metres meter meters", _ONE),
    **_named("kilometre kilometres kilometer kilometers", Decimal(1000)),
    **_named('in inch inches "', INCH),
    **_named("ft foot feet '", FOOT),
    **_named("yd yard yards", 3 * FOOT),
    **_named("mi mile miles", MILE),
    "cm": Decimal("0.01"),
}
_GAUGES: dict[str, Conversion] = {
    **_named("awg gauge ga", _gauge(lambda number: Decimal(awg(number)))),
    "swg": _gauge(lambda number: Decimal(str(_SWG[number])) * INCH / 1000),
    "mm2": lambda area: (4 * max(area, Decimal(0)) / Decimal(math.pi)).sqrt() / 1000,
}

LENGTH = Dimension(_LENGTHS, metric=("mm", "cm", "m"), imperial=("in", "ft"))
SMALL_LENGTH = Dimension(_LENGTHS, metric=("mm", "m"), imperial=("in", "ft"))
DISTANCE = Dimension(_LENGTHS, metric=("m", "km"), imperial=("ft", "mi"))
THICKNESS = Dimension({**_LENGTHS, **_GAUGES}, metric=("mm",), imperial=("in",), gauged=True)
FREQUENCY = Dimension(
    {
        **_prefixed("Hz", "kM"),
        **_named("k kc kc/s AM kilohertz kilocycles", Decimal(1000)),
        **_named("mc mc/s megahertz megacycles", Decimal(10**6)),
        **_named("m metres meters", _wavelength(_ONE)),
        "km": _wavelength(Decimal(1000)),
    },
    ("kHz", "MHz"),
)
FIELD = Dimension(
    {
        **_prefixed("V/m", "µm"),
        **_named("dBµV/m dB(µV/m) dBµ", _decibels_over("1e-6")),
        "dBmV/m": _decibels_over("1e-3"),
    },
    ("µV/m", "mV/m", "V/m"),
)
POWER = Dimension(
    {**_prefixed("W,watts", "mkM"), "watt": _ONE, **_named("k kilowatt kilowatts", Decimal(1000))}, ("W", "kW")
)
VOLTAGE = Dimension(_prefixed("V,volts", "µm"), ("mV", "V"))
CURRENT = Dimension(_prefixed("A", "fpnµm"), ("pA", "nA", "µA"))
# The empty symbol after the comma lets "22k" and a bare number stand for ohms.
RESISTANCE = Dimension({**_prefixed("Ω,", "kM"), "meg": Decimal(10**6)}, ("Ω", "kΩ", "MΩ"))
CAPACITANCE = Dimension({**_prefixed("F", "pnµ"), "p": Decimal("1e-12"), "n": Decimal("1e-9")}, ("pF", "nF"))
INDUCTANCE = Dimension(_prefixed("H", "nµm"), ("µH", "mH"))
CONDUCTIVITY = Dimension(_prefixed("S/m,mho/m", "µm"), ("mS/m", "S/m"))
RESISTIVITY = Dimension({**_prefixed("Ωm", "nµk"), "Ωcm": Decimal("0.01"), "µΩcm": Decimal("1e-8")}, ("nΩ·m", "Ω·m"))
ANGLE = Dimension({"": _ONE, **_named("° deg degrees", _ONE)}, ("°",))
SENSITIVITY = Dimension(
    # A loudspeaker's is quoted for a watt, which is 30 dB more than a milliwatt.
    {"": _ONE, **_named("dB dB/mW dBSPL/mW", _ONE), **_named("dB/W dB/W/m dB/1W/1m dBSPL/W", lambda level: level - 30)},
    ("dB/mW",),
)
DECIBELS = Dimension({"": _ONE, "dB": _ONE}, ("dB",))
SHARE = Dimension({"": _ONE, "%": Decimal("0.01")}, ("%",))
PLAIN = Dimension({"": _ONE})


def frequency_unit(cells: Sequence[str]) -> str:
    """The unit of a column of frequencies. Our range spans just a thousand to one, so their size gives it away."""
    numbers = []
    for cell in cells:
        if readings := read_number(plain(cell)).likely:
            numbers.append(float(max(readings)))
    if not numbers:
        return "kHz"
    typical = statistics.median_low(numbers)
    if typical >= 30e3:
        return "Hz"
    return "MHz" if typical < 30 else "kHz"
