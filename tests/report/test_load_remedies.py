"""The answer and the advice agree with each other when the load or the circuit does not suit."""

import re
from dataclasses import replace

import pytest

from antdesigner import evaluate
from antdesigner.analysis.compare.assess import assess
from antdesigner.analysis.improve.advice import advise
from antdesigner.design.file.reader import loads
from antdesigner.design.named_sets import named_set
from antdesigner.report.advice import advice_line, quiet_line
from antdesigner.report.verdict import reach_text, verdict
from tests.helpers import example_path


def opening_example():
    return loads(example_path("wire-or-loop").read_text(encoding="utf-8"))


def with_set(**changes):
    design = opening_example()
    return replace(design, receiver=replace(design.receiver, **changes))


def said(design, chosen=0):
    return verdict(design, assess(design), chosen=chosen)


@pytest.mark.parametrize("tried", ["led", "loudspeaker"])
def test_an_earpiece_gets_its_resistor_back(tried):
    other = named_set().edited(("phones",), tried)
    assert other.edited(("phones",), "ceramic") == named_set()
    assert other.edited(("phones",), "magnetic").load is None
    assert replace(other, load=47e3).edited(("phones",), "ceramic").load == 47e3


@pytest.mark.parametrize("load", [None, 47e3, 100e3])
def test_a_set_that_distorts_is_offered_only_the_resistor_that_the_warning_names(load):
    design = with_set(load=load)
    (named,) = re.findall(r"A resistor of (\d+ kΩ)", " ".join(evaluate(design).antennas[0].warnings))
    advice_list = advise(design, 0)
    lines = [*map(advice_line, advice_list.offered), quiet_line(advice_list)]
    assert re.findall(r"(\d+ kΩ) resistor", " ".join(lines)) == [named]
    assert lines[0].startswith("Fix first: no distortion")
    assert not evaluate(advice_list.offered[0].change.after).antennas[0].warnings


@pytest.mark.parametrize(("phones", "capacitance"), [("ceramic", "15 nF"), ("piezo", "500 pF")])
def test_an_earpiece_that_shorts_the_carrier_is_blamed_and_replaced(phones, capacitance):
    design = with_set(circuit="untuned", phones=phones)
    headline, detail = said(design)
    assert "Indoor frame, which is still tuned, is" in headline
    assert detail.startswith(f"The earpiece's {capacitance}") and "ground" not in detail
    advice_list = advise(design, 0)
    assert advice_list.offered[0].change.after.receiver.phones == "magnetic"
    assert "no resistor" not in " ".join([*map(advice_line, advice_list.offered), quiet_line(advice_list)]).lower()


@pytest.mark.parametrize("changes", [{"phones": "magnetic"}, {"transformer": True}, {"phones_capacitance": 2e-11}])
def test_phones_that_leave_the_carrier_alone_are_not_blamed(changes):
    assert said(with_set(circuit="untuned", **changes)).detail.endswith("loses most in the ground.")


def test_a_loop_is_still_tuned_and_its_earpiece_is_not_blamed():
    assert said(with_set(circuit="untuned"), 1).detail.startswith("Indoor frame is its own coil, so it is still tuned.")


def test_a_small_gain_in_an_leds_current_is_not_called_none():
    advice_list = advise(with_set(phones="led", load=None), 0)
    assert re.match("Little or no more current from: .*thicker wire", quiet_line(advice_list))


def test_a_reach_has_two_figures_in_feet_too():
    assert (reach_text(770, True), reach_text(772, False)) == ("2500 ft", "770 m")
