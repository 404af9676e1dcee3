"""Charts that are simpler to paint than to plot: a legend, labelled bars and the power budget."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QColor, QPen

from ...analysis.compare.result import AntennaResult, flagged_loss, is_off_tune
from ...analysis.signal_path.budget import antenna_budget
from ...design.inputs.numbers import si, signed_db
from ...report.hearing import set_loudness_text
from ...report.loads import words_in
from .pen import Pen

_FLAG = "▲ the antenna's largest loss"


class Bar(NamedTuple):
    """From `start` to `end`, both between 0 and 1."""

    label: str
    start: float
    end: float
    colour: QColor
    text: str


def draw_legend(pen: Pen, entries: Sequence[tuple[str, QPen, str | None]]) -> None:
    x, y = pen.area.left() + 8, pen.area.center().y()
    room = max(pen.area.width() / max(len(entries), 1) - 40, 110)
    for count, (name, style, symbol) in enumerate(entries):
        if x + 30 + min(room, pen.metrics.horizontalAdvance(name)) > pen.area.right() - 30 * (count + 1 < len(entries)):
            pen.text(f"+{len(entries) - count}" if count else "", (x, y), (0, 0.5))
            return
        if symbol:
            pen.text({"o": "●", "t1": "▲", "x": "✖"}[symbol], (x + 16, y), colour=style.color())
        else:
            pen.painter.setPen(QPen(style.color(), style.widthF(), style.style()))
            pen.painter.drawLine(QLineF(x, y, x + 24, y))
        x = pen.text(name, (x + 29, y), (0, 0.5), room=room).right() + 12


def draw_bars(pen: Pen, bars: Sequence[Bar]) -> None:
    if not bars:
        return
    area = pen.area.adjusted(8, 3, -8, -3)
    left = area.left() + max(pen.metrics.horizontalAdvance(bar.label) for bar in bars) + 10
    width = area.right() - max(pen.metrics.horizontalAdvance(bar.text) for bar in bars) - 12 - left
    step = min(area.height() / len(bars), 2.2 * pen.em)
    for place, bar in enumerate(bars):
        y = area.top() + step * (place + 0.5)
        pen.text(bar.label, (left - 8, y), (1, 0.5))
        pen.box(QRectF(left, y - 0.34 * step, width, 0.68 * step), pen.colours.faint(0.05))
        pen.box(
            QRectF(left + width * bar.start, y - 0.34 * step, max(width * (bar.end - bar.start), 1.5), 0.68 * step),
            bar.colour,
        )
        pen.text(bar.text, (left + width + 8, y), (0, 0.5))


def budget_of(antenna: AntennaResult) -> dict[str, float]:
    return dict(antenna.receiver.budget_db) if antenna.receiver else antenna_budget(antenna.resistance_ohm)


def draw_budget(pen: Pen, antenna: AntennaResult, colour: QColor) -> None:
    """A waterfall: each stage takes its bite, in dB, from what the last one left."""
    budget = budget_of(antenna)
    words = words_in(antenna.receiver)
    labels = {"phones": words.last_stage, "mismatch": "Off tune" if is_off_tune(antenna) else "Mismatch"}
    whole = max(-sum(budget.values()), 1) * 1.25
    level = 1.0
    power = antenna.lossless_limit_w
    bars = [Bar("With no losses", 0, level, colour, si(power, "W"))]
    for name, loss in budget.items():
        power *= 10 ** (loss / 10)
        text = f"{signed_db(loss)} leaves {si(power, 'W')}"
        if name == flagged_loss(antenna):
            text += f"  {_FLAG}"
        label = labels.get(name, name.title())
        bars.append(Bar(label, level + loss / whole, level, pen.colours.loss(name), text))
        level += loss / whole
    if antenna.receiver:
        heard = f"{set_loudness_text(antenna.receiver)}, at the {words.at_its_best} setting"
        bars.append(Bar(words.destination, 0, level, colour, heard))
    else:
        bars.append(Bar("Available", 0, level, colour, si(power, "W")))
    draw_bars(pen, bars)
