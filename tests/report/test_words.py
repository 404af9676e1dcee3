from antdesigner.analysis.changes import Change
from antdesigner.analysis.findings import Concern
from antdesigner.report import advice, warnings


def test_every_finding_and_every_change_has_its_words():
    assert set(warnings._WORDS) == set(Concern)
    assert set(advice._wordings(imperial=False)) == set(Change)
