"""The towns that someone may mean by a name, with any region, country or postcode after it."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ..inputs.position import Position
from .names import folded, without_kind
from .regions import countries
from .towns import Town, metres_between, towns_called

LONGEST_TEXT = 150
_MOST_WORDS = 12
# A town's own name outweighs another's old or foreign one, unless that town is far larger.
OWN_NAME_WEIGHT = 20
# A town of at least this size needs no asking if it is this many times as large as any other that fits.
LARGE_TOWN = 15_000
CLEAR_LEAD = 10.0
# Half that lead will do for a city against small towns, whose people are used to adding their region.
_CITY = 100_000
_SMALL_ABROAD = 30_000
# In metres. All the towns that are this near are equally likely to have the listener's station.
_LOCAL = 50e3
# GeoNames often has a town twice, as itself and as its district.
_SAME_PLACE = 10e3
# As in "Mass" or "Sask".
_SHORTEST_ABBREVIATION = 3
_COMMA = re.compile(r"\s*[,;、，]")
_WORD = re.compile(r"[^\s,()/]+,?")
# Our own "near Oxford", and the Russian and Ukrainian marks for a town or a village.
_BEFORE_A_NAME = re.compile(r"^\s*(?:near |(?:г|м|с|д|пос|пгт|смт)\. ?)")
_POSITION_LAST = re.compile(r" \(-?\d+\.\d\d, -?\d+\.\d\d\)$")
_PREFECTURE_FIRST = re.compile(r"\s*(\w{2,3}[都道府県省])\s*(\w+[市町村区镇])\s*")
_POSTCODE_FIRST = re.compile(r"\s*(?:[A-Z]{1,2}-)?(\d[\d -]{2,7}\d(?: ?[A-Z]{2}(?= ))?)[\s,]+(\D.*)")


class Fit(NamedTuple):
    """`left_over` are the words after the name that do not fit this town."""

    town: Town
    weight: float
    left_over: tuple[str, ...] = ()


def fits_for(texts: Iterable[str]) -> dict[str, list[Fit]]:
    """The towns that each text may mean, the likeliest first. If any fits all of a text, only such towns are given."""
    words_by_text = {}
    possible_names = set()
    for text in texts:
        words = words_of(_POSITION_LAST.sub("", text[:LONGEST_TEXT]))
        words_by_text[text] = words
        for length in range(1, len(words) + 1):
            possible_names.add(" ".join(words[:length]))
    # One pass through the atlas serves all the texts.
    towns = towns_called(possible_names)
    fits_by_text = {}
    for text, words in words_by_text.items():
        fits = _as_labelled(text, _fits(words, towns))
        fits_by_text[text] = _each_place_once(fits)
    return fits_by_text


def as_heard_from(home: Position, fits: Sequence[Fit]) -> list[Fit]:
    """The fits for a station's town, the likeliest first. A town counts for less as the square of its distance."""

    def weighed(fit: Fit) -> Fit:
        remoteness = max(metres_between(home, fit.town.position) / _LOCAL, 1)
        return fit._replace(weight=fit.weight / remoteness**2)

    return sorted(map(weighed, fits), key=lambda fit: (len(fit.left_over), -fit.weight))


def the_one_meant(fits: Sequence[Fit], lead: float = CLEAR_LEAD) -> Town | None:
    """The first fit's town, if it outweighs the next by `lead` times; or None if the user must be asked."""
    if not fits or fits[0].left_over:
        return None
    first, *others = fits
    if not others:
        return first.town
    needed = lead / 2 if _has_only_small_namesakes(first.town, others) else lead
    is_far_ahead = first.weight >= needed * others[0].weight
    is_large = first.town.people >= LARGE_TOWN
    # Only a town whose own name it is weighs more than its people.
    is_the_only_owner = all(other.weight <= max(other.town.people, 1) for other in others)
    if is_far_ahead and (is_large or is_the_only_owner):
        return first.town
    return None


def _has_only_small_namesakes(town: Town, others: Sequence[Fit]) -> bool:
    """True of a city such as Oxford. False of Newport, since a large namesake lies in the same country."""

    def is_small(namesake: Town) -> bool:
        limit = LARGE_TOWN if namesake.country == town.country else _SMALL_ABROAD
        return namesake.people < limit

    return town.people > _CITY and all(is_small(other.town) for other in others)


def words_of(text: str) -> list[str]:
    """The text's words, with those of the name first. A word that stood before a comma keeps it."""
    text = _BEFORE_A_NAME.sub("", text[:LONGEST_TEXT])
    name_last = _POSTCODE_FIRST.fullmatch(text) or _PREFECTURE_FIRST.fullmatch(text)
    if name_last:
        postcode_or_region, name = name_last.groups()
        text = f"{name}, {postcode_or_region}"
    text = _COMMA.sub(", ", text)
    words = [word for word in _WORD.findall(text) if folded(word)]
    too_many = " ".join(words[_MOST_WORDS:])
    return [*words[:_MOST_WORDS], too_many] if too_many else words


def _fits(words: Sequence[str], towns: Mapping[str, list[Town]]) -> list[Fit]:
    """All the towns that leave no word over; or else those of the longest name that any town has.

    A name runs past a comma only as a last resort: "Pueblo, Colorado" is not the village once called Pueblo Colorado.
    """
    to_the_comma = _count_to_the_comma(words)
    lengths_before_the_comma = range(to_the_comma, 0, -1)
    lengths_past_the_comma = range(len(words), to_the_comma, -1)
    partial: list[Fit] = []
    for lengths in lengths_before_the_comma, lengths_past_the_comma:
        whole: list[Fit] = []
        for length in lengths:
            name = folded(" ".join(words[:length]))
            fits = [Fit(town, _weight(town, name), left_over(town, words[length:])) for town in towns[name]]
            whole += [fit for fit in fits if not fit.left_over]
            partial = partial or fits
        if whole:
            return sorted(whole, key=lambda fit: -fit.weight)
    return sorted(partial, key=lambda fit: (len(fit.left_over), not _is_in_the_right_country(fit), -fit.weight))


def _count_to_the_comma(words: Sequence[str]) -> int:
    """The number of words before the first comma, or of all the words if there is none."""
    for count, word in enumerate(words, 1):
        if word.endswith(","):
            return count
    return len(words)


def _as_labelled(text: str, fits: list[Fit]) -> list[Fit]:
    """A choice that we offered means that town: "Union, New Jersey" is not the larger Union City."""
    typed = text.strip().casefold()

    def is_its_label(town: Town) -> bool:
        return typed in map(str.casefold, (town.label, town.label_with_county, town.label_with_position))

    if labelled := [Fit(fit.town, fit.weight) for fit in fits if is_its_label(fit.town)]:
        return labelled
    if position := _POSITION_LAST.search(text[:LONGEST_TEXT]):
        return [fit._replace(left_over=(*fit.left_over, position[0].strip())) for fit in fits]
    return fits


def _is_in_the_right_country(fit: Fit) -> bool:
    """An old county that the town has left, as in "Richmond, Surrey", still tells the country."""
    return countries()[fit.town.country].has_region(" ".join(fit.left_over))


def _weight(town: Town, name: str) -> int:
    return max(town.people, 1) * (OWN_NAME_WEIGHT if town.owns(name) else 1)


def left_over(town: Town, words: Sequence[str]) -> tuple[str, ...]:
    """The words that are no part of the town's address. The longest phrase that fits is taken first."""
    if not words:
        return ()
    words = [word.removesuffix(",") for word in words]
    country = countries()[town.country]
    # A town that is a county in itself often has none in GeoNames.
    regions = country.words_for(town.state) | country.words_for(town.county or town.name)
    known = regions | set(country.words)

    def is_of_its_address(phrase: str) -> bool:
        if re.search("[0-9]", phrase):
            return country.has_postcode(phrase, town.state)
        word = folded(phrase)
        is_abbreviation = len(word) >= _SHORTEST_ABBREVIATION and folded(town.state).startswith(word)
        return word in known or without_kind(phrase) in regions or is_abbreviation

    unmatched = []
    start = 0
    while start < len(words):
        ends = range(len(words), start, -1)
        for end in ends:
            if is_of_its_address(" ".join(words[start:end])):
                start = end
                break
        else:
            unmatched.append(words[start])
            start += 1
    return tuple(unmatched)


def _each_place_once(fits: Sequence[Fit]) -> list[Fit]:
    kept: list[Fit] = []
    for fit in fits:
        if all(metres_between(fit.town.position, each.town.position) > _SAME_PLACE for each in kept):
            kept.append(fit)
    return kept
