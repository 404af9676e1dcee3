"""What the build sheet may ask of a kind of antenna."""

from abc import ABC, abstractmethod
from typing import ClassVar, Generic

from ....design.antennas.antenna import AnyAntenna
from ..blocks import Section
from ..build import Build


class Instructions(ABC, Generic[AnyAntenna]):
    """How to make the antenna of one build."""

    # Whether it is turned towards each station, so that the tables of stations must give their bearings.
    IS_AIMED: ClassVar[bool] = False

    def __init__(self, antenna: AnyAntenna, build: Build) -> None:
        self.antenna = antenna
        self.build = build
        self.imperial = build.imperial

    @abstractmethod
    def described(self) -> str:
        """What it is, in a phrase."""

    def assumptions(self) -> list[str]:
        """A phrase for each thing about its site that the figures depend on, but that no step builds."""
        return []

    @abstractmethod
    def to_buy(self) -> list[str]:
        """The items for the list of what to buy or find."""

    def making(self) -> list[Section]:
        """What is done at the table, before the set is wired."""
        return []

    def beside_the_board(self) -> str:
        """A sentence for the caption of the board's picture, if the antenna stands beside the board."""
        return ""

    @abstractmethod
    def placing(self) -> list[Section]:
        """What is done after the set is wired."""
