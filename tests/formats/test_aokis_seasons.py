"""Aoki's list as it has been published, with invented stations."""

import zipfile

import pytest

from antdesigner.design.errors import InputError
from antdesigner.formats.station_lists import Listing
from antdesigner.formats.station_lists.download import read_list_text

WIDER = (
    "A title  1100UTC   Day 1 = Sunday\r\n"
    "FREQ  STATION        UTC       Su-W-Sa Language                  Pow Azi Location   ADM L/L\r\n"
    "  585 Invented       0000-2400 1234567 Spanish                   600  ND Somewhere  E   4029N00352W\r\n"
    "  900 No power       0000-2400 1234567 Spanish                        90 Elsewhere  E   4029N00352W\r\n"
)


def zipped(folder, data):
    path = folder / "list.zip"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("list.txt", data)
    return path


@pytest.mark.parametrize("encoding", ["ascii", "utf-16"])
def test_the_power_is_under_its_heading_and_an_azimuth_is_not_taken_for_it(tmp_path, encoding):
    listing = Listing(*read_list_text(zipped(tmp_path, WIDER.encode(encoding))))
    assert [each[:3] for each in listing.read(listing.columns).stations] == [("Invented", 585e3, 600e3)]


def test_a_stray_nul_in_a_footnote_is_passed_over(tmp_path):
    text, _ = read_list_text(zipped(tmp_path, WIDER + "     *A footnote\0~2\r\n"))
    assert text.endswith("*A footnote ~2\n")


def test_a_binary_file_is_still_refused(tmp_path):
    with pytest.raises(InputError, match="not a text file"):
        read_list_text(zipped(tmp_path, bytes(range(128)) * 20))
