"""Up to three whole radios, from the simplest to the best, each against the user's own."""

import math
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...design.antennas.antenna import Antenna
from ...design.antennas.wire import Wire
from ...design.errors import InputError
from ...design.model import Design
from ...design.named_sets import named_set
from ...design.receiver import Receiver
from ...physics.receiver.circuits import IDEAL_TAP
from ..findings import OUT_OF_RANGE, any_of
from ..improve.fitting import Misfit, misfit
from ..improve.judging import AUDIBLE_GAIN, CLEAR_STEP_DB
from ..improve.windings import with_real_windings
from ..listen.listening import Clear
from ..signal_path.field_to_ear import model_limits
from ..signal_path.loudness import scale_of
from ..signal_path.roles import assumed_settings, schema_on
from ..signal_path.tuning_range import tuning_range
from .aim import Aim, Radio, Score
from .antennas import best_grounded, new_loop, new_wire, shorter_wires
from .sets import first_set, parts_on_hand, refined, with_traps

KEEPS = ("antenna", "circuit")
_NOTHING_FITS = "Nothing can be built within these limits. Allow more wire, thinner wire or more room."


class Offer(NamedTuple):
    """`clear` has the aim's stations. `listed` has the whole list's, at the design's time of day and at the other."""

    radio: Radio
    score: Score
    clear: Clear
    listed: list[Clear]
    tuning_range: tuple[float, float]

    @property
    def is_heard(self) -> bool:
        """Whether it has a loudness at all, which takes something that is in tune."""
        return math.isfinite(self.score.level)


class Own(NamedTuple):
    """The user's own set and antenna. It is no rival if it does not fit, or is only an ideal."""

    offer: Offer
    misfit: Misfit | None
    is_ideal: bool

    @property
    def is_rival(self) -> bool:
        return self.misfit is None and not self.is_ideal


class Radios(NamedTuple):
    """`offers` run from the simplest to the best. There are none if the user's own is as good as any."""

    aim: Aim
    offers: list[Offer]
    own: Own | None
    has_no_wire: bool

    @property
    def best(self) -> Offer:
        if self.offers:
            return self.offers[-1]
        assert self.own is not None
        return self.own.offer


def design_radios(
    design: Design,
    keep: Collection[str] = (),
    parts: Receiver | None = None,
    chosen: int | None = None,
    imperial: bool = False,
    progress: Callable[[float], None] = lambda share: None,
) -> Radios:
    """`keep` has any of `KEEPS`. `parts` are those on hand, if they are not the design's own set's.

    The antenna that is `chosen` is the user's own, and its fellows are only for comparison. With none, any may be.
    """
    owned = design.antennas if chosen is None else design.antennas[chosen : chosen + 1]
    # The first wire tells where the set stands.
    in_order = (*owned, *(each for each in design.antennas if each not in owned))
    design = replace(design, model="refined", antennas=in_order)
    if "antenna" in keep and not design.antennas:
        raise InputError("There is no antenna to keep. Add a wire, a loop or a ferrite rod, or let us choose one.")
    if "circuit" in keep and design.receiver is None:
        raise InputError("There is no circuit to keep. Add a set, or let us choose one.")
    aim = Aim(design)
    workshop = _Workshop(aim, owned, keep, parts or design.receiver or named_set(), imperial)
    built = []
    for share, radio in workshop.radios():
        progress(share)
        built += [radio] if radio else []
    # Phones, a loudspeaker and an LED are on different scales, so none is a rival to another.
    is_comparable = parts is None or scale_of(parts) == scale_of(design.receiver)
    own = _own(aim, owned, "antenna" in keep) if is_comparable else None
    offers = _worth_building([_offer(aim, each) for each in built], own)
    progress(1)
    return Radios(aim, offers, own, workshop.has_no_wire)


def adopted(design: Design, radio: Radio) -> Design:
    """The design with that radio in it. An antenna of the user's is changed in place, and a new one is added."""
    changed = replace(design, model="refined", receiver=radio.receiver)
    if any(each.name == radio.antenna.name for each in design.antennas):
        return with_real_windings(changed.with_antenna(design.index(radio.antenna.name), radio.antenna))
    return with_real_windings(changed.adding(radio.antenna))


class _Workshop:
    def __init__(
        self, aim: Aim, owned: Sequence[Antenna], keep: Collection[str], parts: Receiver, imperial: bool
    ) -> None:
        self._aim = aim
        self._owned = owned
        self._keeps_antenna = "antenna" in keep
        self._keeps_circuit = "circuit" in keep
        self._imperial = imperial
        self._parts = parts_on_hand(parts)
        self.has_no_wire = False

    def radios(self) -> Iterator[tuple[float, Radio | None]]:
        """Each step's share of the work, with its radio if it has one: one coil; that with traps; two coils."""
        aim = self._aim
        one_coil = self._parts if self._keeps_circuit else replace(self._parts, circuit="tapped", loop_circuit="tap")
        own = list(self._owned)
        plain: list[Antenna] = []
        grounded: list[Antenna] = []
        if not self._keeps_antenna:
            own = self._in_range([each for each in own if not misfit(aim.design.space, each)])
            wire = new_wire(aim, self._parts, self._imperial)
            yield 0.15, None
            loop = new_loop(aim, self._parts, wire, self._imperial)
            yield 0.3, None
            self.has_no_wire = wire is None
            plain = self._in_range([each for each in (wire, loop) if each])
            grounded = self._better_wires([each for each in (*own, *plain) if isinstance(each, Wire)], one_coil)
        if not (own or plain):
            raise InputError(_NOTHING_FITS)
        antennas = [*own, *grounded, *(each for each in plain if each.own_coil)]
        yield 0.4, self._built(own or plain, one_coil)
        yield 0.6, with_traps(aim, self._built(antennas, one_coil), self._keeps_antenna)

        for_two_coils = [each for each in antennas if not each.own_coil]
        if self._keeps_circuit or not for_two_coils:
            return
        best = aim.best_of([self._first(each, one_coil) for each in for_two_coils]).antenna
        two_coils = self._built([best], replace(one_coil, circuit="double-tuned"))
        yield 0.8, None
        yield 0.95, with_traps(aim, two_coils, self._keeps_antenna)

    def _better_wires(self, wires: list[Wire], receiver: Receiver) -> list[Antenna]:
        if not wires:
            return []
        best = best_grounded(self._aim, self._parts, wires, self._imperial)
        if self._aim.coverage(self._first(best, receiver)) == 1:
            return [best]
        return [best, *shorter_wires(replace(best, name=self._aim.design.free_name("New wire")))]

    def _first(self, antenna: Antenna, receiver: Receiver) -> Radio:
        """A loop that is too small to tune by itself is helped by a coil in series."""
        radio = first_set(self._aim, antenna, receiver, self._keeps_antenna)
        if self._keeps_circuit or not antenna.own_coil or self._aim.coverage(radio) == 1:
            return radio
        helped = first_set(self._aim, antenna, replace(receiver, loop_circuit="series-coil"), self._keeps_antenna)
        return self._aim.best_of([radio, helped])

    def _built(self, antennas: Sequence[Antenna], receiver: Receiver) -> Radio:
        start = self._aim.best_of([self._first(each, receiver) for each in antennas])
        return refined(self._aim, start, self._keeps_antenna)

    def _in_range(self, antennas: list[Antenna]) -> list[Antenna]:
        """Of the model. A loop is rewound, so its present turns do not count."""
        aim = self._aim
        highest = aim.design.signal.frequency if aim.goal == "station" else aim.band.high

        def is_in_range(antenna: Antenna) -> bool:
            return bool(antenna.own_coil) or not any_of(OUT_OF_RANGE, model_limits(antenna, "refined", highest))

        return list(filter(is_in_range, antennas))


def _offer(aim: Aim, radio: Radio) -> Offer:
    span = tuning_range(aim.design, radio.receiver, radio.antenna)
    listed = [each.clear(*radio) for each in aim.whole_list]
    return Offer(radio, aim.score(radio), aim.listening.clear(*radio), listed, span)


def _own(aim: Aim, owned: Sequence[Antenna], is_kept: bool) -> Own | None:
    design = aim.design
    receiver = design.receiver
    if receiver is None or not design.antennas:
        return None

    def claim(antenna: Antenna) -> tuple[object, ...]:
        score = aim.quick_score(Radio(antenna, receiver))
        return not misfit(design.space, antenna), score.clear, score.level

    antenna = max(owned, key=claim)
    schema = schema_on(receiver, antenna)
    is_ideal = IDEAL_TAP in schema.settings or bool(assumed_settings(receiver, antenna))
    return Own(_offer(aim, Radio(antenna, receiver)), None if is_kept else misfit(design.space, antenna), is_ideal)


def _worth_building(offers: list[Offer], own: Own | None) -> list[Offer]:
    """The best, if it beats the user's own; and before it each simpler one that is a clear step on the way there."""
    best = offers[0]
    for offer in offers[1:]:
        best = offer if _is_better(offer.score, best.score, AUDIBLE_GAIN) else best
    to_beat = own.offer.score if own and own.is_rival else None
    if to_beat and not _is_better(best.score, to_beat, AUDIBLE_GAIN):
        return []
    simpler = []
    for offer in offers[: offers.index(best)]:
        is_a_step = to_beat is None or _is_better(offer.score, to_beat, CLEAR_STEP_DB)
        if is_a_step and offer.score.coverage == best.score.coverage:
            simpler.append(offer)
            to_beat = offer.score
    return [*simpler, best]


def _is_better(score: Score, other: Score, least_db: float) -> bool:
    return score > other._replace(level=other.level + least_db)
