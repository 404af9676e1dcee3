"""Up to three whole radios, from the simplest to the best, each against the user's own."""

import math
from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...design.antennas.antenna import Antenna
from ...design.antennas.wire import Wire
from ...design.errors import InputError
from ...design.model import Design
from ...design.named_sets import named_set
from ...design.receiver import Receiver
from ...physics.pacing import Progress, unwatched
from ...physics.receiver.circuits import IDEAL_TAP
from ..findings import OUT_OF_RANGE, any_of
from ..improve.fitting import Misfit, misfit
from ..improve.judging import AUDIBLE_GAIN, CLEAR_STEP_DB
from ..improve.windings import with_real_windings
from ..listen.listening import Clear
from ..signal_path.field_to_ear import model_limits
from ..signal_path.loudness import scale_of
from ..signal_path.roles import assumed_settings, is_its_own_coil, schema_on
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
    progress: Progress = unwatched,
) -> Radios:
    """The radios that are worth building for the design's home and goal. `progress` is told the share that is done.

    `keep` has any of `KEEPS`. `parts` are those on hand, if they are not the design's own set's. The antenna that is
    `chosen` is the user's own, and its fellows are only for comparison. With none chosen, any may be the user's.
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
    on_hand = parts or design.receiver or named_set()
    workshop = _Workshop(aim, owned, keep, on_hand, imperial=imperial, progress=progress)
    built = workshop.radios()
    # Phones, a loudspeaker and an LED are on different scales, so none is a rival to another.
    is_comparable = parts is None or scale_of(parts) == scale_of(design.receiver)
    own = _own(aim, owned, is_kept="antenna" in keep) if is_comparable else None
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
    """Builds the radios for one aim, from the parts on hand and with what the user wants kept."""

    def __init__(
        self,
        aim: Aim,
        owned: Sequence[Antenna],
        keep: Collection[str],
        parts: Receiver,
        *,
        imperial: bool,
        progress: Progress,
    ) -> None:
        self._aim = aim
        self._owned = owned
        self._keeps_antenna = "antenna" in keep
        self._keeps_circuit = "circuit" in keep
        self._imperial = imperial
        self._progress = progress
        self._parts = parts_on_hand(parts)
        self.has_no_wire = False

    def radios(self) -> list[Radio]:
        """The simplest radio; the best with one coil and traps; and, where it may be built, the best with two coils."""
        one_coil = self._parts
        if not self._keeps_circuit:
            one_coil = replace(self._parts, circuit="tapped", loop_circuit="tap")
        for_the_simplest, antennas = self._antennas_to_try(one_coil)
        simplest = self._built(for_the_simplest, one_coil)
        self._progress(0.4)
        with_one_coil = with_traps(self._aim, self._built(antennas, one_coil), self._keeps_antenna)
        self._progress(0.6)

        wires = [antenna for antenna in antennas if not is_its_own_coil(antenna)]
        if self._keeps_circuit or not wires:
            return [simplest, with_one_coil]
        best_wire = self._aim.best_of([self._first(wire, one_coil) for wire in wires]).antenna
        double_tuned = self._built([best_wire], replace(one_coil, circuit="double-tuned"))
        self._progress(0.8)
        with_two_coils = with_traps(self._aim, double_tuned, self._keeps_antenna)
        self._progress(0.95)
        return [simplest, with_one_coil, with_two_coils]

    def _antennas_to_try(self, receiver: Receiver) -> tuple[list[Antenna], list[Antenna]]:
        """The antennas for the simplest radio, and those for the better ones.

        The simplest has the user's own antenna if that can be used, and otherwise a new one on a plain ground.
        """
        if self._keeps_antenna:
            if not self._owned:
                raise InputError(_NOTHING_FITS)
            return list(self._owned), list(self._owned)
        own = self._in_range([antenna for antenna in self._owned if not misfit(self._aim.design.space, antenna)])
        new = self._in_range(self._new_antennas())
        if not own and not new:
            raise InputError(_NOTHING_FITS)
        wires = [antenna for antenna in own + new if isinstance(antenna, Wire)]
        new_loops = [antenna for antenna in new if is_its_own_coil(antenna)]
        return own or new, own + self._better_wires(wires, receiver) + new_loops

    def _new_antennas(self) -> list[Antenna]:
        """The best wire and the best loop for the home, as far as there are any."""
        wire = new_wire(self._aim, self._parts, self._imperial)
        self.has_no_wire = wire is None
        self._progress(0.15)
        loop = new_loop(self._aim, self._parts, wire, self._imperial)
        self._progress(0.3)
        return [antenna for antenna in (wire, loop) if antenna]

    def _better_wires(self, wires: list[Wire], receiver: Receiver) -> list[Antenna]:
        """The best of the wires on its best ground, and shorter ones too if it does not cover the goal."""
        if not wires:
            return []
        best = best_grounded(self._aim, self._parts, wires, self._imperial)
        if self._aim.is_covered_by(self._first(best, receiver)):
            return [best]
        renamed = replace(best, name=self._aim.design.free_name("New wire"))
        return [best, *shorter_wires(renamed)]

    def _first(self, antenna: Antenna, receiver: Receiver) -> Radio:
        """A first, unrefined radio. A loop that is too small to tune by itself is helped by a coil in series."""
        radio = first_set(self._aim, antenna, receiver, self._keeps_antenna)
        if self._keeps_circuit or not is_its_own_coil(antenna) or self._aim.is_covered_by(radio):
            return radio
        helped = first_set(self._aim, antenna, replace(receiver, loop_circuit="series-coil"), self._keeps_antenna)
        return self._aim.best_of([radio, helped])

    def _built(self, antennas: Sequence[Antenna], receiver: Receiver) -> Radio:
        """The refined radio on whichever of the antennas starts best."""
        start = self._aim.best_of([self._first(each, receiver) for each in antennas])
        return refined(self._aim, start, self._keeps_antenna)

    def _in_range(self, antennas: list[Antenna]) -> list[Antenna]:
        """The antennas that are in the model's range. A loop is rewound, so its present turns do not count."""
        aim = self._aim
        highest = aim.design.signal.frequency if aim.goal == "station" else aim.band.high

        def is_in_range(antenna: Antenna) -> bool:
            return is_its_own_coil(antenna) or not any_of(OUT_OF_RANGE, model_limits(antenna, "refined", highest))

        return list(filter(is_in_range, antennas))


def _offer(aim: Aim, radio: Radio) -> Offer:
    return Offer(
        radio,
        score=aim.score(radio),
        clear=aim.clear(radio),
        listed=[listening.clear(radio.antenna, radio.receiver) for listening in aim.whole_list],
        tuning_range=tuning_range(aim.design, radio.receiver, radio.antenna),
    )


def _own(aim: Aim, owned: Sequence[Antenna], is_kept: bool) -> Own | None:
    """The user's set on the best of their antennas, or None if they lack either. A kept antenna counts as fitting."""
    design = aim.design
    receiver = design.receiver
    if receiver is None or not design.antennas:
        return None

    def merit(antenna: Antenna) -> tuple[bool, int, float]:
        """Fitting the home counts most, then the stations that are clear, and then their loudness."""
        fits = misfit(design.space, antenna) is None
        score = aim.quick_score(Radio(antenna, receiver))
        return fits, score.clear, score.level

    antenna = max(owned, key=merit)
    schema = schema_on(receiver, antenna)
    is_ideal = IDEAL_TAP in schema.settings or bool(assumed_settings(receiver, antenna))
    offer = _offer(aim, Radio(antenna, receiver))
    return Own(offer, misfit=None if is_kept else misfit(design.space, antenna), is_ideal=is_ideal)


def _worth_building(offers: list[Offer], own: Own | None) -> list[Offer]:
    """The best, if it beats the user's own; and before it each simpler one that is a clear step on the way there."""
    best, *later = offers
    for offer in later:
        if _is_better(offer.score, best.score, AUDIBLE_GAIN):
            best = offer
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
    """Whether it covers more or clears more stations; or, being equal in those, is louder by more than `least_db`."""
    return score > other._replace(level=other.level + least_db)
