"""The commands' arguments."""

import argparse
from collections.abc import Callable
from typing import NoReturn

from ..analysis.check.symptoms import Symptom
from ..analysis.compare.sweep import MOST_POINTS
from ..analysis.designer.radios import KEEPS
from ..design.errors import InputError
from ..design.station import TIMES
from ..formats.export import DRAWN_FORMATS, TEXT_FORMATS
from ..formats.station_lists.columns import ROLES
from ..version import VERSION
from . import running


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}. See {self.prog} --help.")


def parse(words: list[str]) -> argparse.Namespace:
    parser = _Parser(
        prog="antdesigner",
        usage="antdesigner [FILE]\n       antdesigner COMMAND ...",
        description="Antennas for crystal radios. With no command, opens the window.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"AntDesigner {VERSION}")
    commands = parser.add_subparsers(title="commands", prog="antdesigner", metavar="", required=True)

    def command(name: str, run: Callable[[argparse.Namespace], None], summary: str) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        added.add_argument("file", metavar="FILE", help="a design file, or a NEC deck of one wire")
        flags = ["--design-encoding"]
        # For `stations`, plain --encoding is the list's.
        if name != "stations":
            flags.append("--encoding")
        added.add_argument(*flags, metavar="NAME", help="of a design that is neither Unicode nor Windows-1252")
        added.set_defaults(run=run)
        return added

    _add_json(command("calc", running.run_calc, "compare the antennas, and say what helps most"))
    _add_to_sweep(command("sweep", running.run_sweep, "CSV with a row per antenna and frequency"))
    _add_to_stations(command("stations", running.run_stations, "what each antenna hears of a station list"))
    _add_to_design(
        command("design", running.run_design, "write the best whole radio for the design's home, parts and goal")
    )
    _add_to_check(command("check", running.run_check, "the tests for a built set, and the faults that would fail them"))
    _add_to_export(command("export", running.run_export, "write the design in another format"))
    _add_to_fit(command("fit", running.run_fit, "explain a measured impedance"))
    commands.add_parser("smoke-test", help="check that this installation works")
    return parser.parse_args(_with_signed_values_attached(words))


def _with_signed_values_attached(words: list[str]) -> list[str]:
    """A southern latitude or a reading may start with a minus, which would read as another option."""
    joined = list(words)
    for flag in "--at", "--dc":
        if flag in joined[:-1]:
            place = joined.index(flag)
            value = joined.pop(place + 1)
            joined[place] = f"{flag}={value}"
    return joined


def _add_json(command: argparse.ArgumentParser) -> None:
    command.add_argument("--json", action="store_true", help="print JSON in SI units")


def _add_antenna(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--antenna", metavar="NAME", help="only this antenna (a deck or a fit otherwise takes the first)"
    )


def _add_to_sweep(sweep: argparse.ArgumentParser) -> None:
    sweep.add_argument("--from", dest="start", default="530 kHz", metavar="F", help="the first frequency (530kHz)")
    sweep.add_argument("--to", dest="stop", default="1700 kHz", metavar="F", help="the last frequency (1700kHz)")
    sweep.add_argument(
        "--points", default="200", metavar="N", help=f"how many, evenly spaced (200; at most {MOST_POINTS:,})"
    )


def _add_to_stations(stations: argparse.ArgumentParser) -> None:
    stations.add_argument(
        "list", metavar="LIST", nargs="*", help="station lists, to merge (the design's own if left out)"
    )
    stations.add_argument("--at", metavar="LAT,LON", help="your position: degrees, a locator, a town or a map link")
    stations.add_argument("--time", choices=list(TIMES), type=str.lower, help="the design's own if left out")
    stations.add_argument("--log", metavar="OUT", help="also write a listening log, as CSV")
    stations.add_argument(
        "--columns",
        metavar="WHICH",
        help=f"such as name=2,frequency=5:MHz,power=4:W,distance=6:km; any of: {', '.join(ROLES)}",
    )
    stations.add_argument("--encoding", help="of a list that is neither Unicode nor Windows-1252, such as cp1250")
    _add_json(stations)


def _add_to_design(design: argparse.ArgumentParser) -> None:
    design.add_argument("out", metavar="OUT", help="the design file to write")
    design.add_argument(
        "--keep", action="append", default=[], choices=KEEPS, type=str.lower, help="leave it as it is; one or both"
    )
    _add_json(design)


def _add_to_check(check: argparse.ArgumentParser) -> None:
    check.add_argument("--antenna", metavar="NAME", help="the antenna that it is on (the first)")
    check.add_argument("--dc", metavar="VOLTS", help="what a meter reads across the phones, such as 0.12 or 120mV")
    check.add_argument("--symptom", choices=[each.value for each in Symptom], type=str.lower, help="what you hear")
    _add_json(check)


def _add_to_export(export: argparse.ArgumentParser) -> None:
    extensions = " ".join([*TEXT_FORMATS, *DRAWN_FORMATS])
    export.add_argument("out", metavar="OUT", help=f"by its extension: {extensions}")
    export.add_argument("--paper", choices=["a4", "letter"], default="a4", type=str.lower, help="of a build sheet (a4)")
    export.add_argument(
        "--units", choices=["metric", "imperial"], default="metric", type=str.lower, help="of a build sheet (metric)"
    )
    _add_antenna(export)


def _add_to_fit(fit: argparse.ArgumentParser) -> None:
    fit.add_argument("data", metavar="DATA", help="Touchstone, AntScope, or a table of frequency, R and X")
    _add_antenna(fit)
    _add_json(fit)
