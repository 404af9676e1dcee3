"""Getting stations into the design, and out again."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
from PySide6.QtCore import QObject, QUrl, Signal
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QApplication, QWidget

from ....analysis.listen.on_the_dial import best_heard, on_the_dial, tuned_to
from ....analysis.signal_path.loudness import scale_of
from ....design.inputs.numbers import counted
from ....design.inputs.position import Position
from ....design.places.towns import metres_between, near_text
from ....design.station import Station
from ....formats.listening_log import log_rows
from ....formats.station_lists import Listing, StationList
from ....formats.station_lists.doubles import Merged, merged
from ....formats.station_lists.download import LARGEST_MEGABYTES, read_list_text
from ....formats.station_lists.pasted import pasted_listing
from ....formats.station_lists.sources import sources_for
from ....formats.tables import csv_bytes
from ...dialogs.columns import ask_columns
from ...dialogs.encoding import ask_encoding
from ...dialogs.messages import Button, ask_which, complain, tell, tell_lines
from ...dialogs.questions import ask_station
from ...dialogs.which_list import ask_source
from ...document import Document
from ...files.choosers import choose_file, export_file
from ...files.storage import Settings
from ...jobs import Job, settle

_MAY_BE_MISSING = "So a station near you may be missing. If you know of one, add it by hand under Edit the list."
_ADD_ANOTHER = "Press Get stations near me to add another list."
_FILTERS = "Station lists (*.csv *.txt *.tsv *.zip *.dbf *.htm *.html);;All files (*)"
# In metres: a move that is longer than this is to other land and other stations.
_ANOTHER_REGION = 100e3


class StationCommands(QObject):
    """`typed` gives a station that has just been added by hand."""

    typed = Signal(object)

    def __init__(self, document: Document, widget: QWidget) -> None:
        super().__init__(widget)
        self._document = document
        self._widget = widget
        # A list is first cut into cells. Once its columns are known, the stations are read from those.
        self._cutting = Job(self, self._refuse)
        self._reading = Job(self, self._refuse)
        self._cutting.done.connect(self._read)
        self._reading.done.connect(self._take)
        # The gesture that added stations or moved the user, until the list has been ranked.
        self._adding: object = None
        self._has_moved_away = False
        # The station that we tuned to when none could be heard. It gives way to the best of the next list.
        self._stand_in: Station | None = None
        document.answerExtended.connect(self._tune_to_the_best)
        document.restarted.connect(self._restart)

    def type_one(self) -> None:
        """Ask for one station, and add it to the list."""
        design = self._document.design
        station = ask_station(self._widget, design.signal, design.stations.position, self._document.imperial)
        if station is None:
            return
        self.typed.emit(station)
        now_listed = set(self._add([station], is_typed=True).stations)
        replaced = [each for each in design.stations.list if each not in now_listed]
        if news := _typed_text(station, replaced, self._document.imperial):
            tell(self._widget, "Add a station", news)

    def move_to(self, position: Position | None) -> None:
        """After a far move, the land is assumed again, and a listed signal gives way to the best of the new home."""
        design = self._document.design
        before = design.stations.position
        is_far = bool(before and position and metres_between(before, position) > _ANOTHER_REGION)
        gesture = object()
        if is_far:
            if on_the_dial(design).is_signal:
                self._adding = gesture
                self._has_moved_away = True
            design = replace(design, signal=design.signal.over(None))
        self._document.edit(design.edited(("stations", "position"), position), "Position", gesture)

    def get_nearby(self) -> None:
        """Have the user's browser open their country's list."""
        position = self._document.design.stations.position
        if position is None:
            complain(self._widget, "Type your town under My position first, so that we can choose your country's list.")
            return
        source = ask_source(self._widget, sources_for(position))
        if source is None:
            return
        opened = QDesktopServices.openUrl(QUrl(source.address))
        start = f"Your browser is opening {source.name}." if opened else f"Open {source.name} in your browser."
        paste = {Button.Yes: "Paste"}
        choose = {Button.Open: "Choose the file…"}
        # The first button is the default.
        labels = (paste | choose) if source.is_pasted else (choose | paste)
        answer = ask_which(self._widget, f"{start}\n\n{source.next_step}\n\n{source.address}", labels)
        if answer == Button.Yes:
            self.paste()
        elif answer == Button.Open:
            self.choose_list()

    def paste(self) -> None:
        copied = QApplication.clipboard().mimeData()
        if copied:
            self.take_text(copied.text(), copied.html())
        else:
            self.take_text("")

    def take_text(self, text: str, html: str = "") -> None:
        self._cutting.request(lambda: pasted_listing(text, html))

    def export_log(self, settings: Settings) -> None:
        settle()
        design = self._document.design
        ranking = self._document.answer.ranking
        if ranking is None:
            complain(self._widget, self._document.answer.problem or "There are no stations to log. Add some first.")
            return
        start = settings.folder_for(self._document.path) / "Listening log.csv"
        export_file(self._widget, start, {".csv": "CSV"}, lambda _: csv_bytes(log_rows(design, ranking)))

    def choose_list(self) -> None:
        if path := choose_file(self._widget, "Import stations", _FILTERS):
            self.open(path)

    def open(self, path: Path) -> None:
        encoding = ask_encoding(self._widget, path, LARGEST_MEGABYTES)
        if encoding is None:
            return

        def cut() -> Listing:
            decoded = read_list_text(path, encoding)
            return Listing(decoded.text, guessed_encoding=decoded.guessed)

        self._cutting.request(cut)

    def remove_inaudible(self) -> None:
        """Remove the stations that no antenna hears, by day or on a good night."""
        settle()
        levels = []
        for ranking in self._document.answer.rankings.values():
            levels += [hearing.good_night_level for hearing in ranking.antennas]
        if not levels:
            return
        loudest = np.max(levels, axis=0)
        threshold = scale_of(self._document.design.receiver).threshold
        self.keep(np.flatnonzero(loudest >= threshold).tolist())

    def keep(self, indices: Sequence[int]) -> None:
        """Remove every station but those at these places in the list."""
        listed = self._document.design.stations.list
        self._set_list([listed[index] for index in indices], "Remove stations")

    def _refuse(self, reason: str) -> None:
        complain(self._widget, f"The list was not added: {reason}")

    def _read(self, listing: Listing) -> None:
        """Start reading the stations from a list's cells, having asked which column is which if that is in doubt."""
        is_in_doubt = bool(listing.doubt(listing.columns))
        columns = ask_columns(self._widget, listing) if is_in_doubt else listing.columns
        listener = self._document.design.stations.position
        if columns:
            self._reading.request(lambda: listing.read(columns, listener))

    def _take(self, new_list: StationList) -> None:
        """Add a list that has been read, and tell the user if there is more to say than how many were added."""
        # What a second list lacks, the first may well have.
        gaps = [] if self._document.design.stations.list else new_list.gaps
        combined = self._add(new_list.stations)
        doubles = len(new_list.stations) - combined.added
        summary = [f"Added {counted(combined.added, 'station')}." if combined.added else "No station was added."]
        if doubles:
            renewed = f", and we took the new figures for {combined.renewed:,}" if combined.renewed else ""
            summary.append(f"Your list already had {doubles:,} of these{renewed}.")
        if new_list.faults:
            summary.append(f"We could not make sense of {counted(new_list.faults, 'line')}. {_MAY_BE_MISSING}")
        if gaps:
            summary.append(f"\n\n{' '.join(gaps)} {_ADD_ANOTHER}")
        if len(summary) > 1 or new_list.notes:
            tell_lines(self._widget, " ".join(summary), new_list.notes)

    def _add(self, stations: Sequence[Station], is_typed: bool = False) -> Merged:
        """Merge the stations into the design's list. Returns the new list, and how many were added and renewed."""
        combined = merged(self._document.design.stations.list, stations, is_typed)
        if combined.added or combined.renewed:
            self._adding = object()
            self._set_list(combined.stations, "Add stations", self._adding)
        return combined

    def _tune_to_the_best(self) -> None:
        """A real station takes the place of an invented one, in the same undo step as the list that it came in."""
        document = self._document
        gesture = self._adding
        ranking = document.answer.ranking
        if gesture is None or ranking is None:
            return
        should_retune = document.design.signal.is_invented or self._has_moved_away or self._is_on_the_stand_in()
        self._forget_adding()
        if should_retune:
            best = best_heard(ranking, document.selected)
            is_heard = any(hearing.audible[best] for hearing in ranking.antennas)
            self._stand_in = None if is_heard else document.design.stations.list[best]
            document.edit(tuned_to(document.design, best), "Tune to station", gesture)

    def _is_on_the_stand_in(self) -> bool:
        design = self._document.design
        tuned = on_the_dial(design).signal_station
        return tuned is not None and design.stations.list[tuned] == self._stand_in

    def _restart(self) -> None:
        self._forget_adding()
        self._stand_in = None

    def _forget_adding(self) -> None:
        self._adding = None
        self._has_moved_away = False

    def _set_list(self, stations: Sequence[Station], what: str, gesture: object = None) -> None:
        design = self._document.design
        relisted = replace(design.stations, list=tuple(stations))
        self._document.edit(replace(design, stations=relisted), what, gesture)


def _typed_text(station: Station, replaced: Sequence[Station], imperial: bool) -> str:
    """What the user could not otherwise see: which town was taken, and which entry has gone."""
    sentences = []
    if station.schedule.at_town and station.latitude is not None and station.longitude is not None:
        near = near_text(Position(station.latitude, station.longitude), imperial)
        sentences.append(f"{station.name} is taken to be {near}.")
    for each in replaced:
        sentences.append(
            f"The list had {each.name} on that frequency, and yours has taken its place. Undo brings it back."
        )
    return " ".join(sentences)
