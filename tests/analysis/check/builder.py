"""A builder with a faulty set, who answers each test as that set would."""

import random
from dataclasses import replace

import numpy as np

from antdesigner import Design, Ferrite, Ground, Loop, Signal, Wire
from antdesigner.analysis.check.bench import Bench
from antdesigner.analysis.check.faults import faulty_sets
from antdesigner.analysis.check.inquiry import MOST_STEPS, Inquiry
from antdesigner.analysis.check.steps import is_on_a_pipe
from antdesigner.analysis.check.symptoms import Symptom
from antdesigner.analysis.improve.windings import with_real_windings
from antdesigner.analysis.signal_path.waves import signal_field
from antdesigner.design.named_sets import named_set

# What is there to be seen or measured, by the nature of each fault. Every other test finds nothing.
SEEN = {
    "ground-open": {"follow-the-leads": "ground-broken", "lead-resistance": "ground-broken"},
    "antenna-open": {"follow-the-leads": "antenna-broken"},
    "antenna-shorted": {"follow-the-leads": "touching"},
    "coil-open": {"enamel": "coil-end"},
    "tap-open": {"enamel": "tap"},
    "slider-open": {"enamel": "track"},
    "turns-shorted": {"enamel": "bridged"},
    "capacitor-far-out": {"read-the-parts": "other-capacitor"},
    "diode-silicon": {"read-the-parts": "silicon"},
}
PLAIN_TO_ANYONE = {
    "antenna-open": {"lead-resistance": "antenna-broken"},
    "antenna-shorted": {"antenna-to-ground": "leaking"},
    "coil-open": {"coil-resistance": "open", "coil-rings": "no-peak"},
    "tap-open": {"tap-resistance": "open"},
    "slider-open": {"tap-resistance": "open"},
    "turns-shorted": {"coil-rings": "no-peak"},
    "capacitor-shorted": {"coil-resistance": "too-low", "capacitor-travel": "shorted", "coil-rings": "no-peak"},
    "capacitor-far-out": {"coil-rings": "no-peak"},
    "diode-open": {"diode-both-ways": "open"},
    "diode-shorted": {"diode-both-ways": "shorted"},
    "diode-silicon": {"diode-both-ways": "too-high"},
    "no-resistor": {"read-the-parts": "no-resistor"},
    "wrong-bypass": {"read-the-parts": "large-bypass"},
    "phones-dead": {"earpiece-click": "no-click"},
}
CIRCUITS = ["tapped", "slider", "fixed", "series", "two-winding", "double-tuned", "matched", "untuned"]


def random_design(seed):
    draw = random.Random(seed)
    receiver = named_set("tapped-coil").edited(("circuit",), CIRCUITS[seed % len(CIRCUITS)])
    receiver = receiver.edited(("diode",), draw.choice(["1N34A", "1N60", "BAT85", "1N5711"]))
    if draw.random() < 0.4:
        receiver = replace(receiver, phones=draw.choice(["magnetic", "sound-powered"]), load=None)
    if seed % 5 == 4:
        receiver = receiver.edited(("phones",), draw.choice(["led", "loudspeaker"]))
    ground = Ground(kind=draw.choice(["rod", "radiator", "water-pipe"]))
    wire = Wire(shape="inverted-l", height=draw.uniform(4, 10), span=draw.uniform(8, 30), set_height=1, ground=ground)
    antenna = wire if seed % 3 else draw.choice([Loop(width=draw.uniform(0.6, 1), turns=11), Ferrite()])
    frequency = draw.randrange(650, 1400, 10) * 1e3
    by_field = Signal(frequency=frequency, field_strength=10 ** draw.uniform(-2.3, -1))
    by_power = Signal(frequency=frequency, power=10 ** draw.uniform(3.7, 4.7), distance=draw.uniform(5e3, 30e3))
    return with_real_windings(Design(signal=draw.choice([by_field, by_power]), antennas=(antenna,), receiver=receiver))


def each_faulty_set(checkup):
    design = checkup.station.design
    return faulty_sets(design, Bench.of(design))


class Builder:
    """The real field is `off_by_db` from the design's. One who `has_sharp_eyes` sees a fault that can be seen.

    For one who has not, a pipe turns to plastic out of sight.
    """

    def __init__(self, checkup, faulty, off_by_db=0.0, meter=10e6, has_sharp_eyes=True):
        self.checkup = checkup
        self.fault = faulty.fault.value
        self.field = signal_field(checkup.station.design) * 10 ** (off_by_db / 20)
        fields = np.array([self.field])
        volts = faulty.for_dc.response(fields, meter).dc_voltage[0] if faulty.for_dc else 0.0
        self.volts = round(float(volts), 4)
        self.is_heard = bool(faulty.for_audio) and faulty.for_audio.response(fields, np.inf).margin_db[0] > 0
        self.would_be_heard = Bench.of(checkup.station.design).response(fields, np.inf).margin_db[0] > 0
        self.shows = PLAIN_TO_ANYONE.get(self.fault, {}) | (SEEN.get(self.fault, {}) if has_sharp_eyes else {})
        if self.fault == "ground-open" and not is_on_a_pipe(checkup.antenna):
            self.shows["lead-resistance"] = "ground-broken"

    def answer(self, step):
        if step.name == "dc-voltage":
            return self.volts
        if step.name == "ordinary-radio":
            if self.field > 3e-4:
                return "clear"
            return "hissing" if self.field > 1e-4 else "absent"
        if step.name == "turn-the-loop":
            return "louder" if self.fault == "loop-turned" and self.would_be_heard else "as-expected"
        if step.name == "another-ground":
            return "better" if self.fault == "ground-open" and self.would_be_heard else "as-expected"
        if step.name == "touch-the-antenna":
            louder = {"ground-open": "louder-on-ground", "antenna-open": "louder-on-antenna"}
            return louder.get(self.fault, "quieter") if self.is_heard else "no-change"
        shown = self.shows.get(step.name)
        return shown if shown in step.answers else "as-expected"

    def checks(self, has_meter=True, symptom=None):
        symptom = symptom or (Symptom.FAINT if self.is_heard else Symptom.SILENCE)
        return self.goes_on(Inquiry.begun(self.checkup, symptom, has_meter))

    def goes_on(self, inquiry):
        """Told that the station is too weak, this builder has the set checked all the same."""
        while inquiry.steps_done < MOST_STEPS and (step := inquiry.next_step or self._regardless(inquiry)):
            inquiry = inquiry.answering(step, self.answer(step))
        return inquiry

    def _regardless(self, inquiry):
        return inquiry.telling_step if inquiry.has_no_station and self.fault != "no-fault" else None


def named(inquiry):
    return [each.fault.value for each in inquiry.group]
