"""What a town's name means in a design file.

A release knew only the large towns and the capitals, and took the largest of a name without asking. Files that were
written by hand for it must stay where they were, although a village or a namesake would now be a reason to ask.
"""

from functools import lru_cache

from .names import folded
from .regions import countries
from .town_search import LARGE_TOWN, OWN_NAME_WEIGHT, Fit, left_over, words_of
from .towns import Town, towns_called

# Smaller towns went by their main name only.
_KNOWN_ABROAD = 50_000


@lru_cache(maxsize=16)
def released_fit(text: str) -> Fit | None:
    """The town that the release took the text to mean, or None if it knew none.

    The fit has words left over if the release dropped them, as it did a county after a name that only one town had.
    """
    first_part, *other_parts = text.split(",")
    words = words_of(text)
    name_length = len(words_of(first_part))
    longest_first = range(name_length, 0, -1)
    names = {length: folded(" ".join(words[:length])) for length in longest_first}
    towns = towns_called(names.values())
    for length, name in names.items():
        known = [town for town in towns[name] if _was_known_as(town, name)]
        fits = [Fit(town, _weight(town, name), left_over(town, words[length:])) for town in known]
        if whole := [fit for fit in fits if not fit.left_over]:
            return max(whole, key=lambda fit: fit.weight)
        if length == name_length and len(fits) == 1:
            (only_fit,) = fits
            if not any(_is_elsewhere(part, only_fit.town) for part in other_parts):
                return only_fit
    return None


def _was_known_as(town: Town, name: str) -> bool:
    is_capital = folded(town.name) == folded(countries()[town.country].capital)
    if town.people < LARGE_TOWN and not is_capital:
        return False
    return town.people > _KNOWN_ABROAD or name in (folded(town.name), folded(town.name.removesuffix(" City")))


def _weight(town: Town, name: str) -> int:
    return town.people * (OWN_NAME_WEIGHT if folded(town.name) == name else 1)


def _is_elsewhere(part: str, town: Town) -> bool:
    """Whether it names another country or state of the USA. The release knew those, and never dropped one."""
    word = folded(part)
    states = countries()["US"].aliases
    is_a_state = word in states or any(word in aliases for aliases in states.values())
    is_a_country = any(word in country.words for country in countries().values())
    return (is_a_state or is_a_country) and bool(left_over(town, words_of(part)))
