"""Place names in the one form in which they are compared."""

import re
import unicodedata

# Unicode does not take these apart into a letter and an accent.
_PLAIN_LETTERS = str.maketrans({"ø": "o", "ł": "l", "đ": "d", "ð": "d", "ı": "i", "æ": "ae", "œ": "oe", "þ": "th"})
_SHORT_FORMS = {"saint": "st", "sankt": "st", "sainte": "ste", "fort": "ft", "mount": "mt"}
_BETWEEN_WORDS = re.compile(r"[\s.,/()\-–]+")
_NOT_A_LETTER = re.compile(r"[\W_]")
# What kind of region it is, which people leave out: "County Durham", "Provincia de Madrid".
_KIND_OF_REGION = re.compile(
    r"(the|of|and|de|del|di|du|do|da|county|co|borough|city|district|region|province|provincia|state|land|kreis"
    r"|landkreis|departement|department|prefecture|oblast|municipality|parish|council|metropolitan|metropolitana"
    r"|citta|royal|greater|riding|sir|shi|ken|gun|kommune|kommun|voivodeship|canton|kanton)"
)
_KIND_IN_CJK = re.compile(r"(?<=..)[都府県省]$")
_PART_OF_A_REGION = re.compile(r"north|south|east|west|central|upper|lower")


def folded(name: str) -> str:
    """The name without accents, case, spaces or stops, and with Saint, Fort and Mount as St, Ft and Mt."""
    return "".join(_words(name))


def bare_region(name: str) -> str:
    """A region's folded name, without the words for its kind."""
    words = [word for word in _words(name) if not _KIND_OF_REGION.fullmatch(word)]
    return "".join(words)


def without_kind(phrase: str) -> str:
    """The folded phrase, less a word for a kind of region at either end: "Co. Clare", "Akita Prefecture", "秋田県"."""
    words = _words(_KIND_IN_CJK.sub("", phrase))
    if len(words) > 1 and _KIND_OF_REGION.fullmatch(words[0]):
        return "".join(words[1:])
    if len(words) > 1 and len(words[-1]) > 2 and _KIND_OF_REGION.fullmatch(words[-1]):
        return "".join(words[:-1])
    return "".join(words)


def region_forms(name: str) -> set[str]:
    """Each folded way to say a region. Someone in North Yorkshire may well say Yorkshire."""
    own_words = [word for word in _words(name) if not _KIND_OF_REGION.fullmatch(word)]
    whole = [word for word in own_words if not _PART_OF_A_REGION.fullmatch(word)]
    forms = {folded(name), "".join(own_words)}
    if len(whole) == 1 and whole[0].endswith(("shire", "sussex")):
        forms.add(whole[0])
    return forms - {""}


def _words(name: str) -> list[str]:
    letters = unicodedata.normalize("NFKD", name.casefold()).translate(_PLAIN_LETTERS)
    words = [_NOT_A_LETTER.sub("", word) for word in _BETWEEN_WORDS.split(letters)]
    return [_SHORT_FORMS.get(word, word) for word in words if word]
