from antdesigner.analysis.findings import Concern
from antdesigner.report import warnings
from antdesigner.report.text import whole_percent


def test_every_finding_has_its_words():
    assert set(warnings._WORDS) == set(Concern)


def test_a_share_on_a_half_rounds_one_way_whatever_its_last_bit():
    assert whole_percent(0.955 - 1e-13) == whole_percent(0.955 + 1e-13) == "96 %"
