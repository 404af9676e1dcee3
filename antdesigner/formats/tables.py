"""Tables as CSV and as plain text. Numbers have a decimal point in every locale."""

import csv
import io
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import fields, replace
from typing import Any

from ..analysis.compare.result import Result, scale_in
from ..analysis.compare.sweep import AntennaSweep, swept
from ..analysis.signal_path.loudness import scale_of
from ..design.model import Design
from ..physics.constants import Array
from ..report.warnings import warning_text

_LOSSES = ("ground", "wire", "radiation", "core")
# These come last, so that the columns before them keep their places.
_LATER_LOSSES = ("insulation", "surroundings", "frame")
_NOT_FIGURES = ("name", "kind", "warnings", "resistance_ohm", "tunes", "dc_current_a")
_SWEPT = [each.name for each in fields(AntennaSweep) if each.name not in _NOT_FIGURES]
_HEARD = ("dc_voltage_v", "audio_power_w", "sound_level_db", "bandwidth_hz")
# An LED makes no sound, so its current takes the place of the two columns that speak of sound.
_FOR_AN_LED = ("dc_voltage_v", "dc_current_a", "bandwidth_hz")


def inert(cell: Any) -> Any:
    """Text that a spreadsheet would run as a formula gets the apostrophe that marks it as text."""
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def csv_text(rows: Iterable[Sequence[Any]], separator: str = ",") -> str:
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator="\n").writerows([inert(cell) for cell in row] for row in rows)
    return text.getvalue()


def csv_bytes(rows: Iterable[Sequence[Any]]) -> bytes:
    """Excel needs the byte-order mark to read anything beyond ASCII; other programs prefer none."""
    text = csv_text(rows)
    return text.encode("utf-8" if text.isascii() else "utf-8-sig")


def comparison_rows(result: Result) -> Iterator[list[Any]]:
    """A heading, then a row per antenna, in SI units."""
    plain = (
        "available_power_w",
        "lossless_limit_w",
        "effective_height_m",
        "emf_rms_v",
        "reactance_ohm",
        "dominant_loss",
    )
    is_sound = all(scale_in(each.receiver).is_sound for each in result.antennas)
    of_the_set = _HEARD if is_sound else _FOR_AN_LED
    yield [
        "name",
        "kind",
        "frequency_hz",
        "field_rms_v_per_m",
        *plain,
        *(f"{loss}_resistance_ohm" for loss in _LOSSES),
        *of_the_set,
        "warnings",
        *(f"{loss}_resistance_ohm" for loss in _LATER_LOSSES),
    ]
    for each in result.antennas:
        yield [
            *(each.name, each.kind, result.frequency_hz, result.field_rms_v_per_m),
            *(getattr(each, key) for key in plain),
            *(each.resistance_ohm.get(loss, 0.0) for loss in _LOSSES),
            *(getattr(each.receiver, key, None) for key in of_the_set),
            " ".join(map(warning_text, each.warnings)),
            *(each.resistance_ohm.get(loss, 0.0) for loss in _LATER_LOSSES),
        ]


def sweep_rows(design: Design, frequencies: Array, warn: Callable[[AntennaSweep], None]) -> Iterator[Sequence[Any]]:
    """A heading, then a row per antenna and frequency. One antenna is held in memory at a time, and shown to `warn`."""
    keys = [key for key in _SWEPT if key not in _HEARD]
    if design.receiver:
        keys += _HEARD if scale_of(design.receiver).is_sound else _FOR_AN_LED
    losses = _LOSSES + _LATER_LOSSES
    last = ["tunes"] if design.receiver else []
    yield ["name", "frequency_hz", *keys, *(f"{loss}_resistance_ohm" for loss in losses), *last]
    for antenna in design.antennas:
        (found,) = swept(replace(design, antennas=(antenna,)), frequencies).antennas
        warn(found)
        columns = [frequencies, *(getattr(found, key) for key in keys)]
        columns += [found.resistance_ohm.get(loss, 0 * frequencies) for loss in losses]
        if found.tunes is not None:
            columns.append(found.tunes.astype(int))
        yield from zip([antenna.name] * len(frequencies), *(column.tolist() for column in columns), strict=True)
