"""Getting stations into the design, and out again."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from PySide6.QtCore import QObject
from PySide6.QtWidgets import QApplication, QWidget

from ....design.inputs.numbers import counted
from ....design.inputs.rows import Station
from ....formats.station_lists import Listing, StationList, read_list_text
from ...dialogs.columns import ask_columns
from ...dialogs.messages import choose_file, complain, tell_lines
from ...dialogs.questions import ask_station
from ...document import Document
from ...jobs import Job


class StationCommands(QObject):
    def __init__(self, document: Document, widget: QWidget) -> None:
        super().__init__(widget)
        self._document, self._widget = document, widget
        self._cutting, self._reading = Job(self), Job(self)
        self._cutting.done.connect(self._read)
        self._reading.done.connect(self._take)
        for job in self._cutting, self._reading:
            job.refused.connect(lambda reason: complain(widget, f"The list was not added: {reason}"))

    def type_one(self) -> None:
        if station := ask_station(self._widget, self._document.imperial):
            self._add([station])

    def paste(self) -> None:
        self._cutting.request(partial(Listing, QApplication.clipboard().text().replace("\r\n", "\n")))

    def choose_list(self) -> None:
        if path := choose_file(self._widget, "Import stations", "Station lists (*.csv *.txt *.tsv);;All files (*)"):
            self.open(path)

    def open(self, path: Path) -> None:
        self._cutting.request(lambda: Listing(*read_list_text(path)))

    def remove_inaudible(self) -> None:
        if (ranking := self._document.ranking) and ranking.antennas:
            self.keep(np.flatnonzero(np.any([each.audible for each in ranking.antennas], 0)).tolist())

    def keep(self, indices: Sequence[int]) -> None:
        self._set([self._document.design.stations.list[index] for index in indices], "Remove stations")

    def _read(self, listing: Listing) -> None:
        columns = ask_columns(self._widget, listing) if listing.doubt(listing.columns) else listing.columns
        if columns:
            self._reading.request(lambda: (listing.read(columns), listing.remarks))

    def _take(self, outcome: tuple[StationList, list[str]]) -> None:
        found, remarks = outcome
        added = self._add(found.stations)
        if found.skipped or remarks or added < len(found.stations):
            known = f" The other {len(found.stations) - added:,} were there already." * (added < len(found.stations))
            tell_lines(self._widget, f"Added {counted(added, 'station')}.{known}", remarks + found.notes)

    def _add(self, stations: Sequence[Station]) -> int:
        before = self._document.design.stations.list
        known = set(before)
        new = [each for each in stations if each not in known]
        self._set([*before, *new], "Add stations")
        return len(new)

    def _set(self, stations: Sequence[Station], what: str) -> None:
        design = self._document.design
        self._document.edit(replace(design, stations=replace(design.stations, list=tuple(stations))), what)
