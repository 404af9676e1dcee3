"""The manual, offline."""

from typing import Any

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QImage, QTextCursor, QTextDocument
from PySide6.QtWidgets import QDialog, QTextBrowser, QWidget

from ...design.inputs.resources import resource
from ..widgets.layout import STRETCH, button, column, row

MANUAL = resource("manual")
_PICTURE_WIDTH = 760


class _Browser(QTextBrowser):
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
        """At the paragraph whose heading lists the term. Rarer inputs are in the page on the design file."""
        self.open_page("words.md")
        text, wanted = self.browser.document(), term.partition(",")[0].casefold()
        for block in map(text.findBlockByNumber, range(text.blockCount())):
            if block.blockFormat().headingLevel() == 3 and wanted in block.text().casefold().split(", "):
                self.browser.verticalScrollBar().setValue(round(text.documentLayout().blockBoundingRect(block).top()))
                cursor = QTextCursor(block)
                cursor.movePosition(QTextCursor.MoveOperation.EndOfBlock, QTextCursor.MoveMode.KeepAnchor)
                self.browser.setTextCursor(cursor)
                return True
        self.open_page("design-file.md")
        return False

    def _follow(self, link: QUrl) -> None:
        if link.scheme() in ("", "file") and (MANUAL / link.fileName()).is_file():
            self.open_page(link.fileName())
