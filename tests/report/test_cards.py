"""What an antenna's card, the notes and a piece of advice tell a beginner."""

from dataclasses import replace

import pytest

from antdesigner import Design, Receiver, Signal, Stations, Wire, load
from antdesigner.analysis.compare.assess import assess
from antdesigner.analysis.improve.advice import advise
from antdesigner.analysis.listen.on_the_dial import tuned_to
from antdesigner.analysis.listen.stations import at_time, rank
from antdesigner.design.station import TIMES, Station
from antdesigner.report.advice import gain_in_words
from antdesigner.report.cards import cards_of
from antdesigner.report.loads import words_for
from antdesigner.report.notes import notes_on
from tests.helpers import example, example_path


def cards(design, rankings=None):
    return cards_of(design, assess(design), rankings or {})


def notes(design, chosen=0):
    return notes_on(design, assess(design), None, None, False, chosen)


def in_a_field(design, volts_per_metre):
    return replace(design, signal=design.signal.given_as(field_strength=volts_per_metre))


def test_the_textbooks_cards_tell_the_papers_story():
    """Bauer's 5 m wire: 1.5 mV/m peak over half its height, and 40π²(h/λ)² of radiation resistance."""
    wire, loop = cards(load(example_path("textbook")))
    assert wire.pickup[0] == "Picks up 2.65 mV rms"
    assert [each.text for each in wire.losses][::2] == ["ground 73.3 Ω", "radiation 27.4 mΩ"]
    assert "0.0373 % of the 64.2 µW" in wire.limit[0]
    assert (wire.headline[0], loop.headline[0]) == ("Gives the most power", "Gives 2.8 % as much")
    assert (wire.flag, loop.flag) == ("▲ Loses most in the ground", "▲ Loses most in its wire")


def test_the_textbook_is_named_first_with_the_peak_and_the_rms():
    first, *_ = notes(load(example_path("textbook")))
    assert first == "The textbook model's figures are for a field of 1.5 mV/m peak, which is 1.06 mV/m rms."


def test_radiation_is_listed_last_however_small_or_large():
    tall = Design(signal=Signal(frequency=1.5e6), antennas=(Wire(height=70),))
    for card in *cards(example()), *cards(tall):
        assert card.losses[-1].name == "radiation" and card.losses[-1].is_always_listed
        assert [each.is_flagged for each in card.losses] == [True] + [False] * (len(card.losses) - 1)
        assert sum(each.share for each in card.losses) == pytest.approx(1)


@pytest.mark.parametrize(
    ("level", "headline"),
    [
        (5, "Too weak to hear"),
        (15, "Probably too weak to hear"),
        (25, "You may just hear it"),
        (35, "You should hear it faintly"),
        (60, "You should hear it well"),
    ],
)
def test_no_promise_is_made_within_ten_decibels_of_the_threshold(level, headline):
    assert words_for(Receiver()).headline(level)[0] == headline


def test_trouble_comes_before_the_level():
    design = example()
    assert cards(design.edited(("signal", "frequency"), 198e3))[0].headline[0] == "The set cannot tune to it"
    loud = in_a_field(design, 0.5)
    assert cards(loud)[0].headline[0].startswith("Loud enough to harm")
    assert notes(loud)[0].startswith("⚠\N{NO-BREAK SPACE}Garden wire:") and "ears" in notes(loud)[0]


def test_no_wording_hides_that_the_model_is_out_of_its_range():
    wire = cards(replace(example(), model="textbook"))[0]
    assert all(each.endswith(("(unsure)", "?")) or each == "Unsure" for each in wire.headline)


def test_with_a_list_the_card_counts_by_day_and_at_night():
    design = load(example_path("after-dark"))
    rankings = {time: rank(at_time(design, time)) for time in TIMES}
    day, night = (int(rankings[time].antennas[0].clear.sum()) for time in ("day", "night"))
    assert day < night
    assert cards(design, rankings)[0].stations[0] == f"{day} stations clear by day, {night} at night"
    assert cards(design)[0].stations[0] == "Counting the stations…"


def test_advice_gives_its_gain_in_words_and_says_whether_the_station_is_then_heard():
    def best_gain(design):
        return gain_in_words(advise(design, 0).offered[0])

    design = example()
    assert best_gain(design).startswith("Clearly louder, +")
    assert best_gain(in_a_field(design, 1e-5)).startswith("Stronger, but still too weak, +")
    assert best_gain(replace(design, receiver=None)).startswith("Clearly stronger, +")


def test_a_note_says_why_more_power_is_no_louder():
    """A matched set makes use of all the power. A soldered tap that suits one wire wastes that of another."""
    matched = replace(example(), antennas=(Wire(name="Low", height=6), Wire(name="High", height=12)))
    assert not any("gathers more power" in each for each in notes(matched))
    result = assess(matched)
    low, high = result.antennas
    as_quiet = replace(result, antennas=(low, replace(high, receiver=low.receiver)))
    assert "High gathers more power than Low" in " ".join(notes_on(matched, as_quiet, None, None, False, 0))


def test_a_warning_that_holds_for_several_antennas_is_given_once():
    wires = tuple(Wire(name=name, height=2, surroundings="room") for name in ("One", "Two"))
    design = Design(antennas=wires)
    texts = [each.partition(": ")[2] for each in notes(design, chosen=1) if "⚠" in each]
    assert texts and len(set(texts)) == len(texts)
    assert notes(design, chosen=1)[0].startswith("⚠\N{NO-BREAK SPACE}Two and One: ")


def test_a_station_that_is_off_the_air_promises_nothing_and_harms_no_one():
    daytimer = Station("Daytimer", 900e3, 50e3, None, None, 1e3, 0, night_power_w=0)
    by_day = tuned_to(replace(example(), stations=Stations(list=(daytimer,))), 0)
    at_night = at_time(by_day, "night")
    card = cards(at_night)[0]
    assert card.headline[0].startswith("It is off the air at night")
    assert card.power[0].endswith("if it were on") and card.reading.caption[0].endswith("if it were on")
    assert "ears" in " ".join(notes(by_day)) and "ears" not in " ".join(notes(at_night))
