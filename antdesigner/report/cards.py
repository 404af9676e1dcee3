"""Each antenna's answer, as its card in the window gives it."""

from collections.abc import Mapping
from typing import NamedTuple

from ..analysis.compare.result import AntennaResult, RelativePowers, Result, flagged_loss, loss_shares, relative_powers
from ..analysis.findings import OUT_OF_RANGE, ROUGH, Concern, any_of
from ..analysis.listen.on_the_dial import on_the_dial
from ..analysis.listen.stations import Ranking
from ..analysis.signal_path.loudness import UNCERTAINTY, Scale
from ..design.inputs.numbers import counted, figures, percent, si
from ..design.model import Design
from .hearing import ListedHearing, intruder_name, listed_hearing
from .loads import Words, words_for
from .signal import WHEN
from .table import NONE, PENDING, power_text
from .text import brief, flagged, one_line, whole_percent
from .verdict import WHERE

# One thing said in several lengths, the longest first. A card takes the first that it has room for.
Wordings = tuple[str, ...]
# Powers within this ratio count as the same.
_SAME = 1.05
# Beyond this ratio, the weaker power is not worth a percentage.
_FAR_WEAKER = 1000
# A smaller share would be rounded to 0 %.
_LEAST_SHARE = 0.005


class Loss(NamedTuple):
    """One of the antenna's resistances, with its share of them all and its entry in the key."""

    name: str
    share: float
    text: str
    is_flagged: bool

    @property
    def is_always_listed(self) -> bool:
        return self.is_flagged or self.name == "radiation"


class Reading(NamedTuple):
    """A place on a scale of loudness or light, which is good to `doubt` either way."""

    scale: Scale
    level: float
    doubt: float
    caption: Wordings


class Card(NamedTuple):
    """The words of one antenna's card. With no set there is no `reading`, and `pickup` and `limit` take its place.

    `losses` has the flagged one first, and radiation last. `stations` is empty unless the design has a list.
    """

    name: str
    headline: Wordings
    power: Wordings
    reading: Reading | None
    pickup: Wordings
    limit: Wordings
    flag: str
    losses: tuple[Loss, ...]
    stations: Wordings

    @property
    def text(self) -> str:
        """All of it in the longest wordings, a line for each part."""
        lines = [self.name, longest(self.headline)]
        if self.reading:
            lines.append(longest(self.reading.caption))
        else:
            lines += [longest(self.pickup), longest(self.limit)]
        key = ", ".join(loss.text for loss in self.losses)
        lines += [f"Power: {longest(self.power)}", self.flag, key]
        if self.stations:
            lines.append(longest(self.stations))
        return "\n".join(lines)


def longest(wordings: Wordings) -> str:
    return wordings[0]


def shortest(wordings: Wordings) -> str:
    return wordings[-1]


def cards_of(design: Design, result: Result, rankings: Mapping[str, Ranking]) -> list[Card]:
    """A card for each antenna. `rankings` is by time of day, and lacks those that are still to come."""
    if not result.antennas:
        return []
    powers = relative_powers(result)
    is_off_air = on_the_dial(design).is_signal_off_air
    return [_card(design, result, rankings, powers, index, is_off_air) for index in range(len(result.antennas))]


def _card(
    design: Design,
    result: Result,
    rankings: Mapping[str, Ranking],
    powers: RelativePowers,
    index: int,
    is_off_air: bool,
) -> Card:
    antenna = result.antennas[index]
    words = words_for(design.receiver)
    listed = listed_hearing(design, rankings.get(result.time), index)
    reading = _reading(antenna, listed, words)
    power = _power_wordings(result, powers, index)
    headline: Wordings
    if is_off_air:
        headline = f"It is off the air {WHEN[design.signal.time]}", "Off the air"
        power = f"{shortest(power)} if it were on", NONE
        if reading:
            caption = f"{shortest(reading.caption)} if it were on"
            reading = reading._replace(caption=(caption,))
    elif reading:
        headline = _headline_of_trouble(design, antenna, listed) or words.headline(reading.level)
    else:
        headline = _headline_by_power(antenna, powers, index)
    return Card(
        name=one_line(antenna.name),
        headline=_with_its_doubt(headline, antenna),
        power=power,
        reading=reading,
        pickup=_pickup_wordings(antenna),
        limit=_lossless_limit_wordings(antenna),
        flag=flagged(f"Loses most {WHERE[flagged_loss(antenna)]}"),
        losses=_losses(antenna, in_ohms=design.model == "textbook"),
        stations=_station_count_wordings(design, rankings, index, words) if design.stations.list else (),
    )


def _reading(antenna: AntennaResult, listed: ListedHearing | None, words: Words) -> Reading | None:
    """How loud the station is, or None with no set. A listed station is read at the setting that keeps it clear."""
    if antenna.receiver is None:
        return None
    level = antenna.receiver.sound_level_db
    if listed and listed.hearing.clear[listed.station]:
        level = float(listed.hearing.clear_level[listed.station])
    caption: Wordings
    if not words.scale.is_sound:
        caption = f"{words.level_text(level)} (estimate)", words.level_text(level), words.amount(level)
    elif level < 0:
        caption = ("far too weak",)
    else:
        amount = words.amount(level)
        caption = f"{amount}, give or take {UNCERTAINTY:.0f}", f"{amount} ±{UNCERTAINTY:.0f}"
    return Reading(words.scale, level, UNCERTAINTY, caption)


def _headline_of_trouble(design: Design, antenna: AntennaResult, listed: ListedHearing | None) -> Wordings:
    """A headline for what matters more than the level: tuning, another station, or harm. It may be empty."""
    if antenna.receiver and not antenna.receiver.tunes:
        return "The set cannot tune to it", "Off tune"
    if listed and not listed.hearing.clear[listed.station]:
        if listed.hearing.drowned[listed.station]:
            return f"Drowned by {intruder_name(design, listed)}", "Drowned out"
        if listed.hearing.mixed[listed.station]:
            return f"Mixed with {intruder_name(design, listed)}", "Mixed with another", "Not clear"
    elif any_of({Concern.TOO_LOUD}, antenna.warnings):
        return "Loud enough to harm your ears", "Harmfully loud", "Very loud"
    return ()


def _with_its_doubt(headline: Wordings, antenna: AntennaResult) -> Wordings:
    """The headline, with every wording marked as unsure if the antenna is outside the model's range or at its edge."""
    if not any_of(OUT_OF_RANGE | ROUGH, antenna.warnings):
        return headline
    marked = [f"{wording} (unsure)" for wording in headline]
    return *marked, f"{shortest(headline)}?", "Unsure"


def _headline_by_power(antenna: AntennaResult, powers: RelativePowers, index: int) -> Wordings:
    """The headline of a design with no set: the antenna's power against the strongest one's."""
    if len(powers.db) == 1:
        return (f"Gives {si(antenna.available_power_w, 'W')}",)
    if powers.db[index] == 0:
        return "Gives the most power", "Most power"
    weaker = 10 ** (-powers.db[index] / 10)
    if weaker < _SAME:
        return "Gives about as much", "About as much"
    if weaker > _FAR_WEAKER:
        return "Gives far less power", "Far less power"
    per_cent = 100 / weaker
    return f"Gives {figures(per_cent, 2)} % as much", "Gives less power", "Less power"


def _power_wordings(result: Result, powers: RelativePowers, index: int) -> Wordings:
    """The antenna's power and, if it is clearly the strongest, how many times that of the next it is."""
    power = power_text(result.antennas[index])
    others = [place for place in range(len(powers.db)) if place != index]
    if not others or powers.db[index] < 0:
        return (power,)
    rival = max(others, key=lambda place: powers.db[place])
    stronger = 10 ** (-powers.db[rival] / 10)
    if stronger < _SAME:
        return (power,)
    name = brief(result.antennas[rival].name)
    if powers.is_usable:
        return f"{power}, {figures(stronger, 2)} times the usable power of {name}", power
    times = f"{power}, {figures(stronger, 2)} times"
    return f"{times} that of {name}", f"{times} the next", power


def _pickup_wordings(antenna: AntennaResult) -> Wordings:
    volts = si(antenna.emf_rms_v, "V")
    return f"Picks up {volts} rms", f"{volts} rms"


def _lossless_limit_wordings(antenna: AntennaResult) -> Wordings:
    share = percent(loss_shares(antenna)["radiation"])
    limit = si(antenna.lossless_limit_w, "W")
    return (
        f"Gives {share} of the {limit} that it would with no losses",
        f"{share} of its lossless limit, {limit}",
        f"{share} of its lossless limit",
        f"{share} of its limit",
    )


def _losses(antenna: AntennaResult, in_ohms: bool) -> tuple[Loss, ...]:
    """The antenna's resistances, largest first, as shares or, as the textbook gives them, `in_ohms`."""
    shares = loss_shares(antenna)
    largest = flagged_loss(antenna)
    losses = []
    # Radiation is no loss, so it comes last however large it is.
    for name in sorted(shares, key=lambda name: (name == "radiation", -shares[name])):
        if not shares[name] and name != "radiation":
            continue
        amount = si(antenna.resistance_ohm[name], "Ω") if in_ohms else _share_text(shares[name])
        losses.append(Loss(name, shares[name], f"{name} {amount}", is_flagged=name == largest))
    return tuple(losses)


def _share_text(share: float) -> str:
    return whole_percent(share) if share >= _LEAST_SHARE else "< 1 %"


def _station_count_wordings(design: Design, rankings: Mapping[str, Ranking], index: int, words: Words) -> Wordings:
    counts = {time: int(ranking.antennas[index].clear.sum()) for time, ranking in rankings.items()}
    if not counts and design.stations.needs_a_position:
        return "To count the stations, give your town", "Give your town"
    if not counts:
        return "Counting the stations…", "Counting…"
    day = counts.get("day", PENDING)
    night = counts.get("night", PENDING)
    stations = counted(counts["day"], "station") if "day" in counts else f"{PENDING} stations"
    return (
        f"{stations} {words.counted} by day, {night} at night",
        f"{day} {words.counted} by day, {night} at night",
        f"{day} by day, {night} at night",
        f"day {day}, night {night}",
    )
