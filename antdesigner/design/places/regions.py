"""Countries and their regions, by every name that people give them."""

import gzip
import json
import re
from functools import cache
from typing import NamedTuple

from .atlas import REGIONS, atlas_file
from .names import bare_region, region_forms

_LONGEST_CODE = 3
# People often give only the first half of a British or a Canadian postcode.
_HALF_A_POSTCODE = {"GB": r"[A-Z]{1,2}\d[A-Z\d]?", "CA": r"[A-Z]\d[A-Z]"}
# The states and territories of the USA whose ZIP codes start with each digit.
_ZIP_ZONES = (
    "ct ma me nh nj ri vt",
    "de ny pa",
    "dc md nc sc va wv",
    "al fl ga ms tn",
    "in ky mi oh",
    "ia mn mt nd sd wi",
    "il ks mo ne",
    "ar la ok tx",
    "az co id nm nv ut wy",
    "ak ca hi or wa",
)


class Country(NamedTuple):
    """`words` are its folded names and codes. `aliases` has those of each of its regions, by the region's bare name.

    `postcode` is a pattern, which is empty if the country has no postcodes.
    """

    code: str
    name: str
    words: list[str]
    aliases: dict[str, list[str]]
    postcode: str
    capital: str

    def words_for(self, region: str) -> set[str]:
        """Each folded name or code of one of its states or counties."""
        return region_forms(region) | set(self.aliases.get(bare_region(region), ()))

    def has_region(self, name: str) -> bool:
        """Whether any of its regions goes by that name, alone or as the end of its own: Yorkshire, say."""
        word = bare_region(name)
        return len(word) > _LONGEST_CODE and any(region.endswith(word) for region in self.aliases)

    def has_postcode(self, text: str, state: str = "") -> bool:
        """Whether the text has the form of this country's postcodes. In the USA, it must also suit any state given."""
        patterns = [pattern for pattern in (self.postcode, _HALF_A_POSTCODE.get(self.code)) if pattern]
        spellings = {text.upper(), re.sub("[ -]", "", text.upper())}
        if not any(re.fullmatch(pattern, each, re.ASCII) for pattern in patterns for each in spellings):
            return False
        if self.code == "US" and state:
            first_digit = int(text[0])
            states_of_zone = _ZIP_ZONES[first_digit].split()
            return not self.words_for(state).isdisjoint(states_of_zone)
        return True


@cache
def countries() -> dict[str, Country]:
    """All the countries, by their two-letter codes of ISO 3166."""
    tables = json.loads(gzip.decompress(atlas_file(REGIONS).read_bytes()))
    return {table["code"]: Country(**table) for table in tables}
