"""What each command does."""

import argparse
import json
import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from ..analysis.check.checkup import checkup_of
from ..analysis.check.inquiry import Inquiry
from ..analysis.check.meter import READING_INPUT
from ..analysis.check.steps import DC_VOLTAGE
from ..analysis.check.symptoms import Symptom
from ..analysis.compare.assess import assess
from ..analysis.compare.cross_checks import cross_checks
from ..analysis.compare.sweep import MOST_POINTS, antenna_sweeps
from ..analysis.designer.radios import design_radios
from ..analysis.improve.advice import advise
from ..analysis.improve.windings import with_real_windings
from ..analysis.listen.sea_left_out import sea_left_out
from ..analysis.listen.stations import at_time, rank
from ..analysis.measure.fit import fit
from ..analysis.measure.measurement import thinned
from ..design.antennas.antenna import Antenna
from ..design.errors import InputError, prefixed, quoted, suggestion
from ..design.file.text import write_atomically
from ..design.file.writer import save
from ..design.inputs.declarations import Input, Quantity
from ..design.inputs.place import read_place
from ..design.inputs.position import Position
from ..design.inputs.units import PLAIN
from ..design.model import Design
from ..design.places.towns import near_text
from ..design.signal import FREQUENCY_INPUT
from ..formats import tables
from ..formats.analysers import read_sweep
from ..formats.export import DRAWN_FORMATS, TEXT_FORMATS, exported
from ..formats.json_check import check_json
from ..formats.json_results import comparison_json, fit_json, position_json, radios_json, stations_json
from ..formats.listening_log import log_rows
from ..formats.nec_reader import open_design
from ..physics.constants import Array
from ..report.check.summary import check_text
from ..report.fit import fit_lines
from ..report.land_and_sea import HOW_TO_FOLLOW_THE_COASTS, sea_left_out_text
from ..report.radios import radios_text
from ..report.stations import stations_text
from ..report.summary import comparison_text
from ..report.text import one_line
from ..report.warnings import warning_at
from .progress import ProgressLine, progress_line
from .station_lists import Lists, read_lists

_POINTS = Quantity("Points", "", PLAIN, 1, MOST_POINTS, usual=(1, MOST_POINTS), whole=True)
# Indenting is for people to read, and takes Python's slow encoder, so a longer list goes without.
_MOST_STATIONS_INDENTED = 100
_ROWS_AT_ONCE = 5000


def _option(flag: str, declared: Input, text: str) -> Any:
    """An option's value. A refusal names the flag."""
    with prefixed(f"{flag}:"):
        return declared.read(text)


def _print_json(data: dict[str, Any]) -> None:
    is_long = len(data.get("stations", ())) > _MOST_STATIONS_INDENTED
    print(json.dumps(data, indent=None if is_long else 2, allow_nan=False))


def _print_csv(rows: Iterable[Sequence[Any]]) -> None:
    """The rows are printed in large batches, so a short table that is refused part of the way prints nothing."""
    remaining = iter(rows)
    while text := tables.csv_text(islice(remaining, _ROWS_AT_ONCE)):
        sys.stdout.write(text)


def _print_notes(notes: Sequence[str]) -> None:
    for note in notes:
        print(note, file=sys.stderr)


def _opened(options: argparse.Namespace) -> Design:
    """The design that the command names. What its reader has to say of the file is printed."""
    takes_lists = "list" in options
    encoding = options.design_encoding
    if takes_lists and not options.list:
        # With no list for it to apply to, --encoding is the design's.
        encoding = encoding or options.encoding
    design, notes = open_design(options.file, encoding)
    if takes_lists and options.list:
        notes = [each.replace("--encoding", "--design-encoding") for each in notes]
    _print_notes(notes)
    return design


def run_calc(options: argparse.Namespace) -> None:
    design = _opened(options)
    with progress_line("Comparing"):
        result = assess(design)
        checks = cross_checks(design)
        advice = [advise(design, index) for index in range(len(design.antennas))]
    if options.json:
        _print_json(comparison_json(design, result, checks, advice))
    else:
        print(comparison_text(design, result, checks, advice), end="")


def run_sweep(options: argparse.Namespace) -> None:
    start = _option("--from", FREQUENCY_INPUT, options.start)
    stop = _option("--to", FREQUENCY_INPUT, options.stop)
    points = _option("--points", _POINTS, options.points)
    if start > stop:
        raise InputError(f"--from: {quoted(options.start)} is above --to, {quoted(options.stop)}. Swap them.")
    design = _opened(options)
    frequencies = np.linspace(start, stop, points)

    with progress_line("Sweeping") as progress:
        _print_csv(_swept_rows(design, frequencies, progress))


def _swept_rows(design: Design, frequencies: Array, progress: ProgressLine) -> Iterator[Sequence[Any]]:
    """The heading, and then each antenna's rows. An antenna's warnings are printed as soon as it has been swept."""
    yield tables.sweep_heading(design)
    for sweep in antenna_sweeps(design, frequencies, progress.advance_to):
        progress.clear()
        name = one_line(sweep.name)
        _print_notes([f"{name}. {warning_at(frequency, finding)}" for frequency, finding in sweep.warnings])
        yield from tables.sweep_rows(design, frequencies, sweep)


def _position_at(words: str) -> Position:
    """The position that --at gives. It is printed back in words, so that a wrong one is seen."""
    with prefixed("--at:"):
        position, town = read_place(words)
    _print_notes([f"--at is taken as {town}." if town else f"--at is {near_text(position)}."])
    return position


def run_stations(options: argparse.Namespace) -> None:
    design = _opened(options)
    position = _position_at(options.at) if options.at else design.stations.position
    own_list = Lists(design.stations.list, notes=[], skipped=[])
    lists = read_lists(options, position) if options.list else own_list
    if not lists.stations:
        raise InputError("The design has no stations. Name a station list after it.")
    design = replace(design, stations=replace(design.stations, position=position, list=lists.stations))
    design = at_time(design, options.time or design.signal.time)
    try:
        with progress_line("Ranking the stations"):
            ranking = rank(design)
    except InputError as error:
        raise InputError(f"{error} Give it with --at LAT,LON.") from None
    _print_notes(lists.notes)
    if options.log:
        write_atomically(options.log, tables.csv_bytes(log_rows(design, ranking)))
    if options.json:
        heading = {"time": ranking.time, "position": position_json(design)}
        _print_json(heading | {"stations": stations_json(design, ranking), "skipped": lists.skipped})
        return
    print(stations_text(design, ranking), end="")
    if sea := sea_left_out_text(sea_left_out(design)):
        print(sea, HOW_TO_FOLLOW_THE_COASTS)


def run_design(options: argparse.Namespace) -> None:
    design = _opened(options)
    with progress_line("Designing") as progress:
        radios = design_radios(design, options.keep, progress=progress.advance_to)
    best = radios.best.radio
    antennas = design.antennas if "antenna" in options.keep else (best.antenna,)
    designed = replace(radios.aim.design, antennas=antennas, receiver=best.receiver)
    save(with_real_windings(designed), options.out)
    if options.json:
        _print_json(radios_json(radios))
    else:
        saved = "The best" if radios.offers else "Yours"
        print(f"{radios_text(radios)}\n{saved} is now in {one_line(options.out)}.")


def _antenna(design: Design, name: str | None) -> Antenna:
    """The antenna of that name, or the first if none is named. `index` refuses a name that the design lacks."""
    if name is None and design.antennas:
        return design.antennas[0]
    return design.antennas[design.index(name or "")]


def run_check(options: argparse.Namespace) -> None:
    volts = None
    if options.dc is not None:
        with prefixed("--dc:"):
            volts = READING_INPUT.read(options.dc, "V")
    design = _opened(options)
    antenna = _antenna(design, options.antenna)
    with progress_line("Trying each fault"):
        checkup = checkup_of(design, design.index(antenna.name))
    symptom = Symptom(options.symptom) if options.symptom else None
    inquiry = Inquiry.begun(checkup, symptom)
    if volts is not None:
        inquiry = inquiry.answering(checkup.step(DC_VOLTAGE), volts)
    if options.json:
        _print_json(check_json(inquiry))
    else:
        print(check_text(inquiry), end="")


def run_export(options: argparse.Namespace) -> None:
    design = _opened(options)
    extension = Path(options.out).suffix.lower()
    known = TEXT_FORMATS | DRAWN_FORMATS
    if extension not in known:
        raise InputError(f"The extension {quoted(extension)} is not known. {suggestion(extension, known)}")
    if options.antenna is not None:
        design = replace(design, antennas=(_antenna(design, options.antenna),))
    if extension in TEXT_FORMATS:
        data = exported(design, extension, 0)
    else:
        from ..gui.startup.launch import drawn

        title = Path(options.file).stem
        with progress_line("Drawing"):
            data = drawn(design, extension, title, options.paper, imperial=options.units == "imperial")
    write_atomically(options.out, data)


def run_fit(options: argparse.Namespace) -> None:
    design = _opened(options)
    antenna = _antenna(design, options.antenna)
    data = read_sweep(options.data)
    with progress_line("Fitting"):
        fitted = fit(replace(antenna, measured=thinned(data.points)))
    _print_notes(data.skipped)
    if options.json:
        _print_json(fit_json(data.points, fitted, data.skipped))
    else:
        print("\n".join(fit_lines(fitted)))
