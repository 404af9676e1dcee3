"""The tests that need no instrument."""

from ...analysis.check.checkup import Checkup
from ...analysis.check.faults import Fault
from ...analysis.check.steps import AS_EXPECTED, ORDINARY_RADIO, Step, is_on_a_pipe
from ...analysis.signal_path.phones import phones_ohms
from ...design.antennas.wire import Wire
from ...design.inputs.numbers import si
from ..loads import words_for
from ..text import capitalised, listed
from .names import StepWording, diode_text, is_litz, load_name, station_name, winding_name

# Phones of more ohms than this click on the little current that passes through damp fingers.
_HIGH_IMPEDANCE = 1000.0
_GROUNDS = {
    "rod": "The lead must be clamped to bright metal on the rod, and the rod must stand in the earth itself: a "
    "flowerpot or a planter is no ground.",
    "radials": "The lead must be joined to the bare metal of every radial.",
    "counterpoise": "The lead must be joined to the bare metal of the counterpoise.",
    "water-pipe": "The clamp must bite on bright metal, not on paint, and the pipe must be metal all the way into the "
    "soil: one plastic length or fitting spoils it.",
    "radiator": "The clamp must bite on bright metal, not on paint, and the pipe must be metal all the way into the "
    "soil: one plastic length or fitting spoils it. Look under the radiator or the sink, and where the water comes in.",
}
_ANY_GROUND = "The lead must be joined to bright metal that goes into the earth itself."


def _ordinary_radio(checkup: Checkup, step: Step, imperial: bool) -> StepWording:
    return StepWording(
        "Is the station there on an ordinary radio?",
        f"Tune a battery AM radio to {station_name(checkup)}, where your set stands, and turn it round for the best "
        "sound. A car radio outside will do. An app or an FM radio tells nothing.",
        "It should be loud, with no hiss behind it. A crystal set needs a far stronger signal than an ordinary radio.",
        {"clear": "It is loud and clear", "hissing": "It is there, with hiss", "absent": "It is not there"},
    )


def _earpiece_click(checkup: Checkup, step: Step, imperial: bool) -> StepWording:
    name = load_name(checkup)
    answers = {AS_EXPECTED: "It clicks", "no-click": "There is no click"}
    if checkup.receiver.load_kind == "led":
        return StepWording(
            "Is the LED the right way round?",
            "Find the LED's longer leg, or the one away from the flat on its rim. Then find the diode's band.",
            "The LED's longer leg goes to the diode's banded end. If in doubt, swap its legs and look in the dark.",
            {AS_EXPECTED: "It is wired so", "no-click": "It is the other way round"},
        )
    if checkup.receiver.phones == "amplifier":
        how = "Take the amplifier off the set, turn it well down, and touch the tip of its input plug with a finger."
        return StepWording("Does the amplifier work?", how, "It should click or buzz.", answers)
    if phones_ohms(checkup.receiver) > _HIGH_IMPEDANCE:
        how = "Pinch one bare tip between damp fingers, hold a key in the other hand, and scratch it on the other tip."
    else:
        how = (
            "Lay a scrap of paper, damp with salt water, between a copper coin and a piece of kitchen foil. Hold one "
            "lead on the foil, and scratch the other on the coin."
        )
    return StepWording(
        "Do the phones click?" if name == "phones" else f"Does the {name} click?",
        f"Take the {name} off the set, and listen close by in a quiet room. {how} Never use a battery.",
        "You should hear a faint click or scratch. One that works only after a knock is faulty.",
        answers,
    )


def _touch_the_antenna(checkup: Checkup, step: Step, imperial: bool) -> StepWording:
    words = words_for(checkup.receiver)
    stronger = capitalised(words.more)
    weaker = capitalised(words.less)
    tune = ", and tune slowly from end to end" if checkup.schema.settings else ""
    return StepWording(
        "Does touching the antenna change anything?",
        "Do this only if you have seen that the antenna is far from every power line and mains cable. With everything "
        f"connected, hold the bare metal of the antenna's terminal{tune}. Then do the same with the ground's "
        "terminal. Judge by the station, and not by any hum.",
        f"On the antenna's terminal, a working set is {words.less} or goes off tune. If it is {words.more} "
        "on either, your body is standing in for a wire that is not connected.",
        {
            "quieter": f"{weaker}, or off tune",
            "louder-on-antenna": f"{stronger} when I hold the antenna's terminal",
            "louder-on-ground": f"{stronger} when I hold the ground's terminal",
            "no-change": "Nothing changes",
        },
    )


def _turn_the_loop(checkup: Checkup, step: Step, imperial: bool) -> StepWording:
    noun = checkup.antenna.NOUN.lower()
    return StepWording(
        f"Does the {noun} face the station?",
        f"Turn the {noun} a quarter of the way round, keeping it as upright or as level as it was, and tune slowly "
        "from end to end again.",
        "A frame is best with its edge towards the station, and a rod with its side. A quarter turn from there, "
        "it gets almost nothing.",
        {AS_EXPECTED: "It is no better", "louder": "It is much better"},
    )


def _enamel(checkup: Checkup, step: Step, imperial: bool) -> StepWording:
    faults = checkup.cases.faults
    winding = winding_name(checkup)
    places = [f"both ends of the {winding}"]
    if Fault.TAP_OPEN in faults:
        places.append("every tap and joint on it")
    if Fault.SLIDER_OPEN in faults:
        places.append("the whole track that the slider runs on")
    bare = "silver with solder on every strand" if is_litz(checkup) else "scraped to bright, pale copper"
    return StepWording(
        "Is the enamel off every joint?",
        f"In a good light, look at {listed(places)}, and tug each joint gently. Winding wire looks bare, but it has a "
        "clear coat of enamel that no current crosses.",
        f"Each place should be {bare}, and be tight. No bare turn should touch its neighbour.",
        {
            AS_EXPECTED: "All are bright and tight",
            "coil-end": f"An end of the {winding} is dull, loose or broken",
            "tap": "A tap is dull or loose",
            "track": "The slider's track is dull, or the slider misses it",
            "bridged": "Bare wire or solder joins two turns",
        },
    )


def _follow_the_leads(checkup: Checkup, step: Step, imperial: bool) -> StepWording:
    antenna = checkup.antenna
    assert isinstance(antenna, Wire)
    kind = antenna.ground.kind
    expect = "The antenna must be one unbroken wire, which touches no gutter, wet branch or metal window frame."
    answers = {
        AS_EXPECTED: "All that I can see is as it should be",
        "ground-broken": "The ground is loose, painted, or not metal all the way",
        "antenna-broken": "The antenna is broken, or has a bad joint",
        "touching": "The antenna touches something",
    }
    if kind == "none":
        return StepWording(
            "Is the antenna whole?", "Follow it with your eye from the set to its far end.", expect, answers
        )
    return StepWording(
        "Is the pipe metal all the way?" if is_on_a_pipe(antenna) else "Are the ground and the antenna whole?",
        "Follow the ground's lead from the set to its end, and tug each joint. Then follow the antenna with your eye.",
        f"{_GROUNDS.get(kind, _ANY_GROUND)} {expect}",
        answers,
    )


def _another_ground(checkup: Checkup, step: Step, imperial: bool) -> StepWording:
    length = "50 ft" if imperial else "15 m"
    return StepWording(
        "Is it better on another ground?",
        "Leave the ground's lead on, and add a second wire to the same terminal. Run it to a long metal spike or "
        f"screwdriver in damp soil, or else lay about {length} of it along the floor. Then tune again from end to end.",
        "If the first ground is good, the second changes little. Never try a gas pipe or a mains socket.",
        {AS_EXPECTED: "It is no better", "better": "It is much better, or the hum has gone"},
    )


def _read_the_parts(checkup: Checkup, step: Step, imperial: bool) -> StepWording:
    wiring = checkup.wiring
    name = load_name(checkup)
    expected = []
    if "silicon" in step.answers:
        expected.append(f"The diode should be {diode_text(checkup)}. One marked 4148, 914 or 4001 to 4007 is silicon.")
    if "no-resistor" in step.answers:
        resistance = si(wiring.across or 0, "Ω", trim=True)
        expected.append(f"A {resistance} resistor should lie across the {name}.")
    if "large-bypass" in step.answers:
        expected.append(_bypass_text(wiring.bypass, name))
    if "other-capacitor" in step.answers:
        expected.append(_tuning_capacitor_text(checkup))
    return StepWording(
        "Are the small parts the right ones?",
        "Read what is printed on each part, with a magnifier or a phone's camera.",
        " ".join(expected),
        {
            AS_EXPECTED: "All are as listed",
            "silicon": "The diode is a silicon one",
            "no-resistor": "There is no resistor",
            "large-bypass": f"The capacitor across the {name} is too large",
            "other-capacitor": f"A capacitor on the {winding_name(checkup)} is different, or wired otherwise",
        },
    )


def _bypass_text(capacitance: float, load: str) -> str:
    if not capacitance:
        return f"There should be no capacitor across the {load}."
    right = si(capacitance, "F", 2, trim=True)
    return f"The capacitor across the {load} should be {right}. One marked 104 or 105 is far too large."


def _tuning_capacitor_text(checkup: Checkup) -> str:
    winding = winding_name(checkup)
    if not checkup.schema.knobs:
        return f"No capacitor that the parts list lacks should lie across the {winding}."
    most = si(checkup.receiver.capacitor_max, "F", trim=True)
    return (
        f"The tuning capacitor should reach {most}, with one wire on its frame or middle tag and one on its fixed "
        f"plates, and no other capacitor that the parts list lacks should lie across the {winding}."
    )


def _coil_rings(checkup: Checkup, step: Step, imperial: bool) -> StepWording:
    winding = winding_name(checkup)
    return StepWording(
        f"Does the {winding} tune?",
        f"Tune a battery AM radio to a weak, hissing station near the middle of its dial, and hold it a hand's breadth "
        f"from the set's {winding}. Turn the set's knob very slowly from end to end. Try another angle too.",
        "At one place the ordinary radio should get plainly louder or quieter, as the set tunes past its station.",
        {AS_EXPECTED: "It changes at one place", "no-peak": "It never changes, or only very broadly"},
    )


WORDINGS = {
    ORDINARY_RADIO: _ordinary_radio,
    "earpiece-click": _earpiece_click,
    "touch-the-antenna": _touch_the_antenna,
    "turn-the-loop": _turn_the_loop,
    "enamel": _enamel,
    "follow-the-leads": _follow_the_leads,
    "another-ground": _another_ground,
    "read-the-parts": _read_the_parts,
    "coil-rings": _coil_rings,
}
