"""The set's circuit diagram, with its settings, laid out from the circuit's own description."""

from collections import defaultdict
from collections.abc import Callable

from PySide6.QtCore import QRectF

from ...analysis.compare.result import ReceiverResult
from ...analysis.signal_path.phones import wiring_in
from ...analysis.signal_path.roles import Role, roles_on
from ...analysis.signal_path.setting import Setting
from ...design.antennas.antenna import Antenna
from ...design.inputs.numbers import counted, si
from ...design.receiver import Receiver
from ...physics.receiver.circuits import CIRCUITS, EARTH, IDEAL_TAP, Aerial, Capacitor, Winding, WindingTap
from ...report.loads import words_for
from ...report.parts import diode_name
from ...report.sheet.sizes import ruler
from .pen import BOTTOM_MIDDLE, BOTTOM_RIGHT, TOP_LEFT, TOP_MIDDLE, Pen, Point
from .symbols import (
    WIRE_WIDTH,
    draw_aerial,
    draw_arrow,
    draw_capacitor,
    draw_coil,
    draw_diode,
    draw_diode_between,
    draw_earth,
    draw_led,
    draw_loudspeaker,
    draw_phones,
    draw_resistor,
)

# Heights, from 0 at the top rail to 1 at earth.
_FOOT = 0.62
_TAP = 0.56
_LOWER_TAP = 0.72
_LINK = 0.45
_RAILS = {EARTH: 1.0, "foot": _FOOT}
# In lines of text: from one column to the next, between the rails, and the room for labels round them.
_NARROWEST_STEP = 4.4
_USUAL_STEP = 4.9
_WIDEST_STEP = 6.0
_LEAST_HEIGHT = 4.6
_USUAL_HEIGHT = 7.0
_GREATEST_HEIGHT = 9.0
_SIDES = 5.5
_ABOVE_AND_BELOW = 5.9
_LOAD_SYMBOLS = {"phones": draw_phones, "loudspeaker": draw_loudspeaker, "led": draw_led}
# A tap that is this far up its coil is drawn on the top rail.
_AT_THE_TOP = 0.995
# In pixels.
_DOT_RADIUS = 2.2
# In columns. Each part after the diode stands a little to the left of its column, and the load follows the last.
_PART_SHIFT = 0.25
_TO_THE_LOAD = 0.85
# In lines of text: from the transformer's first winding to its second.
_TRANSFORMER_WIDTH = 1.6


def draw_set(
    pen: Pen, receiver: Receiver, antenna: Antenna, tuned: ReceiverResult, imperial: bool = False, largest: float = 1.0
) -> None:
    """In the middle of the area. It shrinks to fit, labels and all, or grows to at most `largest` times its size."""
    schematic = _Schematic(pen, receiver, antenna, tuned, imperial)
    scale = min(schematic.fitting_scale(), largest)
    if scale == 1:
        schematic.draw()
        return
    with pen.magnified(scale) as scaled:
        _Schematic(scaled, receiver, antenna, tuned, imperial).draw()


class _Schematic:
    """Each node is a level rail, which runs between the parts that are joined to it.

    The parts stand in columns: the circuit's own, with any traps after the first; the diode; each part that is across
    the output; and the load.
    """

    def __init__(self, pen: Pen, receiver: Receiver, antenna: Antenna, tuned: ReceiverResult, imperial: bool) -> None:
        self._pen = pen
        self._receiver = receiver
        self._tuned = tuned
        self._imperial = imperial
        self._schema = CIRCUITS[tuned.circuit]
        self._traps = len(receiver.traps)
        self._wiring = wiring_in(receiver, self._schema)
        self._roles = roles_on(receiver, antenna)

        self._diode_column = max(part.column for part in self._schema.parts) + 1
        self._columns = self._diode_column + self._traps + len(self._parts_across_the_output()) + 1
        width = pen.area.width() - _SIDES * pen.em
        self._step = min(width / self._columns, _WIDEST_STEP * pen.em)
        self._left = pen.area.center().x() - self._step * self._columns / 2
        self._height = min(pen.area.height() - _ABOVE_AND_BELOW * pen.em, _GREATEST_HEIGHT * pen.em)
        self._top = pen.area.center().y() - self._height / 2
        # For each node, the x of every part that has been joined to its rail.
        self._joins: dict[str, list[float]] = defaultdict(list)

    def fitting_scale(self) -> float:
        """The scale to draw at: under 1 if the labels would crowd, and over 1 if the parts keep their usual room."""
        tightest = self._scale_for(_NARROWEST_STEP, _LEAST_HEIGHT)
        if tightest < 1:
            return tightest
        return max(self._scale_for(_USUAL_STEP, _USUAL_HEIGHT), 1.0)

    def _scale_for(self, step: float, height: float) -> float:
        """The scale at which it just fits, with its columns and its rails so many lines of text apart."""
        area = self._pen.area.size() / self._pen.em
        to_fit_across = area.width() / (step * self._columns + _SIDES)
        to_fit_down = area.height() / (height + _ABOVE_AND_BELOW)
        return min(to_fit_across, to_fit_down)

    def draw(self) -> None:
        for part in self._schema.parts:
            if isinstance(part, Aerial):
                self._aerial(part)
            elif isinstance(part, Capacitor):
                self._capacitor(part)
            else:
                self._winding(part)
        self._detector()
        self._rails()
        for number, frequency in enumerate(self._receiver.traps, start=1):
            self._trap(self._left + self._step * number, frequency)

    def _rails(self) -> None:
        """Each runs from its first join to its last, with a dot at those between."""
        for node, joins in self._joins.items():
            y = self._y(node)
            left = min(joins)
            right = max(joins)
            self._line((left, y), (right, y))
            for x in set(joins) - {left, right}:
                self._dot((x, y))

    def _x(self, column: float) -> float:
        """Where a column is across the page. The traps come between the first column and the rest."""
        traps_before = self._traps if column > 0 else 0
        return self._left + self._step * (column + traps_before)

    def _y(self, node: str) -> float:
        """Where a node's rail is down the page."""
        share = _RAILS.get(node, 0.0)
        for winding in self._schema.windings:
            for tap in winding.taps:
                if tap.node == node:
                    share = self._tap_share(winding, tap)
            feeds_the_diode = winding.top == self._schema.diode
            if node == winding.top and feeds_the_diode and winding.beyond:
                share = _LINK
        return self._top + share * self._height

    def _tap_share(self, winding: Winding, tap: WindingTap) -> float:
        """How far down a tap is drawn, from 0 at the top rail to 1 at earth."""
        if tap.setting == IDEAL_TAP:
            is_at_the_top = self._tuned.tap > _AT_THE_TOP
        else:
            is_at_the_top = getattr(self._tuned, tap.setting) == self._tuned.coil_turns
        if is_at_the_top:
            return 0.0
        is_lower = len(winding.taps) > 1 and self._is_the_lower_tap(tap.node)
        share = _LOWER_TAP if is_lower else _TAP
        return share * _FOOT if winding.foot == "foot" else share

    def _is_the_lower_tap(self, node: str) -> bool:
        """Whether it is the lower of the antenna's and the diode's taps. On the same turn, neither is."""
        antenna = self._tuned.antenna_turns or 0
        diode = self._tuned.diode_turns
        return antenna < diode if node == "antenna" else diode < antenna

    def _join(self, node: str, x: float) -> Point:
        """Note that a part meets the node's rail at `x`, and return that point."""
        y = self._y(node)
        is_tap = any(tap.node == node for winding in self._schema.windings for tap in winding.taps)
        # A tap at the very top is on the top rail.
        rail = "top" if is_tap and y == self._top else node
        self._joins[rail].append(x)
        return x, y

    def _dot(self, at: Point) -> None:
        self._pen.circle(at, _DOT_RADIUS, self._pen.colours.text)

    def _line(self, *points: Point) -> None:
        self._pen.line(points, width=WIRE_WIDTH)

    def _label_below(self, text: str, x: float) -> None:
        y = self._y(EARTH) + 0.25 * self._pen.em
        self._pen.text(text, (x, y), TOP_MIDDLE, room=1.15 * self._step)

    def _label_above(self, text: str, x: float) -> None:
        y = self._top - 0.95 * self._pen.em
        self._pen.text(text, (x, y), BOTTOM_MIDDLE, room=1.6 * self._step)

    def _aerial(self, aerial: Aerial) -> None:
        x = self._x(0)
        # Its lead stays on the top rail until it has passed the traps.
        steps_back = 0.38 if self._traps else 1
        bend = self._x(1) - self._step * steps_back
        draw_aerial(self._pen, (x, self._top))
        self._line((x, self._top), (bend, self._top), self._join(aerial.node, bend))
        draw_earth(self._pen, self._join(EARTH, x))

    def _trap(self, x: float, frequency: float) -> None:
        """A coil over a capacitor, in a break in the top rail."""
        pen = self._pen
        half_width = 0.33 * self._step
        left = x - half_width
        right = x + half_width
        rise = 0.75 * pen.em
        upper = self._top - rise
        lower = self._top + rise
        break_in_the_rail = QRectF(left, self._top - 2, 2 * half_width, 4)
        pen.box(break_in_the_rail, pen.colours.background)
        draw_coil(pen, (left, upper), (right, upper), share=0.7, humps=3, size=0.35)
        draw_capacitor(pen, (left, lower), (right, lower))
        for side in left, right:
            self._line((side, upper), (side, lower))
        kilohertz = frequency / 1e3
        pen.text(f"trap\n{kilohertz:.0f} kHz", (x, self._top + 2 * rise), TOP_MIDDLE, room=1.1 * self._step)

    def _capacitor(self, capacitor: Capacitor) -> None:
        x = self._x(capacitor.column)
        farads = Setting.of(self._tuned).farads[capacitor.knob] or 0
        value = si(farads, "F")
        top = self._y(capacitor.start)
        drop = self._y(capacitor.end) - top
        if drop == 0:
            left = self._join(capacitor.start, x - 0.4 * self._step)
            right = self._join(capacitor.end, x + 0.4 * self._step)
            draw_capacitor(self._pen, left, right, variable=True)
            self._label_above(f"{capacitor.knob}\n{value}", x)
            return
        start = self._join(capacitor.start, x)
        end = self._join(capacitor.end, x)
        # From rail to rail it is drawn in the upper half, so that a tap's lead can pass under it.
        is_from_rail_to_rail = drop > 0.9 * self._height
        symbol_end = (x, top + 0.5 * self._height) if is_from_rail_to_rail else end
        draw_capacitor(self._pen, start, symbol_end, variable=True)
        self._line(symbol_end, end)
        if capacitor.end == EARTH:
            name = "two-gang" if capacitor.knob == "gang" else "tuning"
            self._label_below(f"{name}\n{value}", x)

    def _winding(self, winding: Winding) -> None:
        pen = self._pen
        x = self._x(winding.column)
        _, top = self._join(winding.top, x)
        _, foot = self._join(winding.foot, x)
        humps = max(round((foot - top) / pen.em * 1.1), 2)
        draw_coil(pen, (x, top), (x, foot), share=0.8, humps=humps)
        for tap in winding.taps:
            self._tap(tap, x)
        self._label_the_winding(winding, x)
        if winding.beyond and self._tuned.gap_m:
            gap = ruler(self._tuned.gap_m, self._imperial)
            self._label_above(f"gap\n{gap}", x + self._step / 2)
        if winding.is_slider:
            tail = x - 0.7 * pen.em, foot - 0.3 * self._height
            tip = x + pen.em, top + 0.3 * self._height
            draw_arrow(pen, tail, tip)

    def _tap(self, tap: WindingTap, x: float) -> None:
        """A dot on the coil. Unless it is at the very top, it is labelled with its turn or its share."""
        pen = self._pen
        _, y = self._join(tap.node, x)
        self._dot((x, y))
        if y <= self._top:
            return
        if tap.setting == IDEAL_TAP:
            percent = 100 * self._tuned.tap
            text = f"{percent:.0f} %"
        else:
            text = str(getattr(self._tuned, tap.setting))
        if self._roles.get(tap.setting) is Role.CLIP:
            text = f"clip {text}"
        if tap.node == self._schema.diode:
            pen.text(text, (x + 0.65 * pen.em, y), TOP_LEFT)
        else:
            pen.text(text, (x - 0.3 * pen.em, y), BOTTOM_RIGHT)

    def _label_the_winding(self, winding: Winding, x: float) -> None:
        tuned = self._tuned
        if winding.turns:
            if winding.is_slider:
                name = "slider"
            elif winding.on == "loop":
                name = "link"
            else:
                name = "antenna"
            turns = counted(getattr(tuned, winding.turns), "turn")
            self._label_below(f"{name}\n{turns}", x)
        elif winding.on == "loop" and self._schema.has_coil:
            self._label_below("loop", x)
        else:
            text = f"{counted(tuned.coil_turns, 'turn')}\n{si(tuned.coil_inductance_h, 'H')}"
            stands_on_another_part = winding.foot == "foot" and not winding.beyond
            if stands_on_another_part:
                self._label_above(text, x)
            else:
                self._label_below(text, x)

    def _detector(self) -> None:
        """The diode, and all that follows it."""
        self._diode(self._x(self._diode_column))
        parts = self._parts_across_the_output()
        for number, draw_part in enumerate(parts, start=1):
            draw_part(self._x(self._diode_column + number - _PART_SHIFT))
        self._load(self._x(self._diode_column + len(parts) + _TO_THE_LOAD))
        volts = si(self._tuned.dc_voltage_v, "V")
        self._label_above(f"{volts} DC", self._x(self._diode_column + 1.6))

    def _parts_across_the_output(self) -> list[Callable[[float], None]]:
        """For each part between the diode and the load, the method that draws it at an x."""
        parts: list[Callable[[float], None]] = []
        if not self._schema.is_shunt:
            parts.append(self._bypass)
        if self._wiring.across:
            parts.append(self._resistor)
        if self._receiver.transformer:
            parts.append(self._transformer)
        return parts

    def _bypass(self, x: float) -> None:
        draw_capacitor(self._pen, self._join("out", x), self._join(EARTH, x))
        value = si(self._wiring.bypass, "F", 2, trim=True)
        self._label_below(f"bypass\n{value}", x)

    def _resistor(self, x: float) -> None:
        draw_resistor(self._pen, self._join("out", x), self._join(EARTH, x))
        self._label_below(si(self._wiring.across or 0, "Ω", trim=True), x)

    def _load(self, x: float) -> None:
        """The phones, the loudspeaker or the LED."""
        receiver = self._receiver
        if receiver.transformer:
            first_winding = x - (_TO_THE_LOAD + _PART_SHIFT) * self._step
            second_winding = first_winding + _TRANSFORMER_WIDTH * self._pen.em
            self._line((second_winding, self._top), (x, self._top))
        else:
            self._join("out", x)
        draw_symbol = _LOAD_SYMBOLS[receiver.load_kind]
        draw_symbol(self._pen, (x, self._top), self._join(EARTH, x))
        label = "speaker" if receiver.load_kind == "loudspeaker" else words_for(receiver).noun
        if self._wiring.in_series:
            resistor = si(self._wiring.in_series, "Ω", 2, trim=True)
            label += f"\n+ {resistor}"
        self._label_below(label, x)

    def _diode(self, x: float) -> None:
        """A shunt diode points up from earth, so that its DC is positive, as a series diode's is."""
        short_name, _, _ = diode_name(self._receiver).partition(",")
        name = short_name.replace(" ", "\n", 1)
        out = self._join("out", x)
        if self._schema.is_shunt:
            self._join(self._schema.diode, x)
            self._dot(out)
            draw_diode_between(self._pen, self._join(EARTH, x), out)
            self._label_below(name, x)
            return
        bend = x - 0.4 * self._step
        self._line(self._join(self._schema.diode, bend), (bend, self._top), out)
        draw_diode(self._pen, out)
        self._label_above(name, x)

    def _transformer(self, x: float) -> None:
        pen = self._pen
        _, top = self._join("out", x)
        second_x = x + _TRANSFORMER_WIDTH * pen.em
        draw_coil(pen, (x, top), self._join(EARTH, x), share=0.6, humps=5)
        # It is drawn upward, so that its humps face the first winding's.
        draw_coil(pen, self._join(EARTH, second_x), (second_x, top), share=0.4, humps=3)
        core_top = top + 0.2 * self._height
        core_bottom = top + 0.8 * self._height
        for core_x in x + 0.7 * pen.em, x + 0.9 * pen.em:
            pen.line([(core_x, core_top), (core_x, core_bottom)])
        taps = self._tuned.transformer_taps_ohm or self._wiring.matching or ()
        impedances = [si(ohms, "Ω", 2, trim=True) for ohms in taps]
        self._label_below("\nto ".join(impedances), x + 0.4 * pen.em)
