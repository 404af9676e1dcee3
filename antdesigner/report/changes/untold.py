"""The edits of a change that have not yet been put into words."""

from ...analysis.changes import Change
from ...design.edits import Edit
from ...design.inputs.declarations import Choice, Flag, Quantity
from ...design.inputs.units import LENGTH, SMALL_LENGTH, THICKNESS


class Untold:
    def __init__(self, change: Change, imperial: bool) -> None:
        self.change = change
        self.imperial = imperial
        self._edits = change.edits

    def take(self, key: str) -> Edit | None:
        """The edit to that key, if there is one. Whoever takes it must put it into words."""
        return self._edits.pop(key, None)

    def take_any(self, *keys: str) -> bool:
        """For keys that one phrase tells together."""
        taken = [self.take(key) for key in keys]
        return any(taken)

    def has(self, key: str) -> bool:
        return key in self._edits

    def length(self, metres: float) -> str:
        return LENGTH.show(round(metres, 6), self.imperial)

    def small(self, metres: float) -> str:
        return SMALL_LENGTH.show(metres, self.imperial)

    def thickness(self, metres: float) -> str:
        return THICKNESS.show(metres, self.imperial)

    def by_their_labels(self) -> list[str]:
        """All that are left, as the window's inputs would show them."""
        return [f"“{edit.declared.label}” {self._new_value(edit)}" for edit in self._edits.values()]

    def _new_value(self, edit: Edit) -> str:
        declared = edit.declared
        if isinstance(declared, Flag):
            return "on" if edit.new else "off"
        if edit.new in (None, ()):
            return "left blank"
        if isinstance(declared, Quantity):
            return f"set to {declared.show(edit.new, self.imperial)}"
        return f"set to {declared.menu_label(edit.new) if isinstance(declared, Choice) else declared.spell(edit.new)}"
