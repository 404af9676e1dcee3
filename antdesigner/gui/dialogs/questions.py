"""Small forms that ask for a few values."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QWidget

from ...design.errors import InputError, prefixed
from ...design.inputs.declarations import Quantity
from ...design.inputs.position import read_position
from ...design.inputs.rows import Station
from ...design.signal import Signal
from ..theme import tip
from ..widgets.layout import column
from ..widgets.problem import ProblemLabel
from .messages import run

Answer = TypeVar("Answer")


def ok_cancel(dialog: QDialog, on_ok: Callable[[], None]) -> QDialogButtonBox:
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
    buttons.accepted.connect(on_ok)
    buttons.rejected.connect(dialog.reject)
    return buttons


def ask_quantities(parent: QWidget, title: str, quantities: Sequence[Quantity]) -> list[float] | None:
    fields = [(each.label, each.help, each.dimension.unit_for(each.usual[1])) for each in quantities]
    return _ask(
        parent, title, fields, lambda texts: [_read(each, text) for each, text in zip(quantities, texts, strict=True)]
    )


def ask_station(parent: QWidget, imperial: bool) -> Station | None:
    inputs = {key: each for key, each in Signal.inputs().items() if isinstance(each, Quantity)}
    fields = [
        ("Name", "What you call the station.", "optional"),
        ("Frequency", inputs["frequency"].help, "909 kHz"),
        ("Power", inputs["power"].help, "50 kW"),
        ("Distance", inputs["distance"].help, "25 mi" if imperial else "40 km"),
        ("Bearing", "Its compass direction from your house, if you know it.", "optional"),
        ("Or its position", "In place of distance and bearing.", "52.3, -2.1"),
    ]

    def station(texts: list[str]) -> Station:
        name, frequency, power, distance, bearing, position = texts
        hertz = _read(inputs["frequency"], frequency, "kHz")
        made = Station(name or inputs["frequency"].show(hertz), hertz, _read(inputs["power"], power, "kW"))
        if position:
            place = read_position(position)
            made = made._replace(latitude=place.latitude, longitude=place.longitude)
        else:
            made = made._replace(
                distance_m=_read(inputs["distance"], distance, "mi" if imperial else "km"),
                bearing_deg=_read(inputs["bearing"], bearing) if bearing else None,
            )
        made.check()
        return made

    return _ask(parent, "Add a station", fields, station)


def _read(declared: Quantity, text: str, unit: str = "") -> float:
    with prefixed(f"{declared.label}:"):
        return declared.read(text, unit or declared.dimension.unit_for(declared.usual[1]))


def _ask(
    parent: QWidget, title: str, fields: Sequence[tuple[str, str, str]], read: Callable[[list[str]], Answer]
) -> Answer | None:
    """`fields` are label, help and example. The dialog stays open until `read` accepts what was typed."""
    dialog, form, problem = QDialog(parent), QFormLayout(), ProblemLabel()
    dialog.setWindowTitle(title)
    dialog.setMinimumWidth(22 * dialog.fontMetrics().height())
    lines, answers = [], []
    for label, help, example in fields:
        lines.append(QLineEdit(placeholderText=example))
        lines[-1].setToolTip(tip(help))
        form.addRow(label, lines[-1])

    def finish() -> None:
        try:
            answers.append(read([line.text().strip() for line in lines]))
        except InputError as error:
            problem.setProblem(str(error))
            dialog.adjustSize()
        else:
            dialog.accept()

    dialog.setLayout(column(form, problem, ok_cancel(dialog, finish), margin=12))
    return answers[0] if run(dialog) else None
