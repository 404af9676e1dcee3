"""The base of the design's dataclasses: checked on creation, changed by copying."""

from collections.abc import Iterator, Mapping
from dataclasses import MISSING, dataclass, fields, replace
from functools import cache
from typing import Any, ClassVar, Self, TypeVar

from ..errors import InputError, quoted, suggestion
from .declarations import Guesses, Input, Keys, Preset, Quantity, is_unstated

KeyPath = tuple[str, ...]
AnyRecord = TypeVar("AnyRecord", bound="Record")


@dataclass(frozen=True, kw_only=True)
class Record:
    # Other keys that a file may use, each the reciprocal of one of ours.
    RECIPROCALS: ClassVar[Mapping[str, tuple[str, Quantity]]] = {}

    # Properties that can be edited like inputs, but follow from the others and are not stored.
    DERIVED: ClassVar[Mapping[str, Input]] = {}
    # The input that they follow in a form.
    DERIVED_AFTER: ClassVar[str] = ""

    # Each names a key with its value, so that any change to the value, in a text editor too, ends the guess.
    assumed: tuple[str, ...] = Guesses("Assumed", "The values that are our guesses.").default(())
    # A figure that is given for one of these takes the place of the catalogue's, and the rest of the part stays.
    adjusted: tuple[str, ...] = Keys("Adjusted", "The named parts that have a figure of the user's.").default(())

    def __post_init__(self) -> None:
        self._check_inputs()
        if self.adjusted:
            still_adjusted = tuple(name for name in self.adjusted if self._has_first_figure(name))
            object.__setattr__(self, "adjusted", still_adjusted)
        self._check_parts()
        self.check()
        if self.assumed:
            self._drop_stale_guesses()

    def _check_inputs(self) -> None:
        """Check each value alone, and put it in the form in which it is kept."""
        own_fields = self.__dataclass_fields__
        for key, declared in self.inputs().items():
            value = getattr(self, key)
            if value is own_fields[key].default:
                continue
            try:
                declared.check(value)
            except InputError as error:
                raise InputError(f"{key}: {error}") from None
            object.__setattr__(self, key, declared.held(value))

    def _check_parts(self) -> None:
        for key, kind in self.parts().items():
            part = getattr(self, key)
            is_left_out = part is None and self.default_of(key) is None
            if not (is_left_out or isinstance(part, kind)):
                raise InputError(f"{key}: {quoted(part)} is not a {kind.__name__}.")

    def _drop_stale_guesses(self) -> None:
        """A guess ends when its key no longer has the value that it names."""
        current = []
        for guess in dict.fromkeys(self.assumed):
            key, _, _ = guess.partition(" = ")
            if guess == self._guess(key):
                current.append(guess)
        object.__setattr__(self, "assumed", tuple(current))

    def check(self) -> None:
        """Raise if the values, each allowed alone, do not go together."""

    @classmethod
    @cache
    def inputs(cls) -> dict[str, Input]:
        return {each.name: each.metadata["input"] for each in fields(cls) if "input" in each.metadata}

    @classmethod
    @cache
    def _presets(cls) -> dict[str, Preset]:
        return {key: each for key, each in cls.inputs().items() if isinstance(each, Preset)}

    @classmethod
    def default_of(cls, key: str) -> Any:
        return MISSING if key in cls.DERIVED else cls.__dataclass_fields__[key].default

    @classmethod
    @cache
    def parts(cls) -> dict[str, type["Record"]]:
        """The records inside this one."""
        return {each.name: each.metadata["part"] for each in fields(cls) if "part" in each.metadata}

    @classmethod
    def defaults_for(cls, key: str, value: object) -> dict[str, Any]:
        """The defaults that change when a key takes this value."""
        return {}

    def walk(self) -> Iterator[tuple[KeyPath, "Record", Input]]:
        """Every input, those of its parts too, with the record that holds it."""
        for key, declared in self.inputs().items():
            yield (key,), self, declared
            if key == self.DERIVED_AFTER:
                for name, derived in self.DERIVED.items():
                    yield (name,), self, derived
        for key in self.parts():
            if part := getattr(self, key):
                for path, holder, declared in part.walk():
                    yield (key, *path), holder, declared

    def matters(self, key: str) -> bool:
        """Whether an input of this record has any effect, given the other inputs."""
        declared = self.DERIVED.get(key) or self.inputs()[key]
        only = declared.only
        if only is None:
            return True
        if not only.test(getattr(self, only.key)):
            return False
        # What an input depends on must itself matter, unless that merely depends on being given.
        further = self.inputs()[only.key].only if only.key in self.inputs() else None
        return further is None or further.key == only.key or self.matters(only.key)

    def value(self, key: str) -> Any:
        """The value in force: the one given, or else that of the preset which supplies the key, or else None."""
        given = getattr(self, key)
        if given is not None:
            return given
        for name, preset in self._presets().items():
            if key in preset.keys:
                if self.is_own(name):
                    return preset.own[key]
                entry = preset.entries[getattr(self, name)]
                return entry.values[key]
        return None

    def is_own(self, name: str) -> bool:
        """Whether the user's own figures stand in place of this preset."""
        return self._has_first_figure(name) and name not in self.adjusted

    def is_as_named(self, name: str) -> bool:
        """Whether this preset is just as the catalogue has it."""
        return all(getattr(self, key) is None for key in self._presets()[name].keys)

    def _has_first_figure(self, name: str) -> bool:
        """Whether the user gave this preset's main figure, such as a diode's saturation current."""
        presets = self._presets()
        if name not in presets:
            raise InputError(f"adjusted: {quoted(name)} is no named part here. {suggestion(name, presets)}")
        return getattr(self, presets[name].first) is not None

    def uses(self, path: KeyPath) -> bool:
        """Whether an input, of this record or of a part of it, has any effect."""
        key, *rest = path
        if rest:
            return getattr(self, key).uses(tuple(rest))
        return self.matters(key)

    def assuming(self, *keys: str) -> Self:
        """A copy in which those values are marked as our guesses."""
        guesses = tuple(self._guess(key) for key in keys)
        return replace(self, assumed=self.assumed + guesses)

    def assumes(self, key: str) -> bool:
        return key in self.unstated or any(each.startswith(f"{key} = ") for each in self.assumed)

    @property
    def unstated(self) -> tuple[str, ...]:
        """The keys that still have a default which the user has not confirmed. Equal records may differ in this."""
        return tuple(key for key in self._may_be_unstated() if is_unstated(getattr(self, key)))

    @classmethod
    @cache
    def _may_be_unstated(cls) -> tuple[str, ...]:
        return tuple(key for key in cls.inputs() if is_unstated(cls.default_of(key)))

    def _guess(self, key: str) -> str:
        """The line of `assumed` for the key's present value. It is empty for a blank or unknown key."""
        declared = self.inputs().get(key)
        value = getattr(self, key, None)
        if declared is None or value is None:
            return ""
        return f"{key} = {declared.spell(value)}"

    def defaults(self) -> dict[str, Any]:
        """What a file that leaves each key out would give."""
        defaults = dict(self._blank())
        for key in [*self.inputs(), *self.parts()]:
            defaults |= self.defaults_for(key, getattr(self, key))
        return defaults

    @classmethod
    @cache
    def _blank(cls) -> dict[str, Any]:
        blank = cls()
        return {key: getattr(blank, key) for key in cls.inputs()}

    def without(self, *keys: str) -> Self:
        """A copy with those inputs left blank."""
        blanks: dict[str, Any] = dict.fromkeys(keys)
        return replace(self, **blanks)

    def edited(self, path: KeyPath, value: Any) -> Self:
        """A copy with one input changed, along with what follows from that. A dict stands for several keys."""
        key, *rest = path
        if rest:
            part = getattr(self, key).edited(tuple(rest), value)
            return replace(self, **{key: part})
        if isinstance(value, dict):
            return replace(self, **value)
        changes = self.defaults_for(key, value) if value != getattr(self, key) else {}
        for name, preset in self._presets().items():
            is_back_to_the_catalogue = key == name or (key == preset.first and value is None)
            if is_back_to_the_catalogue:
                changes |= dict.fromkeys(preset.keys)
            elif key == preset.first and not self.is_own(name):
                changes |= self._keeping_the_rest(name)
        return replace(self, **{**changes, key: value})

    def _keeping_the_rest(self, name: str) -> dict[str, Any]:
        """The changes that let a named part take a first figure of the user's, and lose nothing else."""
        preset = self._presets()[name]
        if not preset.is_all_figures(getattr(self, name)):
            return {"adjusted": (*self.adjusted, name)}
        figures = {key: self.value(key) for key in preset.keys}
        return {name: self.default_of(name), **figures}
