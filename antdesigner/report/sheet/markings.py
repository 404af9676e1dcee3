"""The values that shops sell, and what is printed or painted on them."""

import math
from collections.abc import Sequence

from ...design.inputs.numbers import si

# The preferred numbers of IEC 60063.
E12 = (10, 12, 15, 18, 22, 27, 33, 39, 47, 56, 68, 82)
E24 = tuple(sorted((*E12, 11, 13, 16, 20, 24, 30, 36, 43, 51, 62, 75, 91)))
# The colour code of IEC 60062, by digit.
_COLOURS = ("black", "brown", "red", "orange", "yellow", "green", "blue", "violet", "grey", "white")
_FRACTIONS = {-1: "gold", -2: "silver"}


def sold_near(value: float, series: Sequence[int]) -> list[float]:
    """The values of the series through that value's decade, and the first of the next decade."""
    # The billionth keeps a power of ten from being rounded into the decade below.
    exponent = math.floor(math.log10(value) + 1e-9)
    # The numbers of a series have two digits.
    scale = 10.0 ** (exponent - 1)
    return [number * scale for number in (*series, 100)]


def nearest_sold(value: float, series: Sequence[int]) -> float:
    """The value of the series that is nearest by ratio."""
    return min(sold_near(value, series), key=lambda sold: abs(math.log(sold / value)))


def _digits(value: float) -> tuple[int, int]:
    """The first two digits, and the number of zeros after them."""
    mantissa, exponent = f"{value:.1e}".split("e")
    return int(mantissa.replace(".", "")), int(exponent) - 1


def resistor_bands(ohms: float) -> tuple[str, str, str]:
    """The colours of the two digits and the multiplier, on the nearest resistor that is sold."""
    digits, zeros = _digits(nearest_sold(ohms, E24))
    first, second = divmod(digits, 10)
    multiplier = _COLOURS[min(zeros, 9)] if zeros >= 0 else _FRACTIONS[max(zeros, -2)]
    return _COLOURS[first], _COLOURS[second], multiplier


def capacitor_code(farads: float) -> str:
    """Picofarads, as two digits and the number of zeros. Under 100 pF the number itself is printed."""
    picofarads = nearest_sold(farads, E12) * 1e12
    digits, zeros = _digits(picofarads)
    return f"{digits}{zeros}" if zeros > 0 else f"{picofarads:.2g}"


def resistor_value(ohms: float) -> str:
    return si(nearest_sold(ohms, E24), "Ω", 2, trim=True)


def capacitor_value(farads: float) -> str:
    return si(nearest_sold(farads, E12), "F", 2, trim=True)


def resistor_to_buy(ohms: float) -> str:
    value = resistor_value(ohms)
    bands = ", ".join(resistor_bands(ohms))
    note = _nearest_sold_note(value, ohms, "Ω")
    return f"A resistor of {value}{note}, with the bands {bands}, then gold"


def capacitor_to_buy(farads: float) -> str:
    value = capacitor_value(farads)
    note = _nearest_sold_note(value, farads, "F")
    return f"A ceramic or film capacitor of {value}{note}, marked {capacitor_code(farads)}"


def _nearest_sold_note(sold: str, value: float, unit: str) -> str:
    """A note in brackets, after a space, if the value that is `sold` is not the one wanted. Else it is empty."""
    wanted = si(value, unit, trim=True)
    return "" if wanted == sold else f" (the nearest sold to {wanted})"
