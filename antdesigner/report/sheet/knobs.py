"""Where to set the knobs and the clips for each station."""

import numpy as np

from ...analysis.improve.coverage import coverage
from ...analysis.listen.stations import Ranking
from ...analysis.signal_path.roles import Role
from ...analysis.signal_path.setting import Setting
from ...design.inputs.numbers import counted, si
from ...design.inputs.units import FREQUENCY
from ...design.receiver import Receiver
from ..hearing import set_loudness_text
from ..loads import words_for
from ..parts import transformer_ohms_text
from ..settings import whose_joint
from ..signal import WHEN
from ..stations import bearing_text
from ..text import capitalised, one_line
from ..tuning import coverage_text, span_text
from .antennas import instructions_for
from .blocks import Block, Caution, Paragraph, Section, Subheading, table
from .board import KNOB_NAMES, PieceKind, leads_of, pieces_of
from .build import Build, RadioSet
from .coil import former_diameter
from .sizes import ruler

# A gap is very small below this share of the coils' diameter, or below this many metres.
_CLOSE_SHARE = 0.1
_ALMOST_TOUCHING = 0.005
_APPROXIMATE = (
    "A knob's place is given as how far its vanes are meshed: 0 % is fully open, and 100 % is fully closed. It is "
    "approximate, because capacitors differ in the shape of their vanes. Start there, turn slowly both ways, and mark "
    "each station on a card behind the knob."
)


def knobs_section(build: Build, radio: RadioSet) -> Section:
    blocks: list[Block] = []
    if radio.schema.knobs:
        blocks.append(Paragraph(_APPROXIMATE))
    if care := words_for(radio.receiver).care:
        blocks.append(Paragraph(f"A strong station can be loud enough to harm your ears, so {care}."))
    blocks += _own_station_blocks(build, radio)
    if build.no_ranking:
        blocks.append(Caution(f"The stations of your list are not shown. {build.no_ranking}"))
    for time in WHEN:
        if time in build.rankings:
            blocks += _listed_station_blocks(build, radio, build.rankings[time])
    blocks += _about_close_coils(build, radio)
    if radio.schema.windings:
        blocks += _tuning_range_blocks(build, radio)
    return Section("Where to set the knobs" if radio.schema.settings else "What it should receive", blocks)


def _about_close_coils(build: Build, radio: RadioSet) -> list[Block]:
    """A paragraph on any setting at which two coils almost touch. It is a true optimum, but looks like a misprint."""
    if not radio.schema.has_separate_coils:
        return []
    gaps = [radio.tuned.gap_m]
    for ranking in build.rankings.values():
        settings = ranking.antennas[0].clear_settings
        gaps += [settings[station].gap_m for station in _clear_stations(ranking)]
    limit = max(_CLOSE_SHARE * former_diameter(radio.receiver), _ALMOST_TOUCHING)
    close = [gap for gap in gaps if gap is not None and gap <= limit]
    if not close:
        return []
    return [
        Paragraph(
            f"Where the gap is {ruler(max(close), build.imperial)} or less, the coils almost touch and act as one. "
            "The tuning capacitor may then be far from where the tuning coil alone would need it, and out of order "
            "with the other stations. That is not a mistake: set the gap first, and then both knobs as they are given."
        )
    ]


def _clear_stations(ranking: Ranking) -> list[int]:
    """The places in the list of the stations that the build's one antenna gets clear."""
    return np.flatnonzero(ranking.antennas[0].clear).tolist()


def meshed(receiver: Receiver, farads: float) -> str:
    """How far the vanes are meshed for that capacitance, to the nearest 5 %.

    The vanes are taken to be half-round, so that the capacitance rises evenly with the knob.
    """
    travel = receiver.capacitor_max - receiver.capacitor_min
    share = (farads - receiver.capacitor_min) / travel if travel else 1.0
    within_its_travel = min(max(share, 0), 1)
    percent = 5 * round(20 * within_its_travel)
    if percent == 0:
        return "almost open"
    if percent == 100:
        return "almost closed"
    return f"about {percent} %"


def setting_cells(radio: RadioSet, setting: Setting, imperial: bool) -> dict[str, str]:
    """All that is turned, by its column's heading."""
    cells = {}
    for name, role in radio.roles.items():
        if role is Role.BUILT:
            continue
        if name == "gap":
            cells["Gap between coils"] = ruler(setting.gap_m or 0, imperial)
            continue
        turn = getattr(setting, name)
        winding = radio.schema.winding_with(name)
        whose = capitalised(whose_joint(name))
        if winding.is_slider:
            distance = ruler(setting.slider_m or 0, imperial)
            cells["Slider, from the start"] = f"{distance} (turn {turn})"
        elif winding.is_second:
            cells[f"{whose} winding"] = counted(turn, "turn")
        else:
            joint = "clip" if role is Role.CLIP else "tap"
            cells[f"{whose} {joint}"] = _place_on_the_coil(radio, turn)
    for knob in radio.schema.knobs:
        farads = setting.farads[knob] or 0
        heading = f"{capitalised(KNOB_NAMES[knob])}, meshed"
        cells[heading] = f"{meshed(radio.receiver, farads)} ({si(farads, 'F')})"
    return cells | _transformer_cells(radio, setting)


def _place_on_the_coil(radio: RadioSet, turn: int) -> str:
    return "finish" if turn == radio.top_turn else f"turn {turn}"


def _transformer_cells(radio: RadioSet, setting: Setting) -> dict[str, str]:
    """The transformer's column, if it has a clip to move."""
    if setting.transformer_taps_ohm is None:
        return {}
    transformers = [piece for piece in pieces_of(radio) if piece.kind is PieceKind.TRANSFORMER]
    if not any(lead.is_clip for lead in leads_of(transformers)):
        return {}
    return {"Transformer's taps": transformer_ohms_text(setting.transformer_taps_ohm)}


def _own_station_blocks(build: Build, radio: RadioSet) -> list[Block]:
    station = FREQUENCY.show(build.design.signal.frequency, count=4)
    cells = setting_cells(radio, Setting.of(radio.tuned), build.imperial)
    if not cells:
        return [Paragraph(f"This set has nothing to turn. The result on {station}: {set_loudness_text(radio.tuned)}.")]
    row = [station, set_loudness_text(radio.tuned), *cells.values()]
    return [Subheading("The design's own station"), table(["Frequency", "Result", *cells], [row])]


def _listed_station_blocks(build: Build, radio: RadioSet, ranking: Ranking) -> list[Block]:
    hearing = ranking.antennas[0]
    clear = sorted(_clear_stations(ranking), key=lambda station: ranking.frequency[station])
    words = words_for(radio.receiver)
    when = WHEN[ranking.time]
    blocks: list[Block] = [Subheading(f"{counted(len(clear), 'station')} {words.counted} {when}")]
    rows = [_station_row(build, radio, ranking, station) for station in clear]
    if rows:
        heading = rows[0].keys()
        blocks.append(table(heading, [row.values() for row in rows]))
    others = int((hearing.audible & ~hearing.clear).sum())
    if others:
        blocks.append(
            Paragraph(
                f"{counted(others, 'other station')} may come in {when}, but off tune, mixed with "
                "another or drowned. In the window, the List view under Stations has them all."
            )
        )
    elif not rows:
        blocks.append(Paragraph(f"No station of your list is strong enough {when}."))
    return blocks


def _station_row(build: Build, radio: RadioSet, ranking: Ranking, station: int) -> dict[str, str]:
    hearing = ranking.antennas[0]
    row = {
        "Station": one_line(build.design.stations.list[station].name),
        "Frequency": FREQUENCY.show(ranking.frequency[station], count=4),
        "Result": words_for(radio.receiver).level_text(hearing.clear_level[station]),
    }
    if instructions_for(build).IS_AIMED:
        row["Bearing"] = bearing_text(ranking.bearing[station])
    return row | setting_cells(radio, hearing.clear_settings[station], build.imperial)


def _tuning_range_blocks(build: Build, radio: RadioSet) -> list[Block]:
    covered = coverage(build.design, radio.receiver, index=0)
    blocks: list[Block] = [Subheading("Finding other stations"), Paragraph(coverage_text(covered, build.imperial))]
    if covered.by_tap:
        rows = []
        for turn, (low, high) in covered.by_tap.items():
            rows.append([_place_on_the_coil(radio, turn), span_text(low, high)])
        blocks.append(table(["Antenna clip", "What the knob then tunes"], rows))
    return blocks
