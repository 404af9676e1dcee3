import pytest
from pytest import approx

from antdesigner import InputError
from antdesigner.design.inputs.place import read_place


@pytest.mark.parametrize(
    "text",
    [
        "Prague",
        " praha ",
        "Prague, Czech Republic",
        "prague cz",
        "https://www.google.com/maps/@50.08,14.42,12z",
        "https://www.google.com/maps/place/X/@10,10,3z/data=!3d50.08!4d14.42",
        "https://maps.apple.com/?ll=50.08%2C14.42",
        "https://www.openstreetmap.org/#map=12/50.08/14.42",
        "openstreetmap.org/?mlat=50.08&mlon=14.42#map=3/10/10",
        "https://www.bing.com/maps?cp=50.08~14.42",
        "geo:50.08,14.42",
        "JO70fc",
    ],
)
def test_prague(text):
    assert read_place(text)[0] == approx((50.08, 14.42), abs=0.06)


def test_towns_of_one_name():
    names = "Portland", "Portland, ME", "portland maine", "London, Ontario", "Leeds, Yorkshire", "München"
    assert [read_place(each)[1] for each in names] == [
        "Portland, Oregon",
        "Portland, Maine",
        "Portland, Maine",
        "London, Canada",
        "Leeds, United Kingdom",
        "Munich, Germany",
    ]


@pytest.mark.parametrize(
    ("text", "remedy"),
    [("Xyzzy", "larger one"), ("Prague, Texas", "larger one"), ("https://maps.app.goo.gl/abc", "long address")],
)
def test_refusals(text, remedy):
    with pytest.raises(InputError, match=remedy):
        read_place(text)
