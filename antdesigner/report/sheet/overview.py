"""What this radio is, what it should hear, and whether it can be built as it is given."""

from ...analysis.signal_path.roles import assumed_settings
from ...design.inputs.numbers import counted
from ...design.places.towns import near_text
from ...physics.coil.solenoid import close_wound_turns
from ...physics.receiver.circuits import IDEAL_TAP
from ..ears import tuning_past_warnings
from ..land_and_sea import soil_text
from ..parts import diode_name, phones_name
from ..settings import CIRCUIT_LABELS
from ..signal import signal_text
from ..stations import propagation_note, stations_verdict
from ..text import uncapitalised
from ..verdict import verdict
from ..warnings import warning_text
from .antennas import instructions_for
from .blocks import Block, Caution, Paragraph, Section
from .build import Build, RadioSet

_NOT_AS_GIVEN = "This design cannot be built exactly as it is given."
_NO_SET = (
    "The design has no set, so this sheet is for the antenna alone. In the window, choose one under Set in the "
    "side panel, and the sheet will also say how to wind, wire and tune it."
)


def overview_section(build: Build) -> Section:
    design = build.design
    answer = verdict(design, build.result, build.ranking, build.imperial)
    blocks: list[Block] = [Paragraph(_what_it_is(build)), Paragraph(answer.text, is_strong=True)]
    if build.rankings and build.radio:
        blocks.append(Paragraph(stations_verdict(design, build.rankings), is_strong=True))
    blocks.append(Paragraph(_basis_paragraph(build)))
    blocks += [Caution(text) for text in _cautions(build)]
    is_an_led = design.receiver is not None and design.receiver.load_kind == "led"
    outcome = "how it should light" if is_an_led else "what it should hear"
    return Section(f"What this radio is, and {outcome}", blocks)


def _basis_paragraph(build: Build) -> str:
    """The signal that the figures are for, and all else that they assume."""
    design = build.design
    basis = f"The figures are for {signal_text(design, build.result, build.imperial)}."
    if design.signal.distance:
        basis += f" {propagation_note(design)}"
    if assumed := _assumptions(build):
        basis += f" They assume: {'; '.join(assumed)}."
    return basis


def _cautions(build: Build) -> list[str]:
    """What keeps the set from being built as it is given, and then every warning."""
    cautions = []
    obstacles = _obstacles(build.radio) if build.radio else []
    if obstacles:
        first, *rest = obstacles
        cautions += [f"{_NOT_AS_GIVEN} {first}", *rest]
    cautions += [warning_text(warning) for warning in build.antenna_result.warnings]
    cautions += tuning_past_warnings(build.design, build.ranking).values()
    return cautions


def _assumptions(build: Build) -> list[str]:
    """What the figures depend on, but no step builds. The names are the window's, so that it can be entered again."""
    signal = build.design.signal
    stations = build.design.stations
    phrases = instructions_for(build).assumptions()
    if signal.distance:
        phrases.append(f"soil on the way from the station, {soil_text(signal)}")
        if stations.position:
            coasts = ", and “Follow the coasts” ticked" if stations.sea else ""
            phrases.append(f"a home {near_text(stations.position, build.imperial)}{coasts}")
    return phrases


def _what_it_is(build: Build) -> str:
    antenna = f"The antenna is {instructions_for(build).described()}."
    if build.radio is None:
        return f"{antenna} {_NO_SET}"
    receiver = build.radio.receiver
    circuit = uncapitalised(CIRCUIT_LABELS[build.radio.tuned.circuit])
    return (
        f"This is a crystal radio. It has no battery, and runs on the station's own power. {antenna} "
        f"Circuit: {circuit}. Diode: {diode_name(receiver)}. Output: {phones_name(receiver)}."
    )


def _obstacles(radio: RadioSet) -> list[str]:
    """What cannot be built as it is given. Each says what the sheet does instead, and how to mend the design."""
    receiver = radio.receiver
    lines = []
    if IDEAL_TAP in radio.schema.settings:
        lines.append(
            "Its circuit is ideally matched, which is a yardstick and not a real set. This sheet puts a real tap at "
            f"turn {radio.tuned.diode_turns}, which only comes near it, and only for this station. "
            "Choose another circuit, such as the tapped coil."
        )
    if blanks := assumed_settings(receiver, radio.antenna):
        lines.append(
            f"It leaves {counted(len(blanks), 'size')} of its taps and windings blank, so the figures take them as "
            "made afresh for each station. This sheet builds them for the design's own station, and other stations "
            "will be weaker than is shown. Press Fix the taps in the window, and make the sheet again."
        )
    if receiver.is_padded:
        lines.append(
            "Its phones are padded, which takes them for a plain resistance. Real ones will sound different, and a "
            "crystal earpiece passes no DC. Under Phones' wiring, choose Straight on the diode."
        )
    if radio.schema.has_coil and receiver.coil is None:
        lines.append(
            "Its coil is known only by its inductance and its Q, and the winding here may not reach that Q. "
            "Tick By its winding, to get the figures of a real coil."
        )
        if not close_wound_turns(receiver.coil_inductance, receiver.former_diameter, receiver.coil_wire_diameter):
            lines.append("That inductance is too much for one layer on this tube, so the winding here falls short.")
    return lines
