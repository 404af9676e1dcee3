"""A small file must not take much memory, whatever its headers say."""

import io
import struct
import sys
import tracemalloc
import zipfile
from contextlib import suppress

import pytest

from antdesigner import InputError
from antdesigner.design.file.text import decoded
from antdesigner.formats.analysers import read_sweep
from antdesigner.formats.station_lists import download
from antdesigner.formats.station_lists.download import read_list_text

LIST = "name,frequency_khz,power_kw,distance_km\n" + "".join(f"Radio {each},909,5,20\n" for each in range(50))
METHODS = {"deflate": zipfile.ZIP_DEFLATED, "bzip2": zipfile.ZIP_BZIP2, "LZMA": zipfile.ZIP_LZMA}
each_method = pytest.mark.parametrize("method", METHODS.values(), ids=METHODS)
# Places in an entry of a zip's directory, from PKWARE's APPNOTE.
METHOD_AT = 10
SIZE_AT = 24


def zipped(content, method):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", method) as archive:
        archive.writestr("a.csv", content)
    return bytearray(file.getvalue())


def with_entry_changed(data, place, layout, value):
    struct.pack_into(layout, data, data.rindex(b"PK\x01\x02") + place, value)
    return data


def dbase(widths, records):
    header = struct.pack("<4BIHH20x", 3, 126, 1, 1, len(records), 33 + 32 * len(widths), 1 + sum(widths))
    fields = b"".join(struct.pack("<11sc4xB15x", b"NAME", b"C", width) for width in widths)
    return header + fields + b"\r" + b"".join(records)


@pytest.fixture
def read(monkeypatch):
    """Reads bytes as a station list, and fails if that takes over 10 MB more than the file."""

    def text_of(data):
        # Reading from a disk reserves room for the largest list, which would hide what is measured here.
        monkeypatch.setattr(download, "read_bytes", lambda *_: bytes(data))
        tracemalloc.start()
        try:
            return read_list_text("list").text
        finally:
            peak = tracemalloc.get_traced_memory()[1]
            tracemalloc.stop()
            assert peak < len(data) + 10e6

    return text_of


@each_method
def test_an_honest_zip_is_read(method, read):
    assert read(zipped(LIST, method)) == LIST


@each_method
@pytest.mark.parametrize(("stated", "says"), [(None, "over 100 times"), (1000, "damaged"), (4 * 10**9, "up to 50 MB")])
def test_a_bomb_is_refused_whatever_size_it_states(method, stated, says, read):
    data = zipped(bytes(20_000_000), method)
    if stated:
        with_entry_changed(data, SIZE_AT, "<I", stated)
    with pytest.raises(InputError, match=says):
        read(data)


def test_lzma_does_not_get_the_dictionary_that_it_asks_for(read):
    data = zipped(LIST, zipfile.ZIP_LZMA)
    # The size follows the name, two bytes of version, two of length and one of settings.
    struct.pack_into("<I", data, data.index(b"a.csv") + len("a.csv") + 5, 500_000_000)
    assert read(data) == LIST


@pytest.mark.parametrize(("name", "module"), [("bzip2", "bz2"), ("LZMA", "lzma")])
def test_an_installer_without_the_module_says_what_to_do(name, module, read, monkeypatch):
    data = zipped(LIST, METHODS[name])
    monkeypatch.setitem(sys.modules, module, None)
    with pytest.raises(InputError, match=f"packed with {name}.* Unpack it yourself"):
        read(data)


def test_another_method_is_named(read):
    data = with_entry_changed(zipped(LIST, zipfile.ZIP_STORED), METHOD_AT, "<H", 9)
    with pytest.raises(InputError, match=r"method 9.* Unpack it yourself"):
        read(data)


@each_method
def test_any_damaged_byte_gives_the_list_or_a_message(method, tmp_path):
    whole = zipped(LIST, method)
    for place in range(4, len(whole)):
        data = whole.copy()
        data[place] ^= 0xFF
        (tmp_path / "a.zip").write_bytes(data)
        with suppress(InputError):
            assert read_list_text(tmp_path / "a.zip").text == LIST


def test_too_many_entries_are_refused(read):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for number in range(10_001):
            archive.writestr(f"{number}.csv", "")
    with pytest.raises(InputError, match="over 10,000 files"):
        read(file.getvalue())


TOO_BULKY = {
    "records": (lambda: dbase([1], [b" a"] * 200_001), "over 200,000 rows"),
    "fields": (lambda: dbase([1] * 2000, [b" " * 2001] * 2501), "over 5,000,000 cells"),
    "lines": (lambda: b"\r" * 2_000_001, "over 2,000,000 lines"),
    "cells": (lambda: b"," * 10_000_001, "over 10,000,000 cells"),
}


@pytest.mark.parametrize(("make", "says"), TOO_BULKY.values(), ids=TOO_BULKY)
def test_too_many_rows_or_cells_are_refused_before_they_are_cut(make, says, read):
    with pytest.raises(InputError, match=says):
        read(make())


def test_fields_with_no_width_make_no_cells(read):
    assert read(dbase([0] * 2000 + [1], [b" a"] * 1000)) == "NAME" + "\na" * 1000


def test_guessing_an_encoding_takes_a_few_times_the_file():
    data = "жa".encode() * 300_000 + b"\xe9"
    tracemalloc.start()
    text = decoded(data, "a.csv", "a list").text
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert text.endswith("жaé")
    assert peak < 10 * len(data)


@pytest.mark.parametrize("start", ["# Hz S RI R 50\n1e6 .1 .1\n", "Freq(MHz),Rs,Xs\n1,2,3\n"])
def test_a_sweep_that_is_mostly_not_measurements_is_refused(start, tmp_path):
    (tmp_path / "a.txt").write_text(start + "x\n" * 100_002)
    with pytest.raises(InputError, match="over 100,000 of its lines"):
        read_sweep(tmp_path / "a.txt")
