import pytest
from pytest import approx

from antdesigner.design.antennas.ground import Ground
from antdesigner.design.antennas.route import PointError
from antdesigner.design.antennas.wire import Wire
from antdesigner.design.errors import InputError
from antdesigner.design.file.reader import loads
from antdesigner.design.file.writer import dumps

PATH = """format = 1

[[wire]]
name = "Bedroom"
shape = "path"
set_height = "4 m"
points = [["0.5 m", 0, "6 m"], ["60 ft", "0 m", "9 m"], ["25 m", "12 m", "3 m"]]  # to the fence
covering = "Bell wire"
"""


def test_a_path_is_read_and_an_edit_keeps_its_comment():
    design = loads(PATH)
    (wire,) = design.antennas
    assert (wire.points[1], wire.wire_diameter) == ((18.288, 0, 9), 6e-4)
    edited = design.with_antenna(0, wire.edited(("last_height",), 5))
    assert "# to the fence" in dumps(edited) and loads(dumps(edited)) == edited


@pytest.mark.parametrize(
    ("points", "number", "says"),
    [
        ([(5, 0, 6), (20, 0, 0)], 2, "touches the soil"),
        ([(5, 0, 6), (20, 0, -1)], 2, "touches the soil"),
        ([(5, 0, 6), (5, 0, 6)], 2, "repeats point 1"),
        ([(0, 0, 4)], 1, "repeats the set"),
        ([(5, 0, 6), (9, 3, 6), (9, 8, 6), (5, 0, 6)], 4, "repeats point 1"),
        ([(1, 0, 6), (20, 0, 6), (10, 5, 6), (10, -5, 6)], 4, "cross itself"),
        ([(1, 0, 6), (20, 0, 6), (10, 0, 6)], 3, "cross itself"),
        ([(5, 0, 2), (-5, 0, 2)], 2, "ground lead"),
        ([(0, 0, 2)], 1, "ground lead"),
    ],
)
def test_a_wire_that_cannot_be_hung_names_its_point(points, number, says):
    with pytest.raises(PointError, match=f"point {number} .*{says}") as raised:
        Wire(shape="path", set_height=4, points=points)
    assert raised.value.point == number


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ('shape = "path"', "points is missing"),
        ('shape = "path"\npoints = []', "at least one"),
        ('shape = "path"\npoints = [["1 m", "2 m"]]', "point 1.*three lengths"),
        ('shape = "path"\npoints = [["1 m", "2 m", "high"]]', 'point 1, up: "high"'),
        ('shape = "path"\npoints = [' + '["1 m", "2 m", "3 m"],' * 21 + "]", "1 to 20"),
        ('height = "3 m"\nset_height = "4 m"', "not above the set"),
        ('height = "8 m"\n[wire.ground]\nkind = "Mains earth"', "mains voltage"),
        (
            'height = "8 m"\nset_height = "1 m"\n[wire.ground]\nkind = "counterpoise"\nheight = "2 m"',
            "below the counterpoise",
        ),
    ],
)
def test_what_else_is_refused(text, says):
    with pytest.raises(InputError, match=says):
        loads(f"[[wire]]\n{text}")


def test_a_released_label_and_an_idle_zero_still_load():
    assert (
        loads('[[wire]]\nheight = "8 m"\n[wire.ground]\nkind = "Buried radials"').antennas[0].ground.kind == "radials"
    )
    assert loads('[[wire]]\nheight = "8 m"\n[wire.ground]\ndepth = "0 m"').antennas[0].ground == Ground()


@pytest.mark.parametrize("shape", ["vertical", "inverted-l", "t", "sloper", "path"])
@pytest.mark.parametrize("length", [15.24, 60])
def test_a_typed_length_is_the_wires_length(shape, length):
    wire = Wire(shape=shape, set_height=2, end_height=6, points=[(1, 0, 6), (18, 0, 9), (25, 12, 3)])
    assert wire.edited(("total_length",), length).total_length == approx(length, abs=1e-3)
