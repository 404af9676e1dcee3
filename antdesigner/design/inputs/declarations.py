"""The declaration of an input. The editor, the file reader, the messages and the plots all read it."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from numbers import Real
from typing import Any, NamedTuple

from ..errors import InputError, is_slip_for, quoted, suggestion
from .catalogue import Entry
from .numbers import plain, read_number
from .units import PLAIN, SHARE, Dimension, awg

# Litz wire as it is sold: the number of strands, and their gauge.
_LITZ = r"(?i)(?:litz ?)?(?P<strands>\d{1,4}) ?[/x×] ?#?(?P<gauge>[345]\d) ?(?:awg)? ?(?:litz)?"


class Unstated(float):
    """A default that can be told from the same number when the user gives it. A save leaves it out of the file."""


class UnstatedName(str):
    """A choice's default that can be told from the same choice when the user gives it."""


def is_unstated(value: object) -> bool:
    return isinstance(value, Unstated | UnstatedName)


class When(NamedTuple):
    """An input matters only while another key of its record passes a test."""

    key: str
    test: Callable[[Any], bool]


def when(key: str, *values: object) -> When:
    return When(key, lambda value: value in values)


@dataclass(frozen=True, eq=False)
class Input:
    """`group` names the fold that hides a rare input. A `required` one must be in the file wherever it matters.

    A beginner sees those that are in no fold, the required ones, and the `plain` ones. `term` is its heading in
    the manual's page of words, where its label alone would lead to another paragraph.
    """

    label: str
    help: str
    group: str = field(default="", kw_only=True)
    only: When | None = field(default=None, kw_only=True)
    required: bool = field(default=False, kw_only=True)
    plain: bool = field(default=False, kw_only=True)
    term: str = field(default="", kw_only=True)

    @property
    def is_for_beginners(self) -> bool:
        return not self.group or self.required or self.plain

    def default(self, value: Any) -> Any:
        """The dataclass field that carries this declaration."""
        return field(default=value, metadata={"input": self})

    def read(self, raw: Any) -> Any:
        """The value that text, or a TOML value, stands for. The message of an error continues "<field>: "."""
        raise NotImplementedError

    def check(self, value: Any) -> None:
        """Raise unless a record may hold this value."""
        if self.read(value) != value:
            raise InputError(f"{quoted(value)} should be given as {self.read(value)!r}.")

    def held(self, value: Any) -> Any:
        """The form in which a record keeps a value that has passed `check`."""
        return value

    def spell(self, value: Any) -> Any:
        """The TOML value that reads back as this one."""
        return value


@dataclass(frozen=True, eq=False)
class Quantity(Input):
    """A number from `low` to `high`. `usual` is the part of that range which a slider and a plot cover.

    `blank` is what a form shows while there is no value.
    """

    dimension: Dimension
    low: float
    high: float
    usual: tuple[float, float] = field(kw_only=True)
    whole: bool = field(default=False, kw_only=True)
    blank: str = field(default="", kw_only=True)
    takes_litz: bool = field(default=False, kw_only=True)

    def litz_in(self, raw: Any) -> dict[str, Any]:
        """The values, by key, that text such as "660/46" stands for. Empty for other text, or another input."""
        if not self.takes_litz:
            return {}
        litz = re.fullmatch(_LITZ, plain(str(raw)[:50]))
        if not litz:
            return {}
        return {"strands": int(litz["strands"]), "strand_diameter": awg(int(litz["gauge"]))}

    def read(self, raw: Any, bare_unit: str = "", imperial: bool = False) -> float:
        if isinstance(raw, bool) or not isinstance(raw, str | int | float):
            raise InputError(f"{quoted(raw)} is not a quantity. Give {self.allowed()}.")
        readings = self.dimension.read(str(raw), bare_unit)
        if isinstance(raw, float):
            # The point in a TOML number is never a thousands mark.
            readings.unlikely.clear()
        for group in (readings.likely, readings.unlikely):
            values = sorted({float(each) for each in group if self.low <= float(each) <= self.high})
            if len(values) > 1:
                first = self.dimension.show(values[0], count=6)
                second = self.dimension.show(values[1], count=6)
                raise InputError(f"{quoted(raw)} is ambiguous: it may be {first} or {second}. Write the one you mean.")
            if values:
                self.check(values[0])
                return int(values[0]) if self.whole else values[0]
        if readings.likely:
            problem = "is out of range"
        elif read_number(plain(str(raw)[:50])).likely:
            problem = "needs a unit"
        else:
            problem = "is not understood"
        raise InputError(f"{quoted(raw)} {problem}. Give {self.allowed(imperial)}.")

    def check(self, value: Any) -> None:
        if isinstance(value, bool) or not isinstance(value, float | Real) or not math.isfinite(value):
            raise InputError(f"{quoted(value)} is not a number. Give {self.allowed()}.")
        is_in_range = self.low <= float(value) <= self.high
        if not is_in_range or (self.whole and value != int(float(value))):
            raise InputError(f"{self.show(float(value))} is not allowed. Give {self.allowed()}.")

    def held(self, value: Any) -> float:
        if isinstance(value, Unstated):
            return value
        return int(value) if self.whole else float(value)

    def allowed(self, imperial: bool = False) -> str:
        """The range in words, to follow "Give"."""
        span = f"{self.show(self.low, imperial)} to {self.show(self.high, imperial)}"
        return f"a whole number from {span}" if self.whole else span

    @property
    def logarithmic(self) -> bool:
        usual_low, _ = self.usual
        return usual_low > 0

    def show(self, value: float, imperial: bool = False) -> str:
        """The value with its unit: in full if five figures hold it, and otherwise to three figures."""
        if value == 0 and self.dimension.imperial and not self.dimension.gauged:
            # A bare number typed over this is in its unit.
            _, usual_high = self.usual
            return f"0 {self.dimension.unit_for(usual_high, imperial)}"
        to_five_figures = self.dimension.show(value, imperial, count=5)
        if to_five_figures == self.dimension.show(value, imperial, count=9):
            return to_five_figures
        return self.dimension.show(value, imperial)

    def spell(self, value: Any) -> Any:
        if self.dimension in (PLAIN, SHARE):
            return int(value) if value == int(value) else float(value)
        return self.dimension.spell(value)


@dataclass(frozen=True, eq=False)
class Choice(Input):
    """`options` maps each value to its label. Either may be typed, in any letter case.

    `aliases` are other words for a value, and `refusals` words that are known but not offered, with the reason.
    `menu_labels` are shorter or plainer labels for a form, and `notes` say more in an option's tooltip.
    """

    options: Mapping[str, str]
    aliases: Mapping[str, str] = field(default_factory=dict, kw_only=True)
    refusals: Mapping[str, str] = field(default_factory=dict, kw_only=True)
    menu_labels: Mapping[str, str] = field(default_factory=dict, kw_only=True)
    notes: Mapping[str, str] = field(default_factory=dict, kw_only=True)

    @property
    def offered(self) -> Mapping[str, str]:
        """The options for a menu."""
        return self.options

    def menu_label(self, value: str) -> str:
        return self.menu_labels.get(value, self.options[value])

    def about(self, value: str) -> str:
        """The option's full label, and its note."""
        return f"{self.options[value]}. {self.notes.get(value, '')}".strip()

    def read(self, raw: Any) -> str:
        if isinstance(raw, str) and raw in self.options:
            return raw
        typed = _squeezed(str(raw))
        for value, label in self.options.items():
            if typed in (_squeezed(value), _squeezed(label), _squeezed(self.menu_label(value))):
                return value
        for word, value in self.aliases.items():
            if typed == _squeezed(word):
                return value
        for word, reason in self.refusals.items():
            if word in typed:
                raise InputError(f"{quoted(raw)} is not offered. {reason}")
        hint = suggestion(str(raw), self.options, self._candidates(str(raw)))
        raise InputError(f"{quoted(raw)} is not known. {hint}")

    def _candidates(self, word: str) -> list[str]:
        """The names that may be suggested for an unknown word."""
        aliases = [alias for alias in self.aliases if is_slip_for(word, alias)]
        return [*self.options, *aliases]


@dataclass(frozen=True, eq=False)
class Preset(Choice):
    """A catalogue entry that supplies other keys of the record, unless the user gives them.

    Giving the key named by `first` makes the part the user's own, and `own` then has the defaults of the other keys.
    If the record lists the part as `adjusted`, the catalogue still supplies those.
    """

    entries: Mapping[str, Entry] = field(kw_only=True)
    first: str = field(kw_only=True)
    own: Mapping[str, float] = field(kw_only=True)

    @property
    def offered(self) -> Mapping[str, str]:
        return {name: label for name, label in self.options.items() if self.entries[name].in_menu}

    def _candidates(self, word: str) -> list[str]:
        return [name for name in (*self.options, *self.aliases) if is_slip_for(word, name)]

    @property
    def keys(self) -> tuple[str, ...]:
        """The keys of the record that an entry supplies."""
        return self.first, *self.own

    def is_all_figures(self, name: str) -> bool:
        """Whether `keys` hold all that the named entry says. They do not for a ferrite, which has a curve besides."""
        return self.entries[name].values.keys() <= set(self.keys)


def preset(label: str, help: str, entries: Mapping[str, Entry], **options: Any) -> Preset:
    labels = {name: entry.label for name, entry in entries.items()}
    aliases = {alias: name for name, entry in entries.items() for alias in entry.aliases}
    aliases |= options.pop("aliases", {})
    menu_labels = {name: entry.menu_label for name, entry in entries.items() if entry.menu_label}
    notes = {name: f"{entry.source}." for name, entry in entries.items()}
    return Preset(
        label, help, labels, entries=entries, aliases=aliases, menu_labels=menu_labels, notes=notes, **options
    )


@dataclass(frozen=True, eq=False)
class Flag(Input):
    def read(self, raw: Any) -> bool:
        word = str(raw).strip().casefold()
        if word not in ("true", "yes", "false", "no"):
            raise InputError(f"{quoted(raw)} is not known. Give true or false.")
        return word in ("true", "yes")


@dataclass(frozen=True, eq=False)
class Name(Input):
    LONGEST = 100

    def read(self, raw: Any) -> str:
        if not isinstance(raw, str | int) or not str(raw).strip() or len(str(raw)) > self.LONGEST:
            raise InputError(f"{quoted(raw)} cannot be a name. Give text of 1 to {self.LONGEST} characters.")
        return str(raw)


def _squeezed(text: str) -> str:
    """Only the letters and digits, in lower case."""
    return re.sub(r"[\W_]", "", plain(text[:100])).casefold()


@dataclass(frozen=True, eq=False)
class Listed(Input):
    """A list, which a record keeps as the tuple that `read` gives."""

    def check(self, value: Any) -> None:
        self.read(value)

    def held(self, value: Any) -> Any:
        return self.read(value)

    def spell(self, value: Any) -> list[Any]:
        return list(value)


@dataclass(frozen=True, eq=False)
class Keys(Listed):
    """A list of the record's own keys."""

    def read(self, raw: Any) -> tuple[str, ...]:
        entries = [raw] if isinstance(raw, str) else raw
        if not isinstance(entries, list | tuple) or not all(isinstance(each, str) for each in entries):
            raise InputError(f'{quoted(raw)} is not understood. Give a list such as ["phones"], or remove it.')
        return tuple(sorted({each.strip().lower() for each in entries}))


@dataclass(frozen=True, eq=False)
class Memo(Input):
    """What the file keeps, but no editor shows. It is no part of a record's identity."""

    def default(self, value: Any) -> Any:
        return field(default=value, compare=False, repr=False, metadata={"input": self})


@dataclass(frozen=True, eq=False)
class Guesses(Memo):
    """The lines, such as "power = 50 kW", that mark a record's values as our guesses."""

    def read(self, raw: Any) -> tuple[str, ...]:
        if not isinstance(raw, list | tuple) or not all(isinstance(each, str) for each in raw):
            raise InputError(f'{quoted(raw)} is not understood. Give a list such as ["power = 50 kW"], or remove it.')
        return tuple(raw)

    def spell(self, value: Any) -> list[str]:
        return list(value)


@dataclass(frozen=True, eq=False)
class Slot(Memo):
    """A place in a row, counted from 1, such as that of an antenna's colour."""

    MOST = 50

    def read(self, raw: Any) -> int:
        if not (re.fullmatch(r"[0-9]{1,2}", str(raw)) and 1 <= int(raw) <= self.MOST):
            raise InputError(f"{quoted(raw)} is not allowed. Give a whole number from 1 to {self.MOST}.")
        return int(raw)
