"""What a list lacks for a listener, so that a station that is not in it is not taken to be inaudible."""

from collections import Counter
from typing import NamedTuple

from ...design.inputs.position import Position
from ...design.places.regions import countries
from ...design.places.towns import nearest_town
from .sources import FCC_COUNTRIES, neighbours_of


class Coverage(NamedTuple):
    """`by_country` counts a known list's stations, by the countries' codes."""

    list_name: str
    by_country: Counter[str]

    def gaps(self, listener: Position | None) -> list[str]:
        if len(self.by_country) > 1:
            return [self._unevenness(listener)]
        return self._across_the_border(listener) if listener else []

    def _unevenness(self, listener: Position | None) -> str:
        fullest, most = self.by_country.most_common(1)[0]
        counts = f"Of its {self.by_country.total():,} stations, {most:,} are in {_name_of(fullest)}"
        own = nearest_town(listener).country if listener else fullest
        if own != fullest:
            count = self.by_country[own]
            how_many = {0: "none is", 1: "only one is"}.get(count, f"only {count:,} are")
            counts += f", and {how_many} in {_name_of(own)}"
        return f"{self.list_name} is no list of the whole world. {counts}."

    def _across_the_border(self, listener: Position) -> list[str]:
        covered = set(FCC_COUNTRIES) if "US" in self.by_country else set(self.by_country)
        lacking = [_name_of(each) for each in neighbours_of(listener) if each not in covered]
        if not lacking:
            return []
        return [f"{self.list_name} has no stations in {lacking[0]}, which is near you."]


def _name_of(code: str) -> str:
    name = countries()[code].name if code else "a country that is not named"
    return f"the {name}" if name.startswith(("United", "Netherlands", "Bahamas", "Philippines")) else name
