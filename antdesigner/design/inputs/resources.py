"""Where the data that ships with the program lies."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[2]


def resource(name: str) -> Path:
    """A file or folder of `resources`, or "manual". A wheel or an installer holds copies; a checkout the originals."""
    copies = _PACKAGE / "resources"
    if (copies / "catalogues").is_dir():
        return copies / name
    checkout = _PACKAGE.parent
    return checkout / "docs" if name == "manual" else checkout / "resources" / name
