"""What the window says under the cards: warnings and remarks, with the most pressing first."""

from ..analysis.compare.cross_checks import CrossChecks
from ..analysis.compare.result import Result
from ..analysis.findings import NOT_BUILT, OUT_OF_RANGE, WRONG_PARTS, Concern
from ..analysis.listen.stations import Ranking
from ..design.model import Design
from .ears import tuning_past_text, tuning_past_warnings
from .text import one_line
from .verdict import basis_text, remarks_on
from .warnings import all_warnings, warning_text

INVENTED = "This is not a real station. For real ones, get the list of those near you, under Stations."
_NO_ANTENNA = "There is no antenna yet. Press + to add a wire, a loop or a ferrite rod."
_PRESSING = OUT_OF_RANGE | WRONG_PARTS | NOT_BUILT | {Concern.TOO_LOUD, Concern.CANNOT_TUNE}


def every_warning(design: Design, result: Result, ranking: Ranking | None, checks: CrossChecks | None) -> list[str]:
    """Those for the ears come first."""
    for_the_ears = tuning_past_warnings(design, ranking)
    named = [f"{one_line(design.antennas[index].name)}: {text}" for index, text in for_the_ears.items()]
    return [*named, *all_warnings(result, checks)]


def notes_on(
    design: Design, result: Result, ranking: Ranking | None, checks: CrossChecks | None, imperial: bool, chosen: int
) -> list[str]:
    """One paragraph each. The chosen antenna's come before those of the others."""
    if not design.antennas:
        return [_NO_ANTENNA]
    antenna = result.antennas[chosen]
    prefix = f"{one_line(antenna.name)}: "
    warnings = all_warnings(result, checks)
    warnings.sort(key=lambda line: not line.startswith(prefix))
    pressing = {prefix + warning_text(each) for each in antenna.warnings if each.concern in _PRESSING}

    first = [line for line in warnings if line in pressing]
    if for_the_ears := tuning_past_text(design, ranking, chosen):
        first.insert(0, for_the_ears)
    if _needs_a_list(design):
        first.append(INVENTED)
    remarks = remarks_on(design, result, ranking, imperial, chosen)
    others = [line for line in warnings if line not in pressing]
    basis = basis_text(design, result, imperial)
    # The textbook is named before its own many warnings.
    if design.model == "textbook":
        return [basis, *_marked(first), *remarks, *_marked(others)]
    return [*_marked(first), *remarks, *_marked(others), basis]


def _needs_a_list(design: Design) -> bool:
    return design.signal.is_invented and design.stations.position is not None and not design.stations.list


def _marked(warnings: list[str]) -> list[str]:
    return [f"⚠ {each}" for each in warnings]
