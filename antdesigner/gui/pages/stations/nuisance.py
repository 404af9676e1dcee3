"""The station that intrudes on the tuned one, and the changes that part them."""

from functools import partial

from ....analysis.listen.on_the_dial import on_the_dial
from ....analysis.listen.separation import Remedy, Separation, separation
from ....report.advice import change_text
from ....report.stations import no_remedy_text, remedy_text
from ....report.table import PENDING
from ....report.text import one_line
from ...document import Document
from ...theme import plain_label, tip
from ...view import View
from ...widgets.layout import button, combo, fill, holding, row

_HELP = "The station to be rid of, among those that come through on the chosen antenna. The worst is first."


class NuisanceBar(View):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._wanted: int | None = None
        self._remedies: list[Remedy] = []
        label = plain_label("To silence")
        label.setToolTip(tip(_HELP))
        self.station, self.remedy = (
            combo("Nuisance", {}, 12, _HELP),
            combo("Remedy", {}, 8, "What the change does to the nuisance, and to the tuned station."),
        )
        self.station.activated.connect(self._seek)
        self.apply_button = button("Apply", "Make this change. Undo takes it back.", self._apply)
        self._controls = holding(row(label, self.station, (self.remedy, 1), self.apply_button))
        self.setLayout(row(self._controls))
        self._job = self.job()
        self._job.done.connect(self._offer)
        document.designChanged.connect(self._forget)
        # Tuning to another station keeps the ranking, so nothing else would ask again.
        document.designChanged.connect(self.refresh_if_shown)
        document.rankingChanged.connect(self.refresh_if_shown)

    def refresh(self) -> None:
        design, ranking = self.document.design, self.document.ranking
        self._forget()
        if ranking is None:
            self._controls.setVisible(len(design.stations.list) > 1 and self._wanted is not None)
            return
        before, self._wanted = (
            self._wanted,
            on_the_dial(design).station if design.antennas and len(ranking.field) > 1 else None,
        )
        self._controls.setVisible(self._wanted is not None)
        if self._wanted is None:
            return
        if before != self._wanted:
            self.station.clear()
        self._seek()

    def _seek(self) -> None:
        document = self.document
        if document.ranking and document.has_answer and self._wanted is not None:
            self._wait()
            self._job.request(
                partial(
                    separation,
                    document.design,
                    document.ranking,
                    document.selected,
                    self._wanted,
                    self.station.currentData(),
                )
            )

    def _forget(self) -> None:
        """What was found holds for one design only."""
        self._job.cancel()
        self._wait()

    def _wait(self) -> None:
        fill(self.remedy, {0: PENDING})
        self.apply_button.setEnabled(False)

    def _offer(self, found: Separation) -> None:
        self._remedies, listed = found.remedies, self.document.design.stations.list
        fill(self.station, {each: one_line(listed[each].name) for each in found.nuisances})
        self.station.setVisible(bool(found.nuisances))
        texts = [remedy_text(each, found.is_drowned, self.document.imperial) for each in found.remedies]
        fill(self.remedy, dict(enumerate(texts or [no_remedy_text(found)])))
        self.apply_button.setEnabled(bool(texts))

    def _apply(self) -> None:
        chosen = self._remedies[self.remedy.currentIndex()].proposal
        self.document.edit(chosen.after, change_text(chosen, self.document.imperial))
