"""`check` as JSON. The names are a promise: add to them, never rename them."""

from typing import Any

from ..analysis.check.checkup import Checkup
from ..analysis.check.inquiry import Inquiry, Suspect
from ..analysis.check.meter import USUAL_METER
from ..analysis.check.steps import TAP_RESISTANCE, Step
from ..report.check.faults import fault_words
from ..report.check.outcome import design_remarks, reading_text
from ..report.check.steps import before_you_test, worded_step


def check_json(inquiry: Inquiry) -> dict[str, Any]:
    checkup = inquiry.checkup
    station = checkup.station
    telling = inquiry.telling_step
    return {
        "antenna": checkup.antenna.name,
        "station": station.name or None,
        "frequency_hz": station.design.signal.frequency,
        "signal_doubt_db": station.doubt_db,
        "meter_ohm": USUAL_METER,
        "safety": before_you_test(checkup),
        "warnings": design_remarks(checkup),
        "reading": reading_text(inquiry) or None,
        "steps": [_step_json(checkup, each) for each in checkup.steps],
        "suspects": [_suspect_json(checkup, each) for each in inquiry.suspects],
        "likely": [each.fault.value for each in inquiry.group],
        "next_step": telling.name if telling else None,
    }


def _step_json(checkup: Checkup, step: Step) -> dict[str, Any]:
    words = worded_step(checkup, step)
    data: dict[str, Any] = {"name": step.name, "title": words.title, "how": words.how, "expect": words.expect}
    if step.reading:
        low, high = step.reading.span
        data |= {"low": low, "high": high, "unit": step.reading.unit}
    if step.name == TAP_RESISTANCE and checkup.ohms:
        data["taps"] = [{"turn": turn, **span._asdict()} for turn, span in checkup.ohms.taps.items()]
    return data


def _suspect_json(checkup: Checkup, suspect: Suspect) -> dict[str, Any]:
    words = fault_words(checkup, suspect.fault)
    return {
        "fault": suspect.fault.value,
        "meaning": words.name,
        "chance": suspect.chance,
        "dc_voltage_v": suspect.dc_voltage,
        "remedy": words.remedy,
    }
