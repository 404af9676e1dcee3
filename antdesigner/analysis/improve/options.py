"""The practical changes that are worth working out, in groups of options."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from ...design.antennas.antenna import Antenna, Coil
from ...design.errors import InputError
from ...design.model import Design
from ...design.receiver import Receiver
from ..antennas import kind_of
from ..changes import ChangeToTry
from ..compare.result import AntennaResult, is_off_tune
from ..compare.retuning import Tuning, retunings
from ..compare.set_findings import shorting_capacitance
from ..findings import Concern, any_of
from ..signal_path.field_to_ear import tuned_circuit
from .coverage import coverage, turns_around
from .fitting import change_fits
from .parts import better_parts, right_parts, with_magnetic_phones, without_distortion
from .set_changes import louder_windings, other_circuits


class OptionGroup(NamedTuple):
    """Changed designs, of which one at most is advised.

    A group `is_mend` if it puts a wrong part right. One that `is_for_stations` is chosen among by the stations that
    each option gets clear, and any other by loudness, which is far quicker. One that `cures_distortion` is
    advised even if it is no louder.
    """

    options: list[Design]
    is_mend: bool = False
    is_for_stations: bool = False
    cures_distortion: bool = False


def options_to_try(design: Design, index: int, imperial: bool, now: AntennaResult) -> Iterator[OptionGroup]:
    """The changes to the antenna at `index`, and then to the set. `now` is that antenna's result before any."""
    yield from _antenna_changes(design, index, imperial)
    receiver = design.receiver
    if receiver is None:
        return

    def with_each(receivers: Iterable[Receiver]) -> list[Design]:
        return [replace(design, receiver=each) for each in receivers]

    tunes = not is_off_tune(now)
    distorts = any_of({Concern.DISTORTS}, now.warnings)
    for options in _retunings(design, receiver, index, tunes):
        yield OptionGroup(options, is_mend=not tunes)
    for receivers in right_parts(receiver):
        yield OptionGroup(with_each(receivers), is_mend=True)
    if shorting_capacitance(design, now):
        yield OptionGroup(with_each(with_magnetic_phones(receiver)), is_mend=True)
    if distorts:
        yield OptionGroup(with_each(without_distortion(receiver)), is_mend=True, cures_distortion=True)
    for receivers in better_parts(receiver, design.antennas[index], distorts):
        yield OptionGroup(with_each(receivers))
    yield OptionGroup([louder_windings(design, index)])
    yield OptionGroup(list(other_circuits(design, index)), is_for_stations=True)


def ways_back(design: Design, index: int) -> Iterator[Design]:
    """Further changes, for a design that is outside the model's range, in the order to try them."""
    antenna = design.antennas[index]
    if design.model == "textbook":
        yield replace(design, model="refined")
    for values in kind_of(antenna).ways_back(design.signal.frequency):
        with suppress(InputError):
            yield design.with_antenna(index, replace(antenna, **values))


def _retunings(design: Design, receiver: Receiver, index: int, tunes: bool) -> Iterator[list[Design]]:
    """The winding that covers most of the band; and, off tune, the remedies that the warning names."""
    frequency = design.signal.frequency
    covered = coverage(design, receiver, index)
    lowest, highest = covered.reach
    for_the_band = []
    if covered.better and lowest <= frequency <= highest:
        for_the_band.append(covered.better.after)
    if tunes:
        yield for_the_band
        return

    def carried_out(*remedies: Tuning | None) -> list[Design]:
        return [replace(design, receiver=each.receiver).with_antenna(index, each.antenna) for each in remedies if each]

    remedies = retunings(Tuning(design.model, frequency, receiver, design.antennas[index]))
    yield for_the_band + carried_out(remedies.coil, remedies.loop)
    for remedy in remedies.tap, remedies.strays, remedies.wire:
        yield carried_out(remedy)


def _antenna_changes(design: Design, index: int, imperial: bool) -> Iterator[OptionGroup]:
    """A first ground is a mend, of which only the best is advised. Every other change is a group of its own."""
    antenna = design.antennas[index]
    changed = list(_changed_antennas(design, antenna, imperial))
    grounded = []
    if _has_no_ground(antenna):
        grounded = [new for new in changed if not _has_no_ground(new)]
    yield OptionGroup([_in_tune(design.with_antenna(index, new), index) for new in grounded], is_mend=True)
    for new in changed:
        # The ground that needs neither soil nor pipes is worth knowing of, even where another is better.
        is_counterpoise = kind_of(new).ground_kind == "counterpoise"
        if new not in grounded or is_counterpoise:
            yield OptionGroup([design.with_antenna(index, new)])


def _changed_antennas(design: Design, antenna: Antenna, imperial: bool) -> Iterator[Antenna]:
    """The antenna after each of its kind's changes that fits the home, and then turned to suit the station."""
    for change in _until_refused(kind_of(antenna).changes_to_try(imperial)):
        if changed := _largest_that_fits(design, antenna, change):
            yield changed
    if antenna.bearing is not None and design.signal.bearing is not None:
        # A wire favours the direction behind its feed; for a coil, both ends are alike.
        yield replace(antenna, bearing=round(design.signal.bearing + 180) % 360)


def _in_tune(design: Design, index: int) -> Design:
    """The design with its set retuned, if need be. A first ground changes the antenna's capacitance a great deal."""
    if design.receiver is None:
        return design
    tuning = Tuning(design.model, design.signal.frequency, design.receiver, design.antennas[index])
    if tuning.tunes:
        return design
    remedies = retunings(tuning)
    remedy = remedies.tap or remedies.coil or remedies.strays
    return replace(design, receiver=remedy.receiver) if remedy else design


def _has_no_ground(antenna: Antenna) -> bool:
    return kind_of(antenna).ground_kind == "none"


def _until_refused(changes: Iterator[ChangeToTry]) -> Iterator[ChangeToTry]:
    """The changes up to the first whose new ground is refused, as one may be at the limits of the inputs."""
    with suppress(InputError):
        yield from changes


def _largest_that_fits(design: Design, antenna: Antenna, change: ChangeToTry) -> Antenna | None:
    """The antenna after the first of the change's steps that fits the home, or None if none does."""
    for values in change.steps:
        try:
            changed = replace(antenna, **values)
        except InputError:
            continue
        if change.keep_tuning and design.receiver and changed.own_coil:
            old_inductance = tuned_circuit(design, antenna).inductance[0]
            changed = _with_inductance(design, changed.own_coil, old_inductance)
        if change_fits(design.space, antenna, changed):
            return changed
    return None


def _with_inductance(design: Design, coil: Coil, inductance: float) -> Coil:
    """The loop or rod with the whole turns that come nearest to that inductance."""

    def inductance_of(each: Coil) -> float:
        return tuned_circuit(design, each).inductance[0]

    options = turns_around(coil, lambda each: inductance_of(each) >= inductance)
    return min(options, key=lambda each: abs(inductance_of(each) - inductance))
