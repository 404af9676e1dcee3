"""The edits of a change that have not yet been put into words."""

from ...analysis.changes import Change
from ...design.edits import Edit
from ...design.inputs.declarations import Choice, Flag, Quantity
from ...design.inputs.units import LENGTH, SMALL_LENGTH, THICKNESS


class Untold:
    """Each phrase takes the edits that it tells, so that none is told twice and none is forgotten."""

    def __init__(self, change: Change, imperial: bool) -> None:
        self.change = change
        self.imperial = imperial
        self._edits = change.edits

    def take(self, key: str) -> Edit | None:
        """The edit to that key, if there is one. Whoever takes it must put it into words."""
        return self._edits.pop(key, None)

    def take_any(self, *keys: str) -> bool:
        """Take the edits to all these keys, which one phrase tells together, and say whether there were any."""
        taken = [self.take(key) for key in keys]
        return any(taken)

    def has(self, key: str) -> bool:
        return key in self._edits

    def length(self, metres: float) -> str:
        """A length such as a wire's, in the user's units."""
        return LENGTH.show(round(metres, 6), self.imperial)

    def small(self, metres: float) -> str:
        """A small length such as a pitch, in the user's units."""
        return SMALL_LENGTH.show(metres, self.imperial)

    def thickness(self, metres: float) -> str:
        return THICKNESS.show(metres, self.imperial)

    def by_their_labels(self) -> list[str]:
        """A phrase for each edit that is left, as the window's inputs would show it."""
        return [f"“{edit.declared.label}” {self._new_value(edit)}" for edit in self._edits.values()]

    def _new_value(self, edit: Edit) -> str:
        declared = edit.declared
        if isinstance(declared, Flag):
            return "on" if edit.new else "off"
        if edit.new in (None, ()):
            return "left blank"
        if isinstance(declared, Quantity):
            return f"set to {declared.show(edit.new, self.imperial)}"
        if isinstance(declared, Choice):
            return f"set to {declared.menu_label(edit.new)}"
        return f"set to {declared.spell(edit.new)}"
