"""Where the listener is, and what lies between them and the stations, in words."""

from ..analysis.compare.cross_checks import CrossChecks
from ..analysis.listen.sea_left_out import SeaLeftOut
from ..analysis.listen.stations import Ranking
from ..design.antennas.ground import Ground
from ..design.inputs.catalogue import SOILS
from ..design.inputs.numbers import counted, si
from ..design.inputs.units import DISTANCE
from ..design.model import Design
from ..design.places.towns import near_text
from ..design.signal import Signal
from ..design.soil import KINDS_OF_COUNTRY
from .loads import words_for
from .text import brief, whole_percent

LAND_IS_ASSUMED = "The land on the way is assumed to be average."
HOW_TO_FOLLOW_THE_COASTS = "To count it, write sea = true under [stations]."
# A change in a signal that a listener would notice.
_WORTH_SAYING_DB = 3.0
_LEAST_SEA_SHARE = 0.05
# In metres. Few homes are this far from every station, so a list with none nearer is likely to be the wrong one.
_FAR_FROM_ALL = 150e3
# A list this long is nobody's own choice. With so few stations in the listener's region, it is a list of elsewhere.
_LONG_LIST = 100
_FEW_STATIONS = 5
_REGION = 300e3


def position_text(design: Design) -> str:
    position = design.stations.position
    return f"Your position is {near_text(position)}." if position else ""


def land_name(signal: Signal) -> str:
    """The land on the way from the station, by its name or else by its conductivity."""
    if signal.assumes("soil"):
        return "assumed average"
    if signal.is_own("soil") or not signal.is_as_named("soil"):
        return si(signal.value("conductivity"), "S/m", trim=True)
    return KINDS_OF_COUNTRY.get(signal.soil, SOILS[signal.soil].label).lower()


def soil_text(place: Ground | Signal) -> str:
    """The soil under a wire or on the way from the station, in enough detail to enter it again."""
    conductivity = si(place.value("conductivity"), "S/m", trim=True)
    if place.is_own("soil") or not place.is_as_named("soil"):
        return f"{conductivity} with a permittivity of {place.value('permittivity'):g}"
    return f"“{SOILS[place.soil].label}” ({conductivity})"


def _range_text(poorest_db: float, richest_db: float) -> str:
    """As in "−9 to +6 dB"."""
    weaker = round(-min(poorest_db, richest_db, 0))
    stronger = round(max(poorest_db, richest_db, 0))
    low = f"−{weaker}" if weaker else "0"
    high = f"+{stronger}" if stronger else "0"
    return f"{low} to {high} dB"


def sea_text(share: float) -> str:
    """How much of a path is over sea. It is empty for a path that only crosses a creek."""
    return f"{whole_percent(share)} over sea" if share >= _LEAST_SEA_SHARE else ""


def land_doubt_text(design: Design, checks: CrossChecks | None, antenna: int) -> str:
    """How much other land would change what that antenna gets. It is empty if little, or for an invented station."""
    if checks is None or antenna >= len(checks.land_doubts_db):
        return ""
    doubt = checks.land_doubts_db[antenna]
    if doubt is None or design.signal.is_invented:
        return ""
    poorest_db, richest_db = doubt
    if max(abs(poorest_db), abs(richest_db)) < _WORTH_SAYING_DB:
        return ""
    name = brief(design.antennas[antenna].name)
    if not words_for(design.receiver).scale.is_sound:
        return f"{LAND_IS_ASSUMED} On other land, the light from {name} could be much dimmer or brighter."
    return f"{LAND_IS_ASSUMED} Other land would change what {name} gets by {_range_text(poorest_db, richest_db)}."


def sea_left_out_text(left_out: SeaLeftOut | None) -> str:
    """How much stronger the stations would be if the sea were counted. It is empty if that changes nothing."""
    if left_out is None:
        return ""
    ratio = 10 ** (left_out.most_db / 20)
    times = f"{ratio:.1f} times" if ratio < 3 else f"{ratio:,.0f} times"
    if left_out.stations:
        return f"Not yet counted: the sea makes {counted(left_out.stations, 'station')} up to {times} as strong."
    return f"Not yet counted: the sea makes this station {times} as strong."


def thin_list_text(design: Design, ranking: Ranking | None, imperial: bool) -> str:
    """A warning that the list may lack the local stations. One that gives only distances was chosen, and gets none."""
    has_masts = any(each.latitude is not None for each in design.stations.list)
    if ranking is None or not has_masts:
        return ""
    nearest = float(ranking.distance.min())
    in_the_region = int((ranking.distance < _REGION).sum())
    if nearest > _FAR_FROM_ALL:
        sign = f"The list's nearest station is {DISTANCE.show(nearest, imperial, 2)} away"
    elif len(ranking.distance) >= _LONG_LIST and in_the_region < _FEW_STATIONS:
        sign = f"The list has only {counted(in_the_region, 'station')} within {DISTANCE.show(_REGION, imperial, 2)}"
    else:
        return ""
    return f"{sign}, so it may lack your local ones."
