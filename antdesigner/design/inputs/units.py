"""Quantities as people write them: "33 ft", "6' 6\"", "18 AWG", "1,5 m", "74 dBuV/m"."""

import math
import re
import statistics
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from .numbers import NUMBER, PREFIXES, Readings, figures, plain, read_number

Conversion = Decimal | Callable[[Decimal], Decimal]

INCH, FOOT, MILE = Decimal("0.0254"), Decimal("0.3048"), Decimal("1609.344")
# British Standard Wire Gauge 0 to 50, in thousandths of an inch.
_SWG = (
    *(324, 300, 276, 252, 232, 212, 192, 176, 160, 144, 128, 116, 104, 92, 80, 72, 64, 56, 48, 40, 36, 32, 28, 24),
    *(22, 20, 18, 16.4, 14.8, 13.6, 12.4, 11.6, 10.8, 10, 9.2, 8.4, 7.6, 6.8, 6, 5.2, 4.8, 4.4, 4, 3.6, 3.2, 2.8),
    *(2.4, 2, 1.6, 1.2, 1),
)


def awg(gauge: float) -> float:
    return 0.127e-3 * 92 ** ((36 - gauge) / 39)


def nearest_awg(diameter: float) -> int:
    return round(36 - 39 * math.log(diameter / 0.127e-3, 92))


def _gauge(diameter: Callable[[int], Decimal]) -> Conversion:
    return lambda number: diameter(int(number)) if number in range(51) else Decimal(-1)


def _decibels_over(reference: str) -> Conversion:
    return lambda level: Decimal(reference) * 10 ** (max(min(level, Decimal(999)), Decimal(-999)) / 20)


def _wavelength(scale: Decimal) -> Conversion:
    return lambda length: 299_792_458 / (length * scale) if length else Decimal(0)


def _prefixed(symbols: str, prefixes: str) -> dict[str, Decimal]:
    return {
        prefix + symbol: Decimal(10) ** PREFIXES[prefix] for symbol in symbols.split(",") for prefix in ["", *prefixes]
    }


def _named(names: str, conversion: Conversion) -> dict[str, Conversion]:
    return dict.fromkeys(names.split(), conversion)


@dataclass(frozen=True, eq=False)
class Dimension:
    """A kind of quantity: the units that it is read in, and those that it is shown in, smallest first."""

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
        if self.imperial and (both := re.fullmatch(r"(\d+) ?(?:'|ft\.?|feet|foot)[ ,-]*(\d.*)", text, re.IGNORECASE)):
            inches = [value for value in self.read(both[2], "in").likely if value < FOOT]
            return Readings([int(both[1]) * FOOT + value for value in inches], [])
        text = re.sub(r"^(#|no\.|awg|swg) ?(\d+) ?(?:awg)?$", _gauge_last, text, flags=re.IGNORECASE)
        text = re.sub(r"^(\d+)([kKMnp])(\d+)$", r"\1.\3\2", text)
        if not (parts := re.fullmatch(f"({NUMBER}) ?(.*)", text)):
            return Readings([], [])
        numbers, conversions = read_number(parts[1]), self._conversions(parts[2] or bare_unit)
        likely, unlikely = (
            [each(number) if callable(each) else each * number for number in group for each in conversions]
            for group in numbers
        )
        return Readings(likely, unlikely)

    def _conversions(self, unit: str) -> list[Conversion]:
        unit = re.sub(r"[ .·*-]", "", unit)
        unit = re.sub("(?i)ohms?|ω", "Ω", re.sub("(?i)^(db)?u", lambda match: (match[1] or "") + "µ", unit))
        return [self.units[unit]] if unit in self.units else self._by_case.get(unit.casefold(), [])

    def scale(self, unit: str) -> float:
        conversion = self.units[unit] if unit in self.units else self._conversions(unit)[0]
        assert isinstance(conversion, Decimal)
        return float(conversion)

    def unit_for(self, value: float, imperial: bool = False) -> str:
        """The largest unit of which the value is at least one (three, for feet, which start after inches)."""
        names = (imperial and self.imperial) or self.metric
        fitting = [name for name in names if abs(value) >= self.scale(name) * _LEAST.get(name, 1) * (1 - 1e-9)]
        return fitting[-1] if fitting else names[0]

    def show(self, value: float, imperial: bool = False, count: int = 3) -> str:
        if (
            self.gauged
            and imperial
            and value > 0
            and math.isclose(awg(gauge := nearest_awg(value)), value, rel_tol=1e-3)
        ):
            return f"{gauge} AWG"
        # Nobody asks for 0.0394 in wire.
        imperial = imperial and not (self.gauged and value < 5e-3)
        unit = self.unit_for(value, imperial)
        number = value / self.scale(unit)
        text = f"{number:.{count}g}" if number and not 1e-6 <= abs(number) < 1e12 else None
        # Whole digits are never rounded away: 1215 kHz stays 1215 kHz.
        text = text or figures(number, max(count, len(f"{abs(number):.0f}")), trim=True)
        return f"{text}{'' if unit in ('', '°') else ' '}{unit}"

    def spell(self, value: float) -> str:
        """The shortest text that reads back as exactly this value, for a file."""
        unit = self.unit_for(value)
        number = (Decimal(repr(float(value))) / Decimal(repr(self.scale(unit)))).normalize()
        exact = f"{number:{'f' if number.adjusted() > -9 else 'e'}} {unit}"
        others = [f"{value / self.scale(name):.6g} {name}" for name in self.imperial]
        if self.gauged and value > 0:
            others.append(f"{nearest_awg(value)} AWG")
        same = [text for text in others if [float(each) for each in self.read(text).likely] == [value]]
        return min([exact, *same], key=len).replace("µ", "u").replace("Ω", "ohm").replace("°", "deg").replace("·", " ")


def _gauge_last(match: re.Match[str]) -> str:
    return f"{match[2]} {'swg' if match[1].lower() == 'swg' else 'awg'}"


_LEAST = {"ft": 3, "mi": 0.5, "MHz": 2}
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

LENGTH = Dimension(_LENGTHS, ("mm", "cm", "m"), ("in", "ft"))
SMALL_LENGTH = Dimension(_LENGTHS, ("mm", "m"), ("in", "ft"))
DISTANCE = Dimension(_LENGTHS, ("m", "km"), ("ft", "mi"))
THICKNESS = Dimension({**_LENGTHS, **_GAUGES}, ("mm",), ("in",), gauged=True)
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
    """Our range spans just a thousand to one, so the size of the numbers gives their unit away."""
    numbers = [float(max(readings.likely)) for cell in cells if (readings := read_number(plain(cell))).likely]
    typical = statistics.median_low(numbers) if numbers else math.nan
    return "Hz" if typical >= 30e3 else "MHz" if typical < 30 else "kHz"
