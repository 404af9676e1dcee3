"""The whole comparison as plain text, for the terminal or a forum."""

import textwrap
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
from .stations import propagation_note
from .table import as_listed, comparison_table
from .text import aligned, one_line
from .verdict import signal_text, verdict
from .warnings import all_warnings
from .which_set import coil_summary


def comparison_text(design: Design, result: Result, checks: CrossChecks, advice: Sequence[AdviceList] = ()) -> str:
    ranking = ranking_of(design)
    paragraphs = [
        signal_text(design, result),
        "\n".join(textwrap.fill(each, 100) for each in verdict(design, result, ranking)),
    ]
    paragraphs += [aligned(comparison_table(result, checks, as_listed(design, ranking)))]
    paragraphs += [_set_text(design, result, ranking, index) for index in range(len(result.antennas))]
    paragraphs += [
        "\n".join(textwrap.fill(f"⚠ {note}", 100, subsequent_indent="  ") for note in all_warnings(result, checks))
    ]
    paragraphs += [propagation_note(design)] * bool(design.signal.distance)
    paragraphs.append(textwrap.fill(_surroundings_text(design, checks), 100))
    for antenna, advice_list in zip(result.antennas, advice, strict=False):
        lines = [advice_line(each) for each in advice_list.offered]
        paragraphs.append(
            "\n  ".join(
                [f"What helps {one_line(antenna.name)} most:", *lines, *filter(None, [quiet_line(advice_list)])]
            )
        )
    return "\n\n".join(filter(None, paragraphs)) + "\n"


def _surroundings_text(design: Design, checks: CrossChecks) -> str:
    sentences = [position_text(design), land_doubt_text(design, checks, 0)]
    if sea := sea_left_out_text(checks.sea_left_out):
        sentences.append(f"{sea} {HOW_TO_FOLLOW_THE_COASTS}")
    return " ".join(filter(None, sentences))


def _set_text(design: Design, result: Result, ranking: Ranking | None, index: int) -> str:
    """What a builder winds and turns, for one antenna. It is empty if there is no set."""
    found = result.antennas[index]
    tuned = found.receiver
    if design.receiver is None or tuned is None:
        return ""
    lines = [
        _coil_text(tuned),
        built_text(design.receiver, design.antennas[index]),
        as_turned(design, tuned, ranking, index, imperial=False).text,
    ]
    wrapped = [textwrap.fill(line, 100, initial_indent="  ", subsequent_indent="    ") for line in lines if line]
    return "\n".join([f"The set on {one_line(found.name)}: {CIRCUIT_LABELS[tuned.circuit].lower()}", *wrapped])


def _coil_text(tuned: ReceiverResult) -> str:
    if is_untuned(tuned):
        return ""
    coil = "Coil" if CIRCUITS[tuned.circuit].has_coil else "The antenna is its coil"
    return f"{coil}: {counted(tuned.coil_turns, 'turn')}, {coil_summary(tuned)}."
