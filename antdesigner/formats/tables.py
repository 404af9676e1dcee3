"""Tables as CSV and as plain text. Numbers have a decimal point in every locale."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from ..analysis.compare.result import Result, scale_in
from ..analysis.compare.sweep import AntennaSweep
from ..analysis.signal_path.loudness import scale_of
from ..design.model import Design
from ..physics.constants import Array
from ..report.warnings import warning_text

_LOSSES = ("ground", "wire", "radiation", "core")
# These come last, so that the columns before them keep their places.
_LATER_LOSSES = ("insulation", "surroundings", "frame")
_SWEPT = ("available_power_w", "lossless_limit_w", "effective_height_m", "emf_rms_v", "reactance_ohm")
_COMPARED = (*_SWEPT, "dominant_loss")
_HEARD = ("dc_voltage_v", "audio_power_w", "sound_level_db", "bandwidth_hz")
# An LED makes no sound, so its current takes the place of the two columns that speak of sound.
_FOR_AN_LED = ("dc_voltage_v", "dc_current_a", "bandwidth_hz")


def inert(cell: Any) -> Any:
    """Text that a spreadsheet would run as a formula gets the apostrophe that marks it as text."""
    if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")):
        return f"'{cell}"
    return cell


def csv_text(rows: Iterable[Sequence[Any]], separator: str = ",") -> str:
    text = io.StringIO()
    writer = csv.writer(text, delimiter=separator, lineterminator="\n")
    for row in rows:
        writer.writerow([inert(cell) for cell in row])
    return text.getvalue()


def csv_bytes(rows: Iterable[Sequence[Any]]) -> bytes:
    """Excel needs the byte-order mark to read anything beyond ASCII; other programs prefer none."""
    text = csv_text(rows)
    return text.encode("utf-8" if text.isascii() else "utf-8-sig")


def comparison_rows(result: Result) -> Iterator[list[Any]]:
    """A heading, then a row per antenna, in SI units."""
    is_sound = all(scale_in(each.receiver).is_sound for each in result.antennas)
    of_the_set = _HEARD if is_sound else _FOR_AN_LED
    yield [
        "name",
        "kind",
        "frequency_hz",
        "field_rms_v_per_m",
        *_COMPARED,
        *map(_loss_heading, _LOSSES),
        *of_the_set,
        "warnings",
        *map(_loss_heading, _LATER_LOSSES),
    ]
    for antenna in result.antennas:
        row = [antenna.name, antenna.kind, result.frequency_hz, result.field_rms_v_per_m]
        row += [getattr(antenna, key) for key in _COMPARED]
        row += [antenna.resistance_ohm.get(loss, 0.0) for loss in _LOSSES]
        row += [getattr(antenna.receiver, key, None) for key in of_the_set]
        row.append(" ".join(map(warning_text, antenna.warnings)))
        row += [antenna.resistance_ohm.get(loss, 0.0) for loss in _LATER_LOSSES]
        yield row


def sweep_heading(design: Design) -> list[str]:
    heading = ["name", "frequency_hz", *_swept_keys(design)]
    heading += map(_loss_heading, _LOSSES + _LATER_LOSSES)
    if design.receiver:
        heading.append("tunes")
    return heading


def sweep_rows(design: Design, frequencies: Array, sweep: AntennaSweep) -> Iterator[list[Any]]:
    """A row for each frequency of one antenna's sweep, to go under `sweep_heading`."""
    no_loss = np.zeros(len(frequencies))
    columns = [frequencies]
    columns += [getattr(sweep, key) for key in _swept_keys(design)]
    columns += [sweep.resistance_ohm.get(loss, no_loss) for loss in _LOSSES + _LATER_LOSSES]
    if sweep.tunes is not None:
        columns.append(sweep.tunes.astype(int))
    plain_columns = [column.tolist() for column in columns]
    for figures in zip(*plain_columns, strict=True):
        yield [sweep.name, *figures]


def _swept_keys(design: Design) -> tuple[str, ...]:
    if design.receiver is None:
        return _SWEPT
    of_the_set = _HEARD if scale_of(design.receiver).is_sound else _FOR_AN_LED
    return _SWEPT + of_the_set


def _loss_heading(loss: str) -> str:
    return f"{loss}_resistance_ohm"
