import math
import pickle
from dataclasses import replace

import pytest
from pytest import approx

from antdesigner import Design, InputError, Position, Signal, Station, Stations, Wire, evaluate
from antdesigner.analysis.compare.assess import assess
from antdesigner.analysis.listen.log import logged
from antdesigner.analysis.listen.on_the_dial import following_the_list, on_the_dial, tuned_to
from antdesigner.analysis.listen.stations import at_time, rank, ranking_of
from antdesigner.analysis.signal_path.waves import radiated_power
from antdesigner.design.file.reader import loads
from antdesigner.design.file.writer import dumps
from antdesigner.design.named_sets import named_set
from antdesigner.report.verdict import verdict

L = Wire(name="L", shape="inverted-l", height=7.6, span=18.3, set_height=1, surroundings="garden")
DAYTIMER = Station("Daytimer", 1010e3, 5e3, distance_m=2e4, night_power_w=0)
MOVER = Station("Mover", 1300e3, 23e3, 40.2, -100, night_power_w=4200, night_latitude=40.4, night_longitude=-100)


def listing(*stations, **signal):
    return Design(
        signal=Signal(**signal),
        antennas=(L,),
        receiver=named_set(),
        stations=Stations(position=Position(40, -100), list=stations),
    )


def told(design):
    return verdict(design, assess(design), ranking_of(design)).text


def test_the_evening_station_is_heard():
    """auroralchorus.com: a 60 ft L, double-tuned into an amplifier, hears 50 kW on 660 kHz at 500 miles."""
    receiver = replace(named_set(), circuit="double-tuned", phones="amplifier", load=None)
    day, night = (
        evaluate(
            Design(
                signal=Signal(frequency=660e3, power=5e4, distance=805e3, time=time), antennas=(L,), receiver=receiver
            )
        )
        for time in ("day", "night")
    )
    print(
        f"\nevening station: {night.sky_wave_v_per_m * 1e3:.2f} mV/m, "
        f"{night.antennas[0].receiver.sound_level_db:.0f} dB",
        end="",
    )
    assert (day.sky_wave_v_per_m, day.antennas[0].receiver.loudness) == (0, "inaudible")
    assert night.antennas[0].good_night_level_db > night.antennas[0].receiver.sound_level_db > 20
    assert night.field_rms_v_per_m == approx(math.hypot(night.sky_wave_v_per_m, day.field_rms_v_per_m))


def test_a_station_is_still_a_tuple_of_seven_and_keeps_its_night():
    assert tuple(DAYTIMER) == ("Daytimer", 1010e3, 5e3, None, None, 2e4, None) == DAYTIMER
    assert Station(*DAYTIMER) != DAYTIMER and len(Station._fields) == 7
    assert pickle.loads(pickle.dumps(MOVER)) == MOVER == MOVER._replace(name="Mover")
    design = logged(listing(DAYTIMER, MOVER, Station("Plain", 1e6, 1e3, 41, -100)), 1, "2026-01-31")
    assert loads(dumps(design)) == design
    assert "night" not in dumps(listing(Station(*MOVER)))


def test_night_takes_each_stations_own_power_and_site():
    day, night = (rank(listing(DAYTIMER, MOVER, time=time)) for time in ("day", "night"))
    assert day.antennas[0].audible.all() and night.field[0] == 0
    assert night.distance[1] == approx(2 * day.distance[1], rel=1e-3)


def test_the_signal_follows_its_station_into_the_night_or_says_that_it_is_off():
    day = tuned_to(listing(DAYTIMER, MOVER), 1)
    assert following_the_list(day, at_time(day, "night")).signal.power == 4200
    day = tuned_to(day, 0)
    assert told(following_the_list(day, at_time(day, "night"))).startswith("Daytimer is off the air at night")


def test_a_listed_station_sounds_the_same_as_the_signal():
    design = listing(Station("Far", 780e3, 5e4, 44, -94), time="night")
    assert assess(tuned_to(design, 0)).antennas[0].receiver.sound_level_db == approx(
        rank(design).antennas[0].level[0], abs=0.05
    )


def test_stations_on_one_channel_mix_at_night():
    near = Station("Near", 1e6, 5e4, distance_m=4e5)
    far = Station("Far", 1e6, 5e4, distance_m=5e5, directional_at_night=True)
    design = listing(near, far, time="night")
    hearing = rank(design).antennas[0]
    assert (hearing.mixed.tolist(), hearing.drowned.tolist()) == ([True, False], [False, True])
    assert "Far is heard with it" in told(tuned_to(design, 0)) and "directional" in told(tuned_to(design, 1))


@pytest.mark.parametrize(
    ("signal", "words"),
    [
        ({"frequency": 6e6, "distance": 8e5}, "sky wave is not worked out"),
        ({"frequency": 6e6, "distance": 8e5, "time": "night"}, "sky wave is not worked out"),
        ({"distance": 8e5, "time": "night", "magnetic_latitude": -10}, "magnetic equator"),
        ({"distance": 1e5, "time": "night"}, "fading"),
    ],
)
def test_what_is_said_of_the_path(signal, words):
    assert words in " ".join(evaluate(Design(signal=Signal(power=5e4, **signal), antennas=(L,))).antennas[0].warnings)


def test_a_measured_field_stands_for_the_power():
    signal = Signal(frequency=1.79e6, measured_field=1e-3, measured_at=320, distance=320)
    assert evaluate(Design(signal=signal)).field_rms_v_per_m == approx(1e-3)
    assert loads(dumps(Design(signal=signal))).signal == signal
    over_sea = Signal(measured_field=0.3, measured_at=1e3, distance=5e3, soil="sea")
    assert radiated_power(over_sea) == approx(1e3, rel=0.01)
    with pytest.raises(InputError, match="measured_at"):
        Signal(measured_field=1e-3, distance=1e3)


def test_a_daytime_station_is_still_the_one_tuned_after_a_look_at_the_night():
    local = Station("Local", 880e3, 2e4, distance_m=3e3, night_power_w=0)
    far = Station("Far", 880e3, 5e4, distance_m=8e5)
    by_day = tuned_to(Design(stations=Stations(list=(local, far))), 0)
    at_night = following_the_list(by_day, at_time(by_day, "night"))
    assert on_the_dial(at_night) == (0, True, True)
    assert following_the_list(at_night, at_time(at_night, "day")) == by_day
