from PySide6.QtWidgets import QFileDialog, QMenu

from antdesigner import Design, Wire
from antdesigner.design.model import Stations
from antdesigner.design.station import Station
from antdesigner.gui.document import Document
from antdesigner.gui.files.storage import Settings
from antdesigner.gui.pages.stations.page import StationsPage


def test_the_log_of_an_untitled_design_is_offered_beside_the_latest_design(qtbot, monkeypatch, tmp_path):
    offered = []

    def cancel(parent, title, start, filters):
        offered.append(start)
        return "", ""

    monkeypatch.setattr(QFileDialog, "getSaveFileName", cancel)
    settings = Settings(tmp_path)
    radios = tmp_path.resolve() / "Radios"
    settings.remember(radios / "Attic.antdesign")
    design = Design(antennas=(Wire(),), stations=Stations(list=(Station("Near", 693e3, 5e4, distance_m=3e4),)))
    page = StationsPage(Document(design), settings)
    qtbot.addWidget(page)
    (export,) = [each for each in page.findChild(QMenu).actions() if "listening log" in each.text()]
    export.trigger()
    assert offered == [str(radios / "Listening log.csv")]
