"""A design as a file for another program, by its extension. Pictures and the PDF are drawn by the window's code."""

from ..analysis.compare.assess import assess
from ..analysis.compare.cross_checks import cross_checks
from ..design.errors import InputError
from ..design.model import Design, with_receiver
from ..report.summary import comparison_text
from .nec import nec_deck
from .spice import spice_deck
from .tables import comparison_rows, csv_bytes

TEXT_FORMATS = {
    ".csv": "Comparison as a table",
    ".txt": "Comparison as text",
    ".nec": "NEC-2 deck",
    ".cir": "SPICE circuit",
}
DRAWN_FORMATS = {".pdf": "Build sheet", ".png": "Comparison and plot, PNG", ".svg": "Comparison and plot, SVG"}


def exported(design: Design, extension: str, index: int) -> bytes:
    """The file's bytes, for one of `TEXT_FORMATS`. `index` is the antenna that a NEC or SPICE deck is of.

    A design without a receiver gets a typical one in its SPICE circuit.
    """
    if extension == ".csv":
        return csv_bytes(comparison_rows(assess(design)))
    if extension == ".txt":
        return comparison_text(design, assess(design), cross_checks(design)).encode()
    if not design.antennas:
        raise InputError("There is no antenna to make a deck of. Add one first.")
    if extension == ".nec":
        return nec_deck(design, design.antennas[index]).encode()
    design = with_receiver(design)
    assert design.receiver is not None
    return spice_deck(design, design.receiver, index).encode()
