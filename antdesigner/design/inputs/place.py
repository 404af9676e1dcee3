"""Where the user is, however they say it: coordinates, a locator, a map's link or a town."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Any, NamedTuple

from ..errors import InputError, quoted
from ..places.links import is_link, position_in, search_in
from ..places.regions import countries
from ..places.released import released_fit
from ..places.sea_mask import is_at_sea
from ..places.town_search import CLEAR_LEAD, Fit, as_heard_from, fits_for, the_one_meant
from ..places.towns import metres_between, near_text, nearest_town
from .declarations import Input
from .numbers import plain
from .position import Position, is_locator, is_on_earth, read_position

_LONGEST_LINK = 2000
_CHOICES_IN_A_MESSAGE = 6
# A locator's square is at most 250 km across, so one whose middle is farther than this from a town holds none.
_FAR_OUT = 150e3
_ANTARCTIC = -60.0
# Whoever made a link saw the map open at the best-known town of that name, so a smaller lead will do.
_LEAD_IN_A_LINK = 3.0
# There are villages of these names, but whoever lives in one adds its region.
_NO_NAME = ("home", "here")
# Three letters in a row, or one of a script other than Latin.
_A_WORD = r"[^\W\d_]{3}|[^\W\d\x00-\u02ff]"
_NAME_A_TOWN = "Give the name of your town or village."


class Located(NamedTuple):
    """`town` is the label of the town that was named, and is empty if the position was given in another way."""

    position: Position
    town: str = ""


class Option(NamedTuple):
    """One of the towns that a text may mean. Its label tells it from the others."""

    place: Located
    people: int


class UnsurePlace(InputError):
    """A text that the user must say more about. `doubt` says why, and `options` has any towns, likeliest first.

    `in_a_file` is the place that a design file means by this text, since a release took it without asking.
    """

    def __init__(self, doubt: str, remedy: str, options: Sequence[Option], in_a_file: Located | None) -> None:
        super().__init__(f"{doubt} {remedy}")
        self.doubt = doubt
        self.options = options
        self.in_a_file = in_a_file


@lru_cache(maxsize=16)
def read_place(text: str, heard_from: Position | None = None) -> Located:
    """The place that a link, a locator, a town's name or coordinates stand for.

    For a station's place, `heard_from` is the listener's, so that a town near them outranks a far namesake.
    """
    text = text.strip()[:_LONGEST_LINK]
    if is_link(text):
        return _from_link(text)
    if is_locator(text):
        return _from_locator(text)
    if _names_a_town(text):
        return _from_name(text, CLEAR_LEAD, heard_from)
    try:
        return Located(read_position(text))
    except InputError:
        if any(country.has_postcode(text) for country in countries().values()):
            raise InputError(f"{quoted(text)} looks like a postcode, which we cannot look up. {_NAME_A_TOWN}") from None
        raise


def _names_a_town(text: str) -> bool:
    """Whether the text has words in it. Coordinates have digits, and no letters but those of the compass."""
    if re.search(r"\d", text):
        return bool(re.search(_A_WORD, plain(text)))
    return any(map(str.isalpha, text))


def _from_link(link: str) -> Located:
    if position := position_in(link):
        return Located(position)
    sought = search_in(link)
    if _names_a_town(sought):
        return _from_name(sought, _LEAD_IN_A_LINK)
    raise InputError(
        f"{quoted(link)} holds no position. Open the link, then copy the long address from the browser's address bar."
    )


def _from_locator(text: str) -> Located:
    """Many British postcodes start as a locator does, so a locator where nobody lives raises `UnsurePlace`."""
    place = Located(read_position(text))
    position = place.position
    could_be_home = position.latitude > _ANTARCTIC and not is_at_sea(position)
    if could_be_home or metres_between(position, nearest_town(position).position) < _FAR_OUT:
        return place
    where = near_text(position)
    there = "at sea" if is_at_sea(position) else "there"
    raise UnsurePlace(
        f"{quoted(text)} is a locator {where}. If it is a postcode, we cannot look it up.",
        f"{_NAME_A_TOWN} If you really are {there}, give {position.latitude:g}, {position.longitude:g}.",
        options=[],
        in_a_file=place,
    )


def _from_name(text: str, lead: float, heard_from: Position | None = None) -> Located:
    """The town of that name. Raises `UnsurePlace` unless one outweighs its namesakes by `lead` times."""
    fits = [] if text.casefold() in _NO_NAME else fits_for([text])[text]
    if heard_from:
        fits = as_heard_from(heard_from, fits)
    if not fits:
        raise InputError(
            f"{quoted(text)} is not a town or village that we know. Check its spelling, or give a larger one nearby. "
            "A map link, or latitude and longitude, will do too."
        )
    if town := the_one_meant(fits, lead):
        return Located(town.position, town.label)
    options = options_for(fits)
    if left_over := fits[0].left_over:
        doubt = f"In {quoted(text)}, we cannot match {quoted(' '.join(left_over))} to a town of that name."
    else:
        doubt = f"{quoted(text)} fits {len(fits)} places."
    taken = released_fit(text)
    in_a_file = Located(taken.town.position, taken.town.label) if taken else None
    raise UnsurePlace(doubt, f"Give one of these: {options_text(options)}.", options, in_a_file)


def options_for(fits: Sequence[Fit]) -> list[Option]:
    """An option for each town, with a label that can be typed back.

    Where two towns would share a label, it has the county too, or else the position.
    """
    towns = [fit.town for fit in fits]
    sharers: Counter[str] = Counter()
    for town in towns:
        sharers.update({town.label, town.label_with_county})
    options = []
    for town in towns:
        if sharers[town.label] == 1:
            label = town.label
        elif sharers[town.label_with_county] == 1:
            label = town.label_with_county
        else:
            label = town.label_with_position
        options.append(Option(Located(town.position, label), town.people))
    return options


def options_text(options: Sequence[Option]) -> str:
    shown = [f'"{each.place.town}"' for each in options[:_CHOICES_IN_A_MESSAGE]]
    more = len(options) - len(shown)
    if more:
        shown.append(f"one of {more} more, by its region")
    *others, last = shown
    return f"{'; '.join(others)}; or {last}" if others else last


@dataclass(frozen=True, eq=False)
class Place(Input):
    def read(self, raw: Any) -> Position:
        text = str(raw).strip()[:_LONGEST_LINK]
        is_a_name = _names_a_town(text) and not is_link(text)
        taken = released_fit(text) if is_a_name else None
        if taken and not taken.left_over:
            return taken.town.position
        try:
            return read_place(text).position
        except UnsurePlace as unsure:
            if unsure.in_a_file is None:
                raise
            return unsure.in_a_file.position

    def check(self, value: Any) -> None:
        if not (isinstance(value, Position) and is_on_earth(value.latitude, value.longitude)):
            raise InputError(f"{quoted(value)} is not a Position on the earth.")

    def spell(self, value: Any) -> str:
        # A Decimal has every digit of the float, and can be written with no exponent.
        latitude = Decimal(repr(float(value.latitude)))
        longitude = Decimal(repr(float(value.longitude)))
        return f"{latitude:f}, {longitude:f}"
