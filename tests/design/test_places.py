"""What is near a position, what a town's name means in a file, and the atlas itself."""

import pytest
from pytest import approx

from antdesigner import InputError, Position
from antdesigner.design.file.reader import loads
from antdesigner.design.places import atlas
from antdesigner.design.places.towns import countries_within, near_text


def position_in_a_file(text):
    return loads(f'[stations]\nposition = "{text}"\n').stations.position


# Where the release put each, when it knew only the large towns.
RELEASED = {
    "Portland": (45.52, -122.68),
    "Springfield": (37.22, -93.30),
    "Keswick": (44.25, -79.47),
    "Logan": (41.74, -111.83),
    "Union, New Jersey": (40.70, -74.26),
    "Pueblo, Colorado": (38.25, -104.61),
    "Basseterre": (17.30, -62.72),
    "Roma": (41.89, 12.51),
    "Zwickau, Westsachsen": (50.73, 12.49),
    "NG12": (-27.5, 83.0),
}


@pytest.mark.parametrize("text", RELEASED)
def test_a_file_keeps_its_released_meaning(text):
    assert position_in_a_file(text) == approx(RELEASED[text], abs=0.01)


@pytest.mark.parametrize("text", ["Prague, Texas", "Zwickau, France", "Portland, Narnia", "Westheim"])
def test_a_file_that_the_release_refused_is_not_guessed_at(text):
    with pytest.raises(InputError, match="Give one of these"):
        position_in_a_file(text)


def test_a_file_may_name_a_village_and_its_county_is_heeded():
    assert position_in_a_file("Zermatt") == approx((46.0, 7.7), abs=0.1)
    assert position_in_a_file("Keswick, Cumbria") == approx((54.6, -3.1), abs=0.1)


@pytest.mark.parametrize(
    ("position", "text"),
    [
        ((51.75, -1.25), "near Oxford, Oxfordshire, United Kingdom"),
        ((48.86, 2.29), "near Paris, Île-de-France, France"),
        ((42.36, -71.06), "near Boston, Massachusetts"),
        ((57.9, -5.15), "near Ullapool, Highland, United Kingdom"),
    ],
)
def test_a_position_is_near_its_city_or_village(position, text):
    assert near_text(Position(*position)) == text


def test_a_position_far_from_any_town_says_how_far():
    """Null Island is about 570 km, or 355 miles, off Ghana."""
    metric, imperial = (near_text(Position(0, 0), imperial).split() for imperial in (False, True))
    assert metric[:2] == ["at", "sea,"] and metric[3] == "km" and metric[-1] == "Ghana"
    assert (float(metric[2]), float(imperial[2])) == approx((570, 355), rel=0.05)
    in_the_desert = near_text(Position(-25, 127))
    assert in_the_desert[0].isdigit() and in_the_desert.endswith("Australia")


def test_the_nearest_town_may_be_over_the_date_line():
    """Taveuni and Vanua Levu are just west of it."""
    assert near_text(Position(-16.8, -179.99)).endswith("Fiji")


@pytest.mark.parametrize(
    ("position", "codes"),
    [((46.68, -68.02), ["US", "CA"]), ((39.74, -104.99), ["US"]), ((47.53, 7.59), ["CH", "DE", "FR"]), ((0, 0), [])],
    ids=["Maine", "Denver", "Basel", "at sea"],
)
def test_the_countries_within_reach(position, codes):
    found = countries_within(Position(*position), 50e3)
    assert found[:1] == codes[:1] and sorted(found) == sorted(codes)


def test_the_atlas_credits_its_sources():
    text = atlas.atlas_file(atlas.CREDITS).read_text(encoding="utf-8")
    assert all(each in text for each in ("GeoNames", "Attribution 4.0", "GLOBE", "Todd Karin", "UNICODE LICENSE"))


def test_a_missing_atlas_says_how_to_get_it(monkeypatch, tmp_path):
    monkeypatch.setattr(atlas, "resource", lambda name: tmp_path)
    with pytest.raises(InputError, match="Install AntDesigner again"):
        atlas.atlas_file(atlas.TOWNS)
