"""The tests that need a multimeter."""

from ...analysis.check.checkup import Checkup
from ...analysis.check.meter import LEAST_VOLTS, Span
from ...analysis.check.steps import AS_EXPECTED, DC_VOLTAGE, TAP_RESISTANCE, Step
from ...analysis.signal_path.roles import Role, roles_on
from ...design.antennas.wire import Wire
from ...design.inputs.numbers import si
from .names import StepWording, load_name, ohms_text, station_name, volts_text, winding_name

_OPEN = "open (OL, or a lone 1)"
_LOWEST_OHMS = (
    "Set the meter to its lowest ohms range, and touch its probes together. Note what it shows, and subtract that "
    "from each reading."
)
_PUT_BACK = "Connect everything again afterwards."


def _take_off_the_load(checkup: Checkup) -> str:
    """The first step of a test on ohms, since a meter's current must never reach the phones."""
    return f"Take the {load_name(checkup)} off the set."


def _dc_voltage(checkup: Checkup, step: Step, imperial: bool) -> StepWording:
    receiver = checkup.receiver
    where = "the diode's side of the transformer" if receiver.transformer else f"the {load_name(checkup)}"
    how = f"With everything connected, set the meter to DC volts or millivolts, and put its probes across {where}."
    return StepWording(
        "What DC does the station give?",
        f"{how} {_how_to_tune(checkup)} A minus sign does not matter.",
        f"{_expected_dc_text(checkup, step.span)} Over {volts_text(checkup.alarming_volts)}, stop and touch nothing.",
        {},
    )


def _how_to_tune(checkup: Checkup) -> str:
    if not checkup.schema.settings:
        return "There is nothing to tune."
    roles = roles_on(checkup.receiver, checkup.antenna).values()
    clips = ", and try the other taps," if Role.CLIP in roles else ""
    return f"Tune {station_name(checkup)}{clips} for the highest reading."


def _expected_dc_text(checkup: Checkup, span: Span) -> str:
    if span.high < LEAST_VOLTS:
        return "Even a sound set gives too little here for a meter to show, so a reading of nothing is no fault."
    low = "anything up" if span.low < LEAST_VOLTS else volts_text(span.low)
    text = f"It should read {low} to {volts_text(span.high)}."
    if checkup.station.design.signal.is_assumed:
        return f"{text} The range is so wide because the station's strength is only assumed."
    return f"{text} The range allows for our doubt of the station's strength, and for the meter's own load."


def _coil_resistance(checkup: Checkup, step: Step, imperial: bool) -> StepWording:
    schema = checkup.schema
    winding = winding_name(checkup)
    ohms = ohms_text(step.span)
    where = f"the two ends of the {winding}"
    if schema.is_parallel_tuned or schema.has_separate_coils:
        where = f"the tuning capacitor's two terminals, which lead to {where}"
    expect = f"It should read {ohms}."
    if schema.has_separate_coils:
        expect += " So should the antenna's coil, from end to end."
    if schema.has_coil and checkup.receiver.coil is None:
        expect += " That is an estimate, because the design gives the coil by its inductance and not by its turns."
    elif schema.has_coil:
        expect += " A ready-made coil of other wire may read several times more or less, but never open."
    return StepWording(
        f"What is the {winding}'s resistance?",
        f"{_take_off_the_load(checkup)} {_LOWEST_OHMS} Put the probes on {where}.",
        expect,
        {AS_EXPECTED: f"About {ohms}", "open": f"Hundreds of ohms, or {_OPEN}", "too-low": "Next to nothing"},
    )


def _tap_resistance(checkup: Checkup, step: Step, imperial: bool) -> StepWording:
    ohms = checkup.ohms
    assert ohms is not None
    start = (
        f"{_take_off_the_load(checkup)} {_LOWEST_OHMS} Hold one probe on the earthed end of the {winding_name(checkup)}"
    )
    if any(each.is_slider for each in checkup.schema.windings):
        return StepWording(
            "Does the slider touch the wire?",
            f"{start} and the other on the slider, and move the slider slowly from end to end.",
            f"The reading should rise steadily from nothing to {ohms_text(ohms.whole)}.",
            {AS_EXPECTED: "It rises steadily", "open": f"It jumps about, or reads {_OPEN}"},
        )
    readings = [f"turn {turn}, {ohms_text(span)}" for turn, span in ohms.taps.items()]
    if ohms.second:
        second = "antenna winding" if checkup.schema.aerial else "link winding"
        readings.append(f"the free end of the {second}, {ohms_text(ohms.second)}")
    expect = f"They should read: {'; '.join(readings)}." if readings else f"Each should read {ohms_text(step.span)}."
    return StepWording(
        "Is each tap connected?",
        f"{start}. With the other, touch each tap or joint on it, and then the far end of the lead that goes there.",
        expect,
        {AS_EXPECTED: "All are about so", "open": f"One reads hundreds of ohms, or {_OPEN}"},
    )


def _diode_both_ways(checkup: Checkup, step: Step, imperial: bool) -> StepWording:
    drop = f"{step.span.low:.2f} to {step.span.high:.2f} V"
    return StepWording(
        "Does the diode pass one way only?",
        f"{_take_off_the_load(checkup)} Free one end of the diode. Set the meter to its diode range, and put the "
        f"black probe on the banded end and the red one on the other. Then swap them. {_PUT_BACK}",
        f"It should read {drop} the first way, and {_OPEN} the second. Some meters show millivolts here.",
        {
            AS_EXPECTED: f"{drop} one way, open the other",
            "too-high": f"More than {step.span.high:.2f} V one way, open the other",
            "open": "Open both ways",
            "shorted": "Next to nothing both ways",
        },
    )


def _capacitor_travel(checkup: Checkup, step: Step, imperial: bool) -> StepWording:
    has_several = len(checkup.schema.capacitors) > 1
    the_others = " Do the same on each other variable capacitor." if has_several else ""
    return StepWording(
        "Do the capacitor's plates touch?",
        f"{_take_off_the_load(checkup)} Take the wires off one side of the tuning capacitor. Set the meter to a high "
        "ohms range, put its probes on the two sides without touching them yourself, and turn the knob slowly from "
        f"end to end.{the_others} {_PUT_BACK}",
        f"It should read {_OPEN}, or over {si(step.span.low, 'Ω', trim=True)}, all the way.",
        {AS_EXPECTED: "Open all the way", "shorted": "A low reading, somewhere or everywhere"},
    )


def _lead_resistance(checkup: Checkup, step: Step, imperial: bool) -> StepWording:
    antenna = checkup.antenna
    assert isinstance(antenna, Wire)
    where = "from the set's antenna terminal to bare antenna wire past the last joint that you can reach"
    if antenna.ground.kind != "none":
        where += ", and from its ground terminal to bare metal on the ground itself, beside the clamp"
    return StepWording(
        "Do the leads carry through?",
        f"{_take_off_the_load(checkup)} On the lowest ohms range, measure {where}. Lengthen a probe with spare wire. "
        "Lower the antenna rather than climb to it.",
        f"Each should read under {si(step.span.high, 'Ω', trim=True)}, or a little more for long, thin wire.",
        {
            AS_EXPECTED: "A few ohms at most",
            "ground-broken": "The ground's lead reads far more, or open",
            "antenna-broken": "The antenna's lead reads far more, or open",
        },
    )


def _antenna_to_ground(checkup: Checkup, step: Step, imperial: bool) -> StepWording:
    least = si(step.span.low, "Ω", trim=True)
    return StepWording(
        "Is the antenna clear of the ground?",
        "Take the antenna's and the ground's leads off the set, and touch them together once to let any static out. "
        "If you fitted a resistor between them, take that off too. Set the meter to its highest ohms range, and put "
        f"a probe on each lead. {_PUT_BACK}",
        f"It should read {_OPEN}, or over {least}.",
        {AS_EXPECTED: f"Open, or over {least}", "leaking": "Much less than that"},
    )


WORDINGS = {
    DC_VOLTAGE: _dc_voltage,
    "coil-resistance": _coil_resistance,
    TAP_RESISTANCE: _tap_resistance,
    "diode-both-ways": _diode_both_ways,
    "capacitor-travel": _capacitor_travel,
    "lead-resistance": _lead_resistance,
    "antenna-to-ground": _antenna_to_ground,
}
