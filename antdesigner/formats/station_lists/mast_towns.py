"""The towns that a list names in place of its masts' positions."""

import re
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from ...design.errors import InputError, quoted
from ...design.inputs.place import options_for, options_text
from ...design.inputs.position import Position
from ...design.places.names import bare_region
from ...design.places.regions import countries
from ...design.places.town_search import LONGEST_TEXT, Fit, as_heard_from, fits_for, the_one_meant
from ...design.places.towns import Town, metres_between, nearest_town
from .country_codes import country_called

MOST_TOWNS = 5000
# A list means the best-known town of a name, so it need not lead the others by as much as one that a user types.
_LEAD = 3.0
# The share of a list's towns that must have a namesake in the listener's country, for it to be a list of that country.
_NEARLY_ALL = 0.9
# In metres: farther than a crystal set usually hears, even at night.
_OUT_OF_EARSHOT = 2000e3
_BETWEEN_PLACES = re.compile(r"[,/()\-–]")


class Address(NamedTuple):
    """Where a mast is, in the list's own words."""

    town: str
    region: str = ""
    country: str = ""

    @property
    def text(self) -> str:
        """The words to look up. A country that we know is left out of them, and narrows the search instead."""
        unknown_country = "" if country_called(self.country) else self.country
        parts = [part for part in (self.town, self.region, unknown_country) if part]
        return ", ".join(parts)[:LONGEST_TEXT]

    @property
    def parts(self) -> list[str]:
        """The places in "Aichi-Toyohashi" or "Henderson / Auckland"."""
        return [part.strip() for part in _BETWEEN_PLACES.split(self.text) if part.strip()]

    @property
    def readings(self) -> list[str]:
        """The text as it stands, and with its parts reversed, in case the region came first."""
        return [self.text, ", ".join(reversed(self.parts))]


class Placed(NamedTuple):
    """`is_a_guess` if the words alone did not settle it."""

    town: Town
    is_a_guess: bool


class MastTowns:
    """All of a list's towns are looked up at once, which is quick, and tells which country the list is of."""

    def __init__(self, addresses: Collection[Address], listener: Position | None) -> None:
        if len(addresses) > MOST_TOWNS:
            raise InputError(f"it names over {MOST_TOWNS:,} towns. Keep only the stations in your part of the world.")
        texts: set[str] = set()
        for address in addresses:
            texts.update(address.readings, address.parts)
        self._fits = fits_for(texts) if texts else {}
        without_a_country = [self._whole(each) for each in addresses if not country_called(each.country)]
        self._listener = listener
        self._home = _country_of([fits for fits in without_a_country if fits], listener)

    def place(self, address: Address) -> Placed:
        """The town that an address means. Where the words leave a doubt, one in the list's own country is taken."""
        stated = country_called(address.country)
        whole = _within(stated, self._whole(address))
        if town := the_one_meant(whole):
            is_abroad = not stated and self._home not in ("", town.country)
            has_a_namesake_at_home = bool(_within(self._home, whole))
            if not (is_abroad and has_a_namesake_at_home):
                is_a_guess = self._has_a_likelier(town, whole) or self._may_be_a_slip(address, town)
                return Placed(town, is_a_guess)
        country = stated or self._home
        fits = _within(country, whole) or whole or self._of_one_part(address, country)
        if not fits:
            remedy = "Check its spelling, or give a larger one near the mast."
            raise InputError(f"{quoted(address.text)} is not a town that we know. {remedy}")
        if town := the_one_meant(fits, _LEAD):
            return Placed(town, is_a_guess=True)
        raise InputError(f"{quoted(address.text)} fits {len(fits)} places. Write {options_text(options_for(fits))}.")

    def _has_a_likelier(self, town: Town, fits: Sequence[Fit]) -> bool:
        """Whether a smaller namesake is likelier, by being near the listener."""
        if self._listener is None:
            return False
        likeliest, *_ = as_heard_from(self._listener, fits)
        return likeliest.town != town

    def _may_be_a_slip(self, address: Address, town: Town) -> bool:
        """Whether a bare name gave a town too far off to hear, as Barnstable (Massachusetts) for Barnstaple (Devon)."""
        if self._listener is None or address.region or address.country or town.country == self._home:
            return False
        return metres_between(self._listener, town.position) > _OUT_OF_EARSHOT

    def _whole(self, address: Address) -> list[Fit]:
        """The towns that fit every word, in the first of the address's readings that has any."""
        for reading in address.readings:
            if fits := self._fitting(reading):
                return fits
        return []

    def _fitting(self, text: str) -> list[Fit]:
        return [fit for fit in self._fits[text] if not fit.left_over]

    def _of_one_part(self, address: Address, country: str) -> list[Fit]:
        """The towns in that country which fit just one part of the address.

        None are taken if a part is a region: the town would then be a namesake outside it, or only its capital.
        """
        if not country or any(map(countries()[country].has_region, address.parts)):
            return []
        for part in address.parts:
            fits = _within(country, self._fitting(part))
            if fits and bare_region(fits[0].town.state) != bare_region(fits[0].town.name):
                return fits
        return []


def guesses_text(guesses: Mapping[Address, Town]) -> list[str]:
    return [f"{quoted(address.text)} was taken as {town.label}." for address, town in guesses.items()]


def _within(country: str, fits: Sequence[Fit]) -> list[Fit]:
    """The fits in that country, or all of them if `country` is empty."""
    return [fit for fit in fits if country in ("", fit.town.country)]


def _country_of(towns: Sequence[Sequence[Fit]], listener: Position | None) -> str:
    """The country that a list is of, from the fits of each of its towns; or nothing if that is not clear.

    It is the listener's, if that has nearly all the towns; or else the one that has most of their likeliest fits.
    """
    if not towns:
        return ""
    if listener:
        own = nearest_town(listener).country
        in_own_country = [fits for fits in towns if _within(own, fits)]
        if len(in_own_country) >= _NEARLY_ALL * len(towns):
            return own
    votes = Counter(fits[0].town.country for fits in towns)
    country, most = votes.most_common(1)[0]
    has_a_majority = most > 1 and most > len(towns) / 2
    return country if has_a_majority else ""
