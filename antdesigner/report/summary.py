"""The whole comparison as plain text, for the terminal or a forum."""

from collections.abc import Sequence

from ..analysis.compare.cross_checks import CrossChecks
from ..analysis.compare.result import ReceiverResult, Result, is_untuned
from ..analysis.improve.advice import AdviceList
from ..analysis.listen.stations import Ranking, ranking_of
from ..design.inputs.numbers import counted
from ..design.model import Design
from ..physics.receiver.circuits import CIRCUITS
from .advice import advice_line, quiet_line
from .hearing import as_turned
from .land_and_sea import HOW_TO_FOLLOW_THE_COASTS, land_doubt_text, position_text, sea_left_out_text
from .settings import CIRCUIT_LABELS, built_text
from .signal import signal_text
from .stations import propagation_note
from .table import as_listed, comparison_table
from .text import aligned, non_empty, one_line, paragraph, under_a_heading, wrapped
from .verdict import verdict
from .warnings import all_warnings
from .which_set import coil_summary


def comparison_text(design: Design, result: Result, checks: CrossChecks, advice: Sequence[AdviceList] = ()) -> str:
    """The verdict, the table, each antenna's set, the warnings, and any advice, which is in the antennas' order."""
    ranking = ranking_of(design)
    answer = verdict(design, result, ranking)
    table = comparison_table(result, checks, as_listed(design, ranking))
    paragraphs = [
        signal_text(design, result),
        f"{wrapped(answer.headline)}\n{wrapped(answer.detail)}",
        aligned(table),
    ]
    paragraphs += [_set_text(design, result, ranking, index) for index in range(len(result.antennas))]
    warnings = [wrapped(f"⚠ {warning}", later_indent="  ") for warning in all_warnings(result, checks)]
    paragraphs.append("\n".join(warnings))
    if design.signal.distance:
        paragraphs.append(propagation_note(design))
    paragraphs.append(wrapped(_position_land_and_sea_text(design, checks)))
    for antenna, advice_list in zip(result.antennas, advice, strict=False):
        paragraphs.append(_advice_text(antenna.name, advice_list))
    return "\n\n".join(non_empty(paragraphs)) + "\n"


def _advice_text(antenna_name: str, advice_list: AdviceList) -> str:
    lines = [f"What helps {one_line(antenna_name)} most:"]
    lines += [advice_line(advice) for advice in advice_list.offered]
    if in_vain := quiet_line(advice_list):
        lines.append(in_vain)
    return "\n  ".join(lines)


def _position_land_and_sea_text(design: Design, checks: CrossChecks) -> str:
    sentences = [position_text(design), land_doubt_text(design, checks, antenna=0)]
    if sea := sea_left_out_text(checks.sea_left_out):
        sentences.append(f"{sea} {HOW_TO_FOLLOW_THE_COASTS}")
    return paragraph(sentences)


def _set_text(design: Design, result: Result, ranking: Ranking | None, index: int) -> str:
    """What a builder winds and turns, for one antenna. It is empty if there is no set."""
    antenna = result.antennas[index]
    tuned = antenna.receiver
    if design.receiver is None or tuned is None:
        return ""
    lines = [
        _coil_text(tuned),
        built_text(design.receiver, design.antennas[index]),
        as_turned(design, tuned, ranking, index, imperial=False).text,
    ]
    circuit = CIRCUIT_LABELS[tuned.circuit].lower()
    return under_a_heading(f"The set on {one_line(antenna.name)}: {circuit}", lines)


def _coil_text(tuned: ReceiverResult) -> str:
    if is_untuned(tuned):
        return ""
    coil = "Coil" if CIRCUITS[tuned.circuit].has_coil else "The antenna is its coil"
    return f"{coil}: {counted(tuned.coil_turns, 'turn')}, {coil_summary(tuned)}."
