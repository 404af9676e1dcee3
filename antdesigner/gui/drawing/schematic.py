"""The set's circuit diagram, with its settings, laid out from the circuit's own description."""

from collections import defaultdict

from PySide6.QtCore import QRectF

from ...analysis.compare.result import ReceiverResult
from ...analysis.signal_path.phones import wiring_in
from ...analysis.signal_path.roles import Role, roles_on
from ...analysis.signal_path.setting import Setting
from ...design.antennas.antenna import Antenna
from ...design.inputs.numbers import counted, si
from ...design.receiver import Receiver
from ...physics.receiver.circuits import CIRCUITS, EARTH, IDEAL_TAP, Aerial, Capacitor, Winding
from ...report.loads import words_for
from ...report.set_parts import diode_name
from ...report.sheet.sizes import ruler
from .pen import Pen, Point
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
    """Each node is a level rail, which runs between the parts that are joined to it."""

    def __init__(self, pen: Pen, receiver: Receiver, antenna: Antenna, tuned: ReceiverResult, imperial: bool) -> None:
        self._pen = pen
        self._receiver = receiver
        self._tuned = tuned
        self._imperial = imperial
        self._schema = CIRCUITS[tuned.circuit]
        self._traps = len(receiver.traps)
        self._wiring = wiring_in(receiver, self._schema)
        self._roles = roles_on(receiver, antenna)
        self._loads = [] if self._schema.is_shunt else ["bypass"]
        self._loads += ["resistor"] if self._wiring.across else []
        self._loads += ["transformer"] * receiver.transformer
        self._diode_column = max(each.column for each in self._schema.parts) + 1
        self._columns = self._diode_column + self._traps + len(self._loads) + 1
        self._step = min((pen.area.width() - _SIDES * pen.em) / self._columns, _WIDEST_STEP * pen.em)
        self._left = pen.area.center().x() - self._step * self._columns / 2
        self._height = min(pen.area.height() - _ABOVE_AND_BELOW * pen.em, _GREATEST_HEIGHT * pen.em)
        self._top = pen.area.center().y() - self._height / 2
        self._joins: dict[str, list[float]] = defaultdict(list)

    def fitting_scale(self) -> float:
        """It is under 1 only where the labels would crowd, and over 1 only where the parts have their usual room."""
        area = self._pen.area.size() / self._pen.em
        across = area.width() / (_NARROWEST_STEP * self._columns + _SIDES)
        down = area.height() / (_LEAST_HEIGHT + _ABOVE_AND_BELOW)
        if min(across, down) < 1:
            return min(across, down)
        across = area.width() / (_USUAL_STEP * self._columns + _SIDES)
        down = area.height() / (_USUAL_HEIGHT + _ABOVE_AND_BELOW)
        return max(min(across, down), 1.0)

    def draw(self) -> None:
        for part in self._schema.parts:
            if isinstance(part, Aerial):
                self._aerial(part)
            elif isinstance(part, Capacitor):
                self._capacitor(part)
            else:
                self._winding(part)
        self._detector()
        for node, places in self._joins.items():
            y = self._y(node)
            self._line((min(places), y), (max(places), y))
            for x in set(places) - {min(places), max(places)}:
                self._pen.circle((x, y), 2.2, self._pen.colours.text)
        for number, frequency in enumerate(self._receiver.traps):
            self._trap(self._left + self._step * (number + 1), frequency)

    def _x(self, column: float) -> float:
        """The traps come between the first column and the rest."""
        return self._left + self._step * (column + self._traps * (column > 0))

    def _y(self, node: str) -> float:
        share = {EARTH: 1.0, "foot": _FOOT}.get(node, 0.0)
        for winding in self._schema.windings:
            for name in (name for tap, name in winding.taps if tap == node):
                is_at_top = (
                    self._tuned.tap > 0.995
                    if name == IDEAL_TAP
                    else getattr(self._tuned, name) == self._tuned.coil_turns
                )
                is_lower = len(winding.taps) > 1 and self._is_the_lower_tap(node)
                share = (
                    0.0 if is_at_top else (_LOWER_TAP if is_lower else _TAP) * (_FOOT if winding.foot == "foot" else 1)
                )
            if node == winding.top == self._schema.diode and winding.beyond:
                share = _LINK
        return self._top + share * self._height

    def _is_the_lower_tap(self, node: str) -> bool:
        """Of the antenna's and the diode's. On the same turn neither is, so they are drawn level."""
        antenna = self._tuned.antenna_turns or 0
        diode = self._tuned.diode_turns
        return antenna < diode if node == "antenna" else diode < antenna

    def _join(self, node: str, x: float) -> Point:
        """A tap at the very top is on the top rail."""
        is_tap = any(node == tap for winding in self._schema.windings for tap, _ in winding.taps)
        self._joins["top" if is_tap and self._y(node) == self._top else node].append(x)
        return x, self._y(node)

    def _line(self, *points: Point) -> None:
        self._pen.line(points, width=WIRE_WIDTH)

    def _below(self, text: str, x: float) -> None:
        self._pen.text(text, (x, self._y(EARTH) + 0.25 * self._pen.em), (0.5, 0), room=1.15 * self._step)

    def _above(self, text: str, x: float) -> None:
        self._pen.text(text, (x, self._top - 0.95 * self._pen.em), (0.5, 1), room=1.6 * self._step)

    def _aerial(self, aerial: Aerial) -> None:
        x = self._x(0)
        turn = self._x(1) - self._step * (0.38 if self._traps else 1)
        draw_aerial(self._pen, (x, self._top))
        self._line((x, self._top), (turn, self._top), self._join(aerial.node, turn))
        draw_earth(self._pen, self._join(EARTH, x))

    def _trap(self, x: float, frequency: float) -> None:
        pen = self._pen
        half = 0.33 * self._step
        rise = 0.75 * self._pen.em
        y = self._top
        pen.box(QRectF(x - half, y - 2, 2 * half, 4), pen.colours.background)
        draw_coil(pen, (x - half, y - rise), (x + half, y - rise), 0.7, 3, 0.35)
        draw_capacitor(pen, (x - half, y + rise), (x + half, y + rise))
        for side in -half, half:
            self._line((x + side, y - rise), (x + side, y + rise))
        pen.text(f"trap\n{frequency / 1e3:.0f} kHz", (x, y + 2 * rise), (0.5, 0), room=1.1 * self._step)

    def _capacitor(self, capacitor: Capacitor) -> None:
        x = self._x(capacitor.column)
        value = si(Setting.of(self._tuned).farads[capacitor.knob] or 0, "F")
        if self._y(capacitor.start) == self._y(capacitor.end):
            ends = self._join(capacitor.start, x - 0.4 * self._step), self._join(capacitor.end, x + 0.4 * self._step)
            draw_capacitor(self._pen, *ends, variable=True)
            self._above(f"{capacitor.knob}\n{value}", x)
            return
        top = self._join(capacitor.start, x)
        bottom = self._join(capacitor.end, x)
        # In the upper half, so that a tap's lead can pass under it.
        lower = (x, top[1] + 0.5 * self._height) if bottom[1] - top[1] > 0.9 * self._height else bottom
        draw_capacitor(self._pen, top, lower, variable=True)
        self._line(lower, bottom)
        if capacitor.end == EARTH:
            self._below(f"{'two-gang' if capacitor.knob == 'gang' else 'tuning'}\n{value}", x)

    def _winding(self, winding: Winding) -> None:
        pen = self._pen
        tuned = self._tuned
        x = self._x(winding.column)
        top = self._join(winding.top, x)
        foot = self._join(winding.foot, x)
        humps = max(round((foot[1] - top[1]) / pen.em * 1.1), 2)
        draw_coil(pen, top, foot, 0.8, humps)
        for node, name in winding.taps:
            _, y = self._join(node, x)
            pen.circle((x, y), 2.2, pen.colours.text)
            text = f"{100 * tuned.tap:.0f} %" if name == IDEAL_TAP else str(getattr(tuned, name))
            if self._roles.get(name) is Role.CLIP:
                text = f"clip {text}"
            if y > self._top:
                is_on_the_right = node == self._schema.diode
                aside = 0.65 * pen.em if is_on_the_right else -0.3 * pen.em
                pen.text(text, (x + aside, y), (0, 0) if is_on_the_right else (1, 1))
        if winding.turns:
            turns = counted(getattr(tuned, winding.turns), "turn")
            second = "link" if winding.on == "loop" else "antenna"
            self._below(f"{second if winding.beyond else 'slider'}\n{turns}", x)
        elif winding.on == "loop" and self._schema.has_coil:
            self._below("loop", x)
        else:
            text = f"{counted(tuned.coil_turns, 'turn')}\n{si(tuned.coil_inductance_h, 'H')}"
            (self._above if winding.foot == "foot" and not winding.beyond else self._below)(text, x)
        if winding.beyond and tuned.gap_m:
            self._above(f"gap\n{ruler(tuned.gap_m, self._imperial)}", x + self._step / 2)
        if winding.turns and not winding.beyond:
            draw_arrow(pen, (x - 0.7 * pen.em, foot[1] - 0.3 * self._height), (x + pen.em, top[1] + 0.3 * self._height))

    def _detector(self) -> None:
        pen = self._pen
        receiver = self._receiver
        tuned = self._tuned
        top = self._top
        diode = self._x(self._diode_column)
        self._diode(diode)
        for place, load in enumerate(self._loads, 1):
            x = self._x(self._diode_column + place - 0.25)
            ends = self._join("out", x), self._join(EARTH, x)
            if load == "bypass":
                draw_capacitor(pen, *ends)
                self._below(f"bypass\n{si(self._wiring.bypass, 'F', 2, trim=True)}", x)
            elif load == "resistor":
                draw_resistor(pen, *ends)
                self._below(si(self._wiring.across or 0, "Ω", trim=True), x)
            else:
                self._transformer(*ends)
        x = self._x(self._diode_column + len(self._loads) + 0.85)
        if receiver.transformer:
            self._line((x - 1.1 * self._step + 1.6 * pen.em, top), (x, top))
        else:
            self._join("out", x)
        _LOAD_SYMBOLS[receiver.load_kind](pen, (x, top), self._join(EARTH, x))
        noun = "speaker" if receiver.load_kind == "loudspeaker" else words_for(receiver).noun
        in_series = self._wiring.in_series
        self._below(f"{noun}\n+ {si(in_series, 'Ω', 2, trim=True)}" if in_series else noun, x)
        self._above(f"{si(tuned.dc_voltage_v, 'V')} DC", self._x(self._diode_column + 1.6))

    def _diode(self, x: float) -> None:
        """A shunt diode points up from earth, so that its DC is positive, as a series diode's is."""
        name = diode_name(self._receiver).split(",")[0].replace(" ", "\n", 1)
        out = self._join("out", x)
        if self._schema.is_shunt:
            self._join(self._schema.diode, x)
            self._pen.circle(out, 2.2, self._pen.colours.text)
            draw_diode_between(self._pen, self._join(EARTH, x), out)
            self._below(name, x)
            return
        turn = x - 0.4 * self._step
        self._line(self._join(self._schema.diode, turn), (turn, self._top), out)
        draw_diode(self._pen, out)
        self._above(name, x)

    def _transformer(self, top: Point, bottom: Point) -> None:
        pen = self._pen
        x = top[0]
        draw_coil(pen, top, bottom, 0.6, 5)
        draw_coil(pen, self._join(EARTH, x + 1.6 * pen.em), (x + 1.6 * pen.em, top[1]), 0.4, 3)
        for core in 0.7, 0.9:
            pen.line([(x + core * pen.em, top[1] + share * self._height) for share in (0.2, 0.8)])
        taps = self._tuned.transformer_taps_ohm or self._wiring.matching or ()
        self._below("\nto ".join(si(each, "Ω", 2, trim=True) for each in taps), x + 0.4 * pen.em)
