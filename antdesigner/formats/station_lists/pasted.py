"""A list from the clipboard, where a browser or a spreadsheet puts a table both as text and as HTML."""

import re
from contextlib import suppress

from ...design.errors import InputError
from . import Listing
from .web_table import is_web_table


def pasted_listing(text: str, html: str = "") -> Listing:
    """Only the HTML knows which cells are merged, so it is taken if it holds a table of stations."""
    if is_web_table(html):
        with suppress(InputError):
            listing = Listing(html)
            if "frequency" in listing.columns or not text.strip():
                return listing
    with_plain_line_ends = re.sub(r"\r\n?", "\n", text)
    return Listing(with_plain_line_ends.replace("\xa0", " "))
