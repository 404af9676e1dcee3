"""The station that intrudes on the tuned one, and the changes that part them."""

from functools import partial

import numpy as np

from ....analysis.listen.separation import Remedy, remedies
from ....analysis.listen.stations import tuned_station
from ....report.stations import remedy_change, remedy_text
from ....report.text import one_line
from ...document import Document
from ...jobs import Job
from ...theme import plain_label, tip
from ...view import View
from ...widgets.layout import button, combo, fill, holding, row

_HELP = "The station to be rid of. It starts as the one that comes through most on the chosen antenna."
_MOST_CHOICES = 40


class NuisanceBar(View):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._wanted: int | None = None
        self._remedies: list[Remedy] = []
        label = plain_label("To silence")
        label.setToolTip(tip(_HELP))
        self.station, self.remedy = (
            combo(_HELP, {}, 12),
            combo("What the change does to the nuisance, and to the tuned station.", {}),
        )
        self.station.activated.connect(self._seek)
        self.apply_button = button("Apply", "Make this change. Undo takes it back.", self._apply)
        self._controls = holding(row(label, self.station, (self.remedy, 1), self.apply_button))
        self.setLayout(row(self._controls))
        self._job = Job(self)
        self._job.done.connect(self._offer)
        document.rankingChanged.connect(self.refresh_if_shown)

    def refresh(self) -> None:
        design, ranking = self.document.design, self.document.ranking
        self._job.cancel()
        self._offer([], "…")
        if ranking is None:
            self._controls.setVisible(len(design.stations.list) > 1 and self._wanted is not None)
            return
        before, self._wanted = (
            self._wanted,
            tuned_station(design, ranking) if design.antennas and len(ranking.field) > 1 else None,
        )
        self._controls.setVisible(self._wanted is not None)
        if self._wanted is None:
            return
        hearing = ranking.antennas[self.document.selected]
        others = [int(hearing.intruder[self._wanted]), *np.argsort(-ranking.field)[:_MOST_CHOICES].tolist()]
        fill(
            self.station,
            {each: one_line(design.stations.list[each].name) for each in others if each not in (-1, self._wanted)},
        )
        if before != self._wanted:
            self.station.setCurrentIndex(0)
        self._seek()

    def _seek(self) -> None:
        document = self.document
        if document.ranking and self._wanted is not None:
            self._offer([], "…")
            self._job.request(
                partial(
                    remedies,
                    document.design,
                    document.ranking,
                    document.selected,
                    self._wanted,
                    self.station.currentData(),
                )
            )

    def _offer(self, found: list[Remedy], instead: str = "Neither coupling nor turning helps on this antenna.") -> None:
        self._remedies = found
        fill(self.remedy, dict(enumerate([remedy_text(each) for each in found] or [instead])))
        self.apply_button.setEnabled(bool(found))

    def _apply(self) -> None:
        chosen = self._remedies[self.remedy.currentIndex()]
        self.document.edit(chosen.proposal.after, remedy_change(chosen))
