from tests.gui.driving import choose


def test_a_dropped_table_of_impedances_goes_to_the_antenna(window, tmp_path):
    (tmp_path / "a.csv").write_text("Freq(MHz),Rs,Xs\n0.5,25,-1880\n1.7,41,120\n")
    window.open_any(tmp_path / "a.csv")
    assert len(window.document.antenna.measured) == 2


def test_the_encoding_of_a_design_is_asked_for_with_a_preview(window, dialogs, tmp_path):
    (tmp_path / "a.antdesign").write_bytes('[[wire]]\nname = "Drát přes dvůr"\nheight = "8 m"\n'.encode("cp1250"))

    def answer(dialog):
        choose(dialog.choice, "Central")
        assert "přes" in dialog.preview.toPlainText()
        dialog.accept()

    dialogs.answers = [answer]
    window.open_any(tmp_path / "a.antdesign")
    assert window.document.antenna.name == "Drát přes dvůr"
