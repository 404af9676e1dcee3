"""What would bring a station on to the dial. Each remedy is tried on the dial before it is given.

That takes several dials, so it is done when a finding is worded, and not in `assess`.
"""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any, NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.errors import InputError
from ...design.model import Design
from ...design.receiver import USUAL_STRAYS, Receiver
from ...design.signal import Signal
from ...physics.receiver.circuits import Schema
from ...physics.receiver.dial import Dial
from ...physics.receiver.resonance import resonant_frequency, resonant_partner
from ..findings import Concern, any_of
from ..signal_path.coil import coil_at, rings_of
from ..signal_path.field_to_ear import model_limits
from ..signal_path.rewinding import LEAST_INDUCTANCE, whole_turns, with_coil_of, with_turns
from ..signal_path.roles import Role, is_its_own_coil, roles_on, schema_on
from ..signal_path.tuning_range import dial_on, tank_inductance

# Above this share of its own resonance, a coil's figures are rough.
NEAR_SELF_RESONANCE = 0.7
# How far inside the dial a remedy puts the station, as a ratio. The wide one keeps a loop from its own resonance.
_NO_MARGIN = 1.0
_USUAL_MARGIN = 1.04
_WIDE_MARGIN = 1.3
# With more fixed capacitance than this, a usual knob hardly moves the tuning.
_MOST_PADDING = 2e-9
_MOST_TRIES = 12
# A search gives up once the logarithm of its scale is past this, either way.
_MOST_LOG_SCALE = 20
_TOO_MANY_TURNS = frozenset({Concern.ABOVE_SELF_RESONANCE, Concern.ROD_COIL_TOO_LONG})


class Tuning(NamedTuple):
    """A set on one antenna, and the frequency that is wanted of it."""

    model: str
    frequency: float
    receiver: Receiver
    antenna: Antenna

    @property
    def design(self) -> Design:
        signal = Signal(frequency=self.frequency)
        return Design(model=self.model, signal=signal, antennas=(self.antenna,), receiver=self.receiver)

    @property
    def schema(self) -> Schema:
        return schema_on(self.receiver, self.antenna)

    @property
    def dial(self) -> Dial:
        return dial_on(self.design, self.receiver, self.antenna)

    @property
    def tunes(self) -> bool:
        return bool(self.dial.tunes(self.frequency))

    @property
    def is_below_the_dial(self) -> bool:
        return self.frequency < self.dial.nearest(self.frequency)

    @property
    def own_strays(self) -> float:
        """The stray capacitance with no capacitor added: what a blank stands for."""
        if self.schema.has_coil and self.receiver.coil:
            return float(coil_at(self.receiver, self.frequency).self_capacitance[0])
        return USUAL_STRAYS

    @property
    def strays(self) -> float:
        given = self.receiver.stray_capacitance
        return self.own_strays if given is None else given

    def with_set(self, **changes: Any) -> "Tuning":
        return self._replace(receiver=replace(self.receiver, **changes))


class Retunings(NamedTuple):
    """The set and its antenna after each remedy. Any one of them is enough, and one that cannot be done is None."""

    tap: Tuning | None = None
    strays: Tuning | None = None
    coil: Tuning | None = None
    loop: Tuning | None = None
    wire: Tuning | None = None


@lru_cache(maxsize=64)
def retunings(tuning: Tuning) -> Retunings:
    """The remedies for a set that is off tune. Moving the antenna's tap is so easy that it is offered alone."""
    if tap := _on_another_tap(tuning):
        return Retunings(tap=tap)
    strays = _with_other_strays(tuning)
    if _is_above_the_slider(tuning):
        wire = _sought(tuning, partial(_with_wire_scaled, tuning), _USUAL_MARGIN)
        return Retunings(strays=strays, wire=wire)
    if tuning.schema.has_coil and (coil := _rewound(tuning, _with_coil_scaled)):
        return Retunings(strays=strays, coil=coil)
    if is_its_own_coil(tuning.antenna):
        return Retunings(strays=strays, loop=_rewound(tuning, _with_loop_scaled))
    return Retunings(strays=strays)


@lru_cache(maxsize=64)
def clear_of_self_resonance(tuning: Tuning) -> Tuning | None:
    """The set with the most turns that keep its coil well under its own resonance, or None if that does not tune."""
    for scale in np.geomspace(0.95, 0.01, 40).tolist():
        with suppress(InputError):
            smaller = _with_coil_scaled(tuning, scale)
            if not _is_overwound(smaller):
                return smaller if smaller.tunes else None
    return None


def coil_resonance(receiver: Receiver, frequency: float) -> float:
    """The self-resonance of the set's coil. For a coil with no capacitance it is merely very high."""
    coil = coil_at(receiver, frequency)
    return resonant_frequency(coil.inductance[0], max(coil.self_capacitance[0], 1e-18))


def rounded_up(value: float) -> float:
    """The value rounded up to the three figures that are shown, so that what is tried is what a user would enter."""
    third_figure = 10.0 ** (math.floor(math.log10(value)) - 2)
    # An error in the last digit must not add a step.
    steps = math.ceil(value / third_figure - 1e-6)
    rounded = steps * third_figure
    return float(f"{rounded:.3g}")


def _sought(tuning: Tuning, scaled: Callable[[float], Tuning], margin: float) -> Tuning | None:
    """The first scaled set that tunes the station, or None. `scaled(k)` is the set with about k times its product LC.

    f goes as 1/√(LC), so a miss in ln f asks for twice that step in ln k. The steps double until one overshoots, and
    then stay in the bracket.
    """
    too_little = -math.inf
    too_much = math.inf
    log_scale = 0.0
    stride = 0.5
    miss = _miss(tuning, margin)
    for _ in range(_MOST_TRIES):
        if miss > 0:
            too_little = log_scale
        else:
            too_much = log_scale
        is_bracketed = math.isfinite(too_much - too_little)
        stride = 1.0 if is_bracketed else 2 * stride
        log_scale += 2 * miss * stride
        if not too_little < log_scale < too_much:
            log_scale = (too_little + too_much) / 2
        if abs(log_scale) > _MOST_LOG_SCALE:
            return None
        try:
            tried = scaled(math.exp(log_scale))
            if tried.tunes:
                return tried
            miss = _miss(tried, margin)
        except InputError:
            # It cannot be built, so the answer, if any, lies back towards the start.
            miss = -math.copysign(math.inf, log_scale)
    return None


def _miss(tuning: Tuning, margin: float) -> float:
    """The logarithm of how far the dial must come down to have the station inside it, or in a narrow one's middle."""
    lows, highs = tuning.dial.stretches
    inset = np.minimum(margin, np.sqrt(highs / lows))
    # In each stretch of the dial, the nearest frequency that is far enough from both ends.
    aims = np.minimum(np.maximum(tuning.frequency, lows * inset), highs / inset)
    misses = np.log(aims / tuning.frequency)
    nearest = np.abs(misses).argmin()
    return float(misses[nearest])


def _on_another_tap(tuning: Tuning) -> Tuning | None:
    """The set with the antenna moved to a turn that tunes. None unless it is tied to some turns, and another does."""
    receiver = tuning.receiver
    if roles_on(receiver, tuning.antenna).get("antenna_turns") not in (Role.BUILT, Role.CLIP):
        return None
    untapped = replace(receiver.coil, taps=()) if receiver.coil else None
    untied = replace(receiver, antenna_turns=None, coil=untapped)
    dial = tuning._replace(receiver=untied).dial
    if not tuning.schema.knobs:
        if not dial.tunes(tuning.frequency):
            return None
        return _sought(tuning, partial(_with_slider_scaled, tuning), _NO_MARGIN)
    turns = dial.most_turns_for(tuning.frequency)
    if turns is None:
        return None
    moved = tuning.with_set(antenna_turns=turns)
    return moved if moved.tunes else None


def _is_above_the_slider(tuning: Tuning) -> bool:
    """Whether the station is too high for a free slider. That already goes down to one turn, so no coil would help."""
    is_free = roles_on(tuning.receiver, tuning.antenna).get("antenna_turns") is Role.SLID
    return is_free and not tuning.is_below_the_dial


def _with_other_strays(tuning: Tuning) -> Tuning | None:
    """The set with a fixed capacitor across its coil added or taken away, or None if that does not tune.

    Such a capacitor is entered as stray capacitance. Only what was added can be taken away.
    """
    if tuning.schema.knobs and not tuning.schema.is_parallel_tuned:
        return None
    is_adding = tuning.is_below_the_dial
    if not is_adding and tuning.strays <= tuning.own_strays:
        return None
    inductance = tank_inductance(tuning.design, tuning.receiver, tuning.antenna)
    whole = resonant_partner(tuning.dial.nearest(tuning.frequency), inductance)

    def scaled(scale: float) -> Tuning:
        strays = tuning.strays + whole * (scale - 1)
        limited = min(strays, tuning.strays + _MOST_PADDING) if is_adding else max(strays, tuning.own_strays)
        return tuning.with_set(stray_capacitance=rounded_up(limited))

    # What is added narrows the dial, so the least is named.
    margin = _NO_MARGIN if is_adding and tuning.schema.knobs else _USUAL_MARGIN
    remedy = _sought(tuning, scaled, margin)
    if remedy is None or _is_overwound(remedy):
        return None
    return remedy


def _rewound(tuning: Tuning, scaled: Callable[[Tuning, float], Tuning]) -> Tuning | None:
    """The set with its coil or loop wound anew by `scaled`, so that it tunes without too many turns. None if not."""
    for margin in _USUAL_MARGIN, _WIDE_MARGIN:
        remedy = _sought(tuning, partial(scaled, tuning), margin)
        if remedy is None:
            return None
        if not _is_overwound(remedy):
            return remedy
    return None


def _is_overwound(tuning: Tuning) -> bool:
    """Whether the user would be told to use fewer turns, on the antenna or on the set's coil."""
    if is_its_own_coil(tuning.antenna):
        limits = model_limits(tuning.antenna, tuning.model, tuning.frequency)
        if any_of(_TOO_MANY_TURNS, limits):
            return True
    if not tuning.schema.has_coil:
        return False
    return tuning.frequency > NEAR_SELF_RESONANCE * coil_resonance(tuning.receiver, tuning.frequency)


def _with_coil_scaled(tuning: Tuning, scale: float) -> Tuning:
    """The set with its coil rewound, so that all the inductance that is tuned is `scale` times what it was."""
    own = float(coil_at(tuning.receiver, tuning.frequency).inductance[0])
    # A loop in series with the coil is part of what is tuned, and may already be too much.
    whole = tank_inductance(tuning.design, tuning.receiver, tuning.antenna)
    inductance = max(own + (scale - 1) * whole, LEAST_INDUCTANCE)
    receiver = with_coil_of(tuning.receiver, inductance, tuning.frequency)
    if is_its_own_coil(tuning.antenna):
        turns_ratio = rings_of(receiver).turns / rings_of(tuning.receiver).turns
        receiver = _with_loop_tap_scaled(receiver, turns_ratio)
    return tuning._replace(receiver=receiver)


def _with_loop_scaled(tuning: Tuning, scale: float) -> Tuning:
    """The loop rewound to about `scale` times its inductance, which goes as the square of the turns."""
    loop = tuning.antenna.own_coil
    assert loop is not None
    turns = max(round(loop.turns * math.sqrt(scale)), 1)
    receiver = tuning.receiver
    if not tuning.schema.has_coil:
        receiver = _with_loop_tap_scaled(receiver, turns / loop.turns)
    return tuning._replace(antenna=with_turns(loop, turns), receiver=receiver)


def _with_loop_tap_scaled(receiver: Receiver, scale: float) -> Receiver:
    if receiver.loop_turns is None:
        return receiver
    return replace(receiver, loop_turns=max(whole_turns(receiver.loop_turns * scale), 1))


def _with_slider_scaled(tuning: Tuning, scale: float) -> Tuning:
    """The slider moved to about `scale` times its inductance, which goes as the square of the turns."""
    top = rings_of(tuning.receiver).turns
    turns_now = min(tuning.receiver.antenna_turns or top, top)
    turns = round(turns_now * math.sqrt(scale))
    return tuning.with_set(antenna_turns=min(max(turns, 1), top))


def _with_wire_scaled(tuning: Tuning, scale: float) -> Tuning:
    """The wire cut to a round length with about `scale` times its product LC. Both L and C go as the length."""
    length = tuning.antenna.value("total_length") * math.sqrt(scale)
    round_length = float(f"{length:.2g}")
    return tuning._replace(antenna=tuning.antenna.edited(("total_length",), round_length))
