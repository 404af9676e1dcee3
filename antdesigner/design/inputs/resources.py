"""Where the data that ships with the program lies."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[2]


def resource(name: str) -> Path:
    """A file or folder of `resources`, or "manual". A wheel or an installer holds copies; a checkout the originals."""
    if (copies := _PACKAGE / "resources").joinpath("catalogues").is_dir():
        return copies / name
    return _PACKAGE.parent / ("docs" if name == "manual" else f"resources/{name}")
