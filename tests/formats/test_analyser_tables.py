import numpy as np
import pytest
from pytest import approx

from antdesigner import InputError
from antdesigner.formats.analysers import read_sweep
from antdesigner.formats.by_content import kind_of_file

POINTS = np.array([[5e5, 25.5, -1880.25], [1.7e6, 41, 120]])
FILES = {
    "a.csv": "Freq(MHz),Rs,Xs\n0.5,25.5,-1880.25\n1.7,41,120\n",
    "antscope.csv": "#Frequency(MHz);R;X\r\n0.500000,25.50,-1880.25\r\n1.700000,41.00,120.00\r\n",
    "a.nwl": '/"Freq(MHz)" "Rs" "Xs"/\r\n0.500000 25.50 -1880.25\r\n1.700000 41.00 120.00\r\n',
    "a.asd": '{"DotsNumber": 2, "Measurements": [{"fq": 0.5, "r": 25.5, "x": -1880.25},'
    '{"fq": 1.7, "r": 41, "x": 120}]}',
    "german.txt": "My wire, in the rain\n\nX (Ω);SWR;R (Ω);Frequenz [kHz]\n-1.880,25;99;25,5;500\n120;5;41;1.700\n",
    "spaced.dat": "freq (Hz)  R  X\n500000  25,5  -1880,25\n1700000  41  120\n",
    "quoted.csv": 'frequency_mhz,resistance_ohm,reactance_kohm\n"0,5","25,5","-1,88025"\n"1,7",41,"0,12"\n',
    "units.tsv": "f\tr\tx\n500 kHz\t25.5 Ω\t−1880.25\n1.7 MHz\t41 ohm\t120\n",
    "accounts.csv": "Freq(MHz);Rs;Xs\n0.5;25.5;(1880.25)\n1.7;41;120\n",
    "bare.s1p": "0.5 25.5 -1880.25\n1.7 41 120\n",
    "commented.txt": "! Freq R X\n# MHz Z RI R 1\n0.5 25.5 -1880.25\n1.7 41 120\n",
}


def written(folder, name, text):
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


@pytest.mark.parametrize("name", FILES)
def test_each_programs_file(name, tmp_path):
    path = written(tmp_path, name, FILES[name])
    found = read_sweep(path)
    assert np.array(found.points) == approx(POINTS) and kind_of_file(path) == "sweep"
    remarks = ["It has no headings, and was taken as frequency in MHz, R and X."] if "bare" in name else []
    assert found.skipped == remarks


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Freq(MHz),Rs,Xs\n0,5,25,5,-880\n", "semicolons"),
        ("Freq(kHz);Rs;Xs\n500;25;-1,880\n", "ambiguous"),
        ("500000 0.9 -0.3\n600000 0.9 -0.4\n", "option line"),
        ("Freq(MHz),Rp,Xp\n0.5,25,-880\n", "frequency, R and X"),
        ("Freq(MHz),Rs,|Xs|\n0.5,25,880\n", "frequency, R and X"),
        ('{"Measurements": [{"fq": 0.5, ', "cut short"),
    ],
)
def test_what_is_ambiguous_is_refused_with_its_cause(text, words, tmp_path):
    with pytest.raises(InputError, match=words):
        read_sweep(written(tmp_path, "a.csv", text))


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("# Notes\n[[wire]]\nheight = '8 m'\n", "design"),
        ("CE\nGW 1 9 0 0 0 0 0 8 0.001\nGE 1\n", "deck"),
        ("name,frequency_khz,power_kw,distance_km\nA,900,5,10\n", "stations"),
        ("frequency_khz,power_kw,distance_km\n900,5,10\n", "stations"),
    ],
)
def test_other_files_are_known_by_their_content(text, kind, tmp_path):
    assert kind_of_file(written(tmp_path, "a.txt", text)) == kind
