"""The command line. Qt is loaded only for the window and for drawn exports."""

import argparse
import io
import json
import os
import sys
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any, NoReturn

import numpy as np

from .analysis.compare.assess import assess
from .analysis.compare.cross_checks import cross_checks
from .analysis.compare.sweep import MOST_POINTS, limits_at_ends
from .analysis.improve.advice import advise
from .analysis.listen.stations import at_time, rank
from .analysis.measure.fit import fit
from .analysis.measure.measurement import thinned
from .design.antennas.antenna import Antenna
from .design.errors import InputError, prefixed, quoted, suggestion
from .design.file.text import write_atomically
from .design.inputs.declarations import Input, Quantity
from .design.inputs.place import read_place
from .design.inputs.units import PLAIN
from .design.model import Design
from .design.signal import FREQUENCY_INPUT
from .design.station import TIMES
from .formats import tables
from .formats.export import DRAWN_FORMATS, TEXT_FORMATS, exported
from .formats.json_results import comparison_json, fit_json, stations_json
from .formats.listening_log import log_rows
from .formats.nec_reader import open_design
from .formats.station_lists import Listing, StationList
from .formats.station_lists.columns import ROLES, read_choice
from .formats.station_lists.download import read_list_text
from .formats.touchstone import read_touchstone
from .report.fit import fit_lines
from .report.stations import stations_text
from .report.summary import comparison_text
from .report.text import aligned, one_line
from .report.warnings import warning_at
from .version import VERSION

_POINTS = Quantity("Points", "", PLAIN, 1, MOST_POINTS, usual=(1, MOST_POINTS), whole=True)


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}. See {self.prog} --help.")


def main(arguments: Sequence[str] | None = None) -> int:
    # A Windows program without a console has neither stream.
    sys.stdout, sys.stderr = sys.stdout or io.StringIO(), sys.stderr or io.StringIO()
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        options = _parse(list(sys.argv[1:] if arguments is None else arguments))
        return options.run(options) or 0
    except InputError as error:
        print(f"antdesigner: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. Python would otherwise complain again on its way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except OSError as error:
        print(f"antdesigner: {error.strerror or error}.", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130


def _parse(words: list[str]) -> argparse.Namespace:
    parser = _Parser(
        prog="antdesigner",
        usage="antdesigner [FILE]\n       antdesigner COMMAND ...",
        description="Antennas for crystal radios. With no command, opens the window.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"AntDesigner {VERSION}")
    commands = parser.add_subparsers(title="commands", prog="antdesigner", metavar="", required=True)

    def command(name: str, run: Any, summary: str) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        added.add_argument("file", metavar="FILE", help="a design file, or a NEC deck of one wire")
        added.set_defaults(run=run)
        return added

    calc = command("calc", _calc, "compare the antennas, and say what helps most")
    sweep = command("sweep", _sweep, "CSV with a row per antenna and frequency")
    sweep.add_argument("--from", dest="start", default="530 kHz", metavar="F", help="the first frequency (530kHz)")
    sweep.add_argument("--to", dest="stop", default="1700 kHz", metavar="F", help="the last frequency (1700kHz)")
    sweep.add_argument(
        "--points", default="200", metavar="N", help=f"how many, evenly spaced (200; at most {MOST_POINTS:,})"
    )
    stations = command("stations", _stations, "what each antenna hears of a station list")
    stations.add_argument("list", metavar="LIST", nargs="?", help="a station list (the design's own if left out)")
    stations.add_argument("--at", metavar="LAT,LON", help="your position: degrees, a locator, a town or a map link")
    stations.add_argument("--time", choices=list(TIMES), type=str.lower, help="the design's own if left out")
    stations.add_argument("--log", metavar="OUT", help="also write a listening log, as CSV")
    stations.add_argument(
        "--columns",
        metavar="WHICH",
        help=f"such as name=2,frequency=5:MHz,power=4:W,distance=6:km; any of: {', '.join(ROLES)}",
    )
    stations.add_argument("--encoding", help="of a list that is neither Unicode nor Windows-1252, such as cp1250")
    export = command("export", _export, "write the design in another format")
    export.add_argument("out", metavar="OUT", help=f"by its extension: {' '.join([*TEXT_FORMATS, *DRAWN_FORMATS])}")
    export.add_argument("--paper", choices=["a4", "letter"], default="a4", type=str.lower, help="of a build sheet (a4)")
    export.add_argument(
        "--units", choices=["metric", "imperial"], default="metric", type=str.lower, help="of a build sheet (metric)"
    )
    fitting = command("fit", _fit, "explain a measured impedance")
    fitting.add_argument("data", metavar="DATA", help="a Touchstone file (.s1p or .s2p)")
    for each in export, fitting:
        each.add_argument(
            "--antenna", metavar="NAME", help="only this antenna (a deck or a fit otherwise takes the first)"
        )
    for each in calc, stations, fitting:
        each.add_argument("--json", action="store_true", help="print JSON in SI units")
    commands.add_parser("smoke-test", help="check that this installation works").set_defaults(run=_smoke_test)

    if not words or (len(words) == 1 and words[0] not in commands.choices and not words[0].startswith("-")):
        return argparse.Namespace(run=_window, file=words[0] if words else None)
    if "--at" in words[:-1]:
        # A southern latitude starts with a minus, which would read as another option.
        place = words.index("--at")
        words[place : place + 2] = [f"--at={words[place + 1]}"]
    return parser.parse_args(words)


def _option(flag: str, declared: Input, text: str) -> Any:
    with prefixed(f"{flag}:"):
        return declared.read(text)


def _print_json(data: dict[str, Any]) -> None:
    # Indenting is for people to read, and takes Python's slow encoder: a long list goes without.
    print(json.dumps(data, indent=None if len(data.get("stations", ())) > 100 else 2, allow_nan=False))


def _print_notes(notes: Sequence[str]) -> None:
    for note in notes:
        print(note, file=sys.stderr)


def _opened(path: str) -> Design:
    design, notes = open_design(path)
    _print_notes(notes)
    return design


def _window(options: argparse.Namespace) -> int:
    from .gui.startup.launch import show_window

    return show_window(options.file)


def _smoke_test(options: argparse.Namespace) -> int:
    from .gui.startup.launch import smoke_test

    return smoke_test()


def _calc(options: argparse.Namespace) -> None:
    design = _opened(options.file)
    result, extra = assess(design), cross_checks(design)
    advice = [advise(design, index) for index in range(len(design.antennas))]
    if options.json:
        _print_json(comparison_json(design, result, extra, advice))
    else:
        print(comparison_text(design, result, extra, advice), end="")


def _sweep(options: argparse.Namespace) -> None:
    start, stop = _option("--from", FREQUENCY_INPUT, options.start), _option("--to", FREQUENCY_INPUT, options.stop)
    points = _option("--points", _POINTS, options.points)
    if start > stop:
        raise InputError(f"--from: {quoted(options.start)} is above --to, {quoted(options.stop)}. Swap them.")
    design, frequencies = _opened(options.file), np.linspace(start, stop, points)
    for antenna in design.antennas:
        _print_notes(
            [
                f"{one_line(antenna.name)}. {warning_at(*each)}"
                for each in limits_at_ends(antenna, design.model, frequencies)
            ]
        )
    rows = tables.sweep_rows(design, frequencies)
    while text := tables.csv_text(islice(rows, 5000)):
        sys.stdout.write(text)


def _stations(options: argparse.Namespace) -> None:
    design = _opened(options.file)
    position = design.stations.position
    if options.at:
        with prefixed("--at:"):
            position, town = read_place(options.at)
        _print_notes([f"--at is taken as {town}."] * bool(town))
    found = _read_list(options) if options.list else StationList(design.stations.list, [])
    if not found.stations:
        raise InputError("The design has no stations. Name a station list after it.")
    design = replace(design, stations=replace(design.stations, position=position, list=found.stations))
    design = at_time(design, options.time or design.signal.time)
    try:
        ranking = rank(design)
    except InputError as error:
        raise InputError(f"{error} Give it with --at LAT,LON.") from None
    _print_notes(found.notes)
    if options.log:
        write_atomically(options.log, tables.csv_bytes(log_rows(design, ranking)))
    if options.json:
        skipped = [{"line": line, "reason": reason} for line, reason in found.skipped]
        _print_json({"time": ranking.time, "stations": stations_json(design, ranking), "skipped": skipped})
    else:
        print(stations_text(design, ranking), end="")


def _read_list(options: argparse.Namespace) -> StationList:
    text = read_list_text(options.list, options.encoding)
    with prefixed(f"{Path(options.list).name}:"):
        listing = Listing(*text)
        columns = listing.chosen(read_choice(options.columns, listing.headings) if options.columns else {})
        if doubt := listing.doubt(columns):
            example = "--columns name=1,frequency=2:kHz,power=3:kW,latitude=4,longitude=5"
            raise InputError(f"{doubt} Say which is which, as in {example}. The columns are:\n{_preview(listing)}")
        found = listing.read(columns)
    _print_notes(listing.remarks)
    return found


def _preview(listing: Listing) -> str:
    columns = enumerate(listing.headings[:30])
    return aligned(
        [
            [f"  {place + 1}", *(quoted(cell) for cell in [heading, *(row.cell(place) for row in listing.rows[:2])])]
            for place, heading in columns
        ]
    )


def _antenna(design: Design, name: str | None) -> Antenna:
    """The one named, or else the first."""
    return design.antennas[0 if name is None and design.antennas else design.index(name or "")]


def _export(options: argparse.Namespace) -> None:
    design, extension = _opened(options.file), Path(options.out).suffix.lower()
    if extension not in TEXT_FORMATS | DRAWN_FORMATS:
        raise InputError(
            f"The extension {quoted(extension)} is not known. {suggestion(extension, TEXT_FORMATS | DRAWN_FORMATS)}"
        )
    if options.antenna is not None:
        design = replace(design, antennas=(_antenna(design, options.antenna),))
    if extension in TEXT_FORMATS:
        data = exported(design, extension, 0)
    else:
        from .gui.startup.launch import drawn

        data = drawn(design, extension, Path(options.file).stem, options.paper, options.units == "imperial")
    write_atomically(options.out, data)


def _fit(options: argparse.Namespace) -> None:
    design = _opened(options.file)
    antenna, data = _antenna(design, options.antenna), read_touchstone(options.data)
    found = fit(replace(antenna, measured=thinned(data.points)))
    _print_notes(data.skipped)
    if options.json:
        _print_json(fit_json(data.points, found, data.skipped))
    else:
        print("\n".join(fit_lines(found)))
