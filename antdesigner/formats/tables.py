"""Tables as CSV and as plain text. Numbers have a decimal point in every locale."""

import csv
import io
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import fields, replace
from typing import Any

from ..analysis.compare.result import Result
from ..analysis.compare.sweep import AntennaSweep, swept
from ..design.model import Design
from ..physics.constants import Array
from ..report.warnings import warning_text

_LOSSES = ("ground", "wire", "radiation", "core")
# These come last, so that the columns before them keep their places.
_LATER_LOSSES = ("insulation", "surroundings", "frame")
_NOT_FIGURES = ("name", "kind", "warnings", "resistance_ohm", "tunes")
_SWEPT = [each.name for each in fields(AntennaSweep) if each.name not in _NOT_FIGURES]
_HEARD = ("dc_voltage_v", "audio_power_w", "sound_level_db", "bandwidth_hz")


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
    yield [
        "name",
        "kind",
        "frequency_hz",
        "field_rms_v_per_m",
        *plain,
        *(f"{loss}_resistance_ohm" for loss in _LOSSES),
        *_HEARD,
        "warnings",
        *(f"{loss}_resistance_ohm" for loss in _LATER_LOSSES),
    ]
    for each in result.antennas:
        yield [
            *(each.name, each.kind, result.frequency_hz, result.field_rms_v_per_m),
            *(getattr(each, key) for key in plain),
            *(each.resistance_ohm.get(loss, 0.0) for loss in _LOSSES),
            *(getattr(each.receiver, key, None) for key in _HEARD),
            " ".join(map(warning_text, each.warnings)),
            *(each.resistance_ohm.get(loss, 0.0) for loss in _LATER_LOSSES),
        ]


def sweep_rows(design: Design, frequencies: Array, warn: Callable[[AntennaSweep], None]) -> Iterator[Sequence[Any]]:
    """A heading, then a row per antenna and frequency. One antenna is held in memory at a time, and shown to `warn`."""
    keys = [key for key in _SWEPT if design.receiver or key not in _HEARD]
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
