"""What the window says under the cards: warnings and remarks, with the most pressing first."""

from dataclasses import replace

from ..analysis.compare.cross_checks import CrossChecks
from ..analysis.compare.result import AntennaResult, Result, power_db
from ..analysis.findings import NOT_BUILT, OUT_OF_RANGE, WRONG_PARTS, Concern
from ..analysis.improve.judging import AUDIBLE_GAIN
from ..analysis.listen.on_the_dial import on_the_dial
from ..analysis.listen.stations import Ranking
from ..design.model import Design
from .ears import tuning_past_text, tuning_past_warnings
from .land_and_sea import land_doubt_text, sea_left_out_text, thin_list_text
from .loads import words_in
from .signal import basis_text
from .text import brief, listed, non_empty, one_line
from .verdict import remarks_on
from .warnings import all_warnings, warning_text

_INVENTED = "This is not a real station. It stands in until you get the list of stations near you."
_GET_A_LIST = "Press Get stations near me, above the list."
_NO_ANTENNA = "There is no antenna yet. Press + to add a wire, a loop or a ferrite rod."
_SAY_WHAT_LAND = "To give yours, press Land above the list of stations."
_CLEARLY_MORE_DB = 2.0
_PRESSING = OUT_OF_RANGE | WRONG_PARTS | NOT_BUILT | {Concern.TOO_LOUD, Concern.CANNOT_TUNE}


def every_warning(design: Design, result: Result, ranking: Ranking | None, checks: CrossChecks | None) -> list[str]:
    """The warnings on all the antennas, with those about tuning past a harmful station first."""
    for_the_ears = tuning_past_warnings(design, ranking)
    named = [f"{one_line(design.antennas[index].name)}: {text}" for index, text in for_the_ears.items()]
    return [*named, *all_warnings(result, checks)]


def notes_on(
    design: Design, result: Result, ranking: Ranking | None, checks: CrossChecks | None, imperial: bool, chosen: int
) -> list[str]:
    """A paragraph for each note. The chosen antenna's come before those of the others."""
    if not design.antennas:
        return [_NO_ANTENNA]
    warnings = all_warnings(_as_on_the_air(design, result), checks)
    pressing, others = _pressing_and_others(warnings, result.antennas[chosen])

    first = [
        tuning_past_text(design, ranking, chosen),
        *pressing,
        *_about_the_stations(design, ranking, checks, imperial),
    ]
    notes = _with_warning_signs(non_empty(first))
    notes += remarks_on(design, result, ranking, imperial, chosen)
    notes += _unused_power_note(result, chosen)
    notes += _with_warning_signs(_each_once(result, others))

    basis = basis_text(design, result, imperial)
    if design.model == "textbook":
        # The textbook is named before its own many warnings.
        notes.insert(0, basis)
    else:
        notes.append(basis)
    if doubt := land_doubt_text(design, checks, chosen):
        notes.append(f"{doubt} {_SAY_WHAT_LAND}")
    return notes


def _pressing_and_others(warnings: list[str], chosen: AntennaResult) -> tuple[list[str], list[str]]:
    """The chosen antenna's pressing warnings, and all the other warnings with that antenna's first."""
    prefix = f"{one_line(chosen.name)}: "
    in_order = sorted(warnings, key=lambda line: not line.startswith(prefix))
    pressing_lines = {prefix + warning_text(each) for each in chosen.warnings if each.concern in _PRESSING}
    pressing = [line for line in in_order if line in pressing_lines]
    others = [line for line in in_order if line not in pressing_lines]
    return pressing, others


def _about_the_stations(
    design: Design, ranking: Ranking | None, checks: CrossChecks | None, imperial: bool
) -> list[str]:
    """Warnings that the stations may not be as the listener would find them."""
    warnings = []
    if _needs_a_list(design):
        warnings.append(_INVENTED)
    if checks and checks.sea_left_out:
        warnings.append(sea_left_out_text(checks.sea_left_out))
    if thin_list := thin_list_text(design, ranking, imperial):
        warnings.append(f"{thin_list} {_GET_A_LIST}")
    return warnings


def _as_on_the_air(design: Design, result: Result) -> Result:
    """The result without its warnings for the ears, if the station is off the air."""
    if not on_the_dial(design).is_signal_off_air:
        return result
    antennas = []
    for antenna in result.antennas:
        kept = tuple(each for each in antenna.warnings if each.concern is not Concern.TOO_LOUD)
        antennas.append(replace(antenna, warnings=kept))
    return replace(result, antennas=tuple(antennas))


def _each_once(result: Result, warnings: list[str]) -> list[str]:
    """The warnings, with one that holds for several antennas given once under all their names."""
    names = [one_line(antenna.name) for antenna in result.antennas]
    names_by_text: dict[str, list[str]] = {}
    for line in warnings:
        for name in names:
            if line.startswith(f"{name}: "):
                text = line.removeprefix(f"{name}: ")
                names_by_text.setdefault(text, []).append(name)
                break
        else:
            # It is about the station or the soil, and names no antenna.
            names_by_text[line] = []
    return [f"{listed(named)}: {text}" if named else text for text, named in names_by_text.items()]


def _unused_power_note(result: Result, chosen: int) -> list[str]:
    """A note where the cards seem to contradict themselves: an antenna has clearly more power, but is no louder."""
    ours = result.antennas[chosen]
    for other in result.antennas:
        weaker, stronger = sorted((ours, other), key=lambda each: each.available_power_w)
        if not (weaker.receiver and stronger.receiver and stronger.receiver.tunes):
            continue
        louder_db = stronger.receiver.sound_level_db - weaker.receiver.sound_level_db
        if power_db(stronger, weaker) >= _CLEARLY_MORE_DB and louder_db < AUDIBLE_GAIN:
            names = f"{brief(stronger.name)} gathers more power than {brief(weaker.name)}"
            return [f"{names}, but suits this set less well, so it is no {words_in(ours.receiver).more}."]
    return []


def _needs_a_list(design: Design) -> bool:
    """Whether the user has said where they live, but has only an invented station."""
    return design.signal.is_invented and design.stations.position is not None and not design.stations.list


def _with_warning_signs(warnings: list[str]) -> list[str]:
    return [f"⚠\N{NO-BREAK SPACE}{each}" for each in warnings]
