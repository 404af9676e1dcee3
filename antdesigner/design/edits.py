"""All that differs between two designs, for one antenna and its set, by the keys of the design file."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from .inputs.declarations import Input, Memo
from .inputs.record import KeyPath, Record
from .model import Design


class Section(NamedTuple):
    """A table of the file, such as ("wire", "ground"), with its record before and after."""

    path: KeyPath
    before: Record
    after: Record


class Edit(NamedTuple):
    """`old` and `new` are in SI units, and None where the key is blank."""

    section: Section
    name: str
    old: Any
    new: Any

    @property
    def key(self) -> str:
        return ".".join((*self.section.path, self.name))

    @property
    def declared(self) -> Input:
        return self.section.after.inputs()[self.name]


def sections_of(before: Design, after: Design, index: int) -> list[Section]:
    """The sections that both designs have: the top of the file, the antenna at `index`, the set, and their parts."""
    antenna = before.antennas[index]
    sections = [Section((), before, after)]
    sections += _with_parts(Section((antenna.KIND,), antenna, after.antennas[index]))
    if before.receiver and after.receiver:
        sections += _with_parts(Section(("receiver",), before.receiver, after.receiver))
    return sections


def _with_parts(section: Section) -> Iterator[Section]:
    yield section
    for name in section.after.parts():
        before = getattr(section.before, name)
        after = getattr(section.after, name)
        if before and after:
            yield Section((*section.path, name), before, after)


def edits_between(before: Design, after: Design, index: int) -> dict[str, Edit]:
    """The edits, by dotted key.

    A value that has no effect afterwards is no edit. A required value that newly has an effect is one, even unchanged.
    """
    edits: dict[str, Edit] = {}
    for section in sections_of(before, after, index):
        edits |= {edit.key: edit for edit in _edits_in(section)}
    return edits


def _edits_in(section: Section) -> Iterator[Edit]:
    for name, declared in section.after.inputs().items():
        if isinstance(declared, Memo) or not section.after.matters(name):
            continue
        old = getattr(section.before, name)
        new = getattr(section.after, name)
        if old != new or (declared.required and not section.before.matters(name)):
            yield Edit(section, name, old, new)
