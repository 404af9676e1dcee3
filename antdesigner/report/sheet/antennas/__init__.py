"""The instructions that differ between kinds of antenna."""

from typing import Any, Protocol

from ....design.antennas.antenna import Antenna
from ..blocks import Section
from ..build import Build
from . import ferrite, loop, wire


class Instructions(Protocol):
    """The functions that a kind's module has."""

    def described(self, antenna: Any, imperial: bool) -> str:
        """What it is, in a phrase."""

    def to_buy(self, antenna: Any, build: Build) -> list[str]:
        """The items for the list of what to buy or find."""

    def making(self, antenna: Any, build: Build) -> list[Section]:
        """What is done at the table, before the set is wired."""

    def placing(self, antenna: Any, build: Build) -> list[Section]:
        """What is done afterwards."""


_INSTRUCTIONS: dict[str, Instructions] = {"wire": wire, "loop": loop, "ferrite": ferrite}


def instructions_for(antenna: Antenna) -> Instructions:
    return _INSTRUCTIONS[antenna.KIND]
