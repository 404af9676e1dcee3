"""The manual, offline."""

from typing import Any

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QImage, QTextBlock, QTextCursor, QTextDocument
from PySide6.QtWidgets import QDialog, QTextBrowser, QWidget

from ...design.inputs.resources import resource
from ..widgets.layout import STRETCH, button, column, row

MANUAL = resource("manual")
_PICTURE_WIDTH = 760
# In words.md, a heading of this level lists the terms that its paragraph explains.
_TERMS_LEVEL = 3


class _Browser(QTextBrowser):
    """It scales every picture to one width, and keeps it sharp on a dense screen."""

    def loadResource(self, kind: int, name: QUrl | str) -> Any:
        if kind != QTextDocument.ResourceType.ImageResource.value:
            return super().loadResource(kind, name)
        ratio = self.devicePixelRatioF()
        image = QImage(str(MANUAL / "images" / QUrl(name).fileName()))
        image = image.scaledToWidth(round(_PICTURE_WIDTH * ratio), Qt.TransformationMode.SmoothTransformation)
        image.setDevicePixelRatio(ratio)
        return image


class ManualDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("AntDesigner manual")
        self.browser = _Browser()
        self.browser.document().setDocumentMargin(14)
        self.browser.setOpenLinks(False)
        self.browser.anchorClicked.connect(self._follow)
        back = button("Back", "The page before.", self.browser.backward)
        contents = button("Contents", "The list of pages.", lambda: self.open_page("README.md"))
        self.setLayout(column(row(back, contents, STRETCH), self.browser, margin=6))
        self.resize(840, 560)

    def open_page(self, name: str) -> None:
        self.browser.setSource(QUrl.fromLocalFile(MANUAL / name))
        self.show()
        self.raise_()

    def open_term(self, term: str) -> bool:
        """Open at the paragraph that explains a term. If none does, open the page on the design file and give False."""
        self.open_page("words.md")
        heading = self._heading_for(term)
        if heading is None:
            self.open_page("design-file.md")
            return False
        place = self.browser.document().documentLayout().blockBoundingRect(heading)
        self.browser.verticalScrollBar().setValue(round(place.top()))
        cursor = QTextCursor(heading)
        cursor.movePosition(QTextCursor.MoveOperation.EndOfBlock, QTextCursor.MoveMode.KeepAnchor)
        self.browser.setTextCursor(cursor)
        return True

    def _heading_for(self, term: str) -> QTextBlock | None:
        """The heading that lists the term. Of a label such as "Field, peak", only the part before the comma counts."""
        wanted, _, _ = term.casefold().partition(",")
        page = self.browser.document()
        for number in range(page.blockCount()):
            block = page.findBlockByNumber(number)
            if block.blockFormat().headingLevel() == _TERMS_LEVEL and wanted in block.text().casefold().split(", "):
                return block
        return None

    def _follow(self, link: QUrl) -> None:
        if link.scheme() in ("", "file") and (MANUAL / link.fileName()).is_file():
            self.open_page(link.fileName())
