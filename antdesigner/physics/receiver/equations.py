"""Modified nodal analysis of a small network, for many cases at once.

The unknowns are the voltages v of the nodes and the currents i of the windings' sections. With Y the nodes'
admittances, Z the sections' impedances, and A saying which nodes each section joins, the matrix is symmetric:

    M = | Y    A |
        | Aᵀ  −Z |

A port is a further row and column b, which both drives the network and reads it. Eliminating all the unknowns leaves
−bᵀM⁻¹b′ between two ports, and bᵀM⁻¹b′ is what one of them reads for a unit drive at the other.
"""

from collections.abc import Sequence
from typing import Any

from ..constants import Array
from .circuits import EARTH

# By two ports' numbers, what the one reads for a unit drive at the other.
Ports = dict[tuple[int, int], Array]
# What labels a row and its column: a node's name, the key from `section_current`, or a port's number.
Label = str | tuple[str, int] | int


def section_current(place: int) -> Label:
    """The label of the current in the section with that place."""
    return ("section", place)


class Equations:
    """The matrix M with its ports. Only the entries that exist are held, each as a number or an array of cases."""

    def __init__(self) -> None:
        self._rows: dict[Label, dict[Label, Any]] = {}

    def add(self, row: Label, column: Label, value: Any) -> None:
        """Add to an entry and to its mirror image. Earth is at zero volts, so it has no row."""
        if EARTH in (row, column):
            return
        entries = self._rows.setdefault(row, {})
        total = entries[column] + value if column in entries else value
        entries[column] = total
        self._rows.setdefault(column, {})[row] = total

    def admit(self, start: str, end: str, admittance: Any) -> None:
        """Put an admittance between two nodes."""
        self.add(start, start, admittance)
        self.add(end, end, admittance)
        self.add(start, end, -admittance)

    def join(self, section_or_port: Label, start: str, end: str) -> None:
        """Put a section or a port between two nodes, so that its voltage is v(start) − v(end)."""
        self.add(section_or_port, start, 1.0)
        self.add(section_or_port, end, -1.0)

    def reduced(self, section_count: int, ports: Sequence[int]) -> Ports:
        """What each port reads for a unit drive at each, by Gaussian elimination. This uses the equations up.

        Every node has an admittance of its own, so taking the nodes first needs no pivoting.
        """
        nodes = [label for label in self._rows if isinstance(label, str)]
        for node in nodes:
            self._eliminate(node)
        for place in range(section_count):
            self._eliminate(section_current(place))
        return {(first, second): -self._rows[first].get(second, 0j) for first in ports for second in ports}

    def _eliminate(self, unknown: Label) -> None:
        """Take out row and column k. Every other entry M_ij falls by M_ik·M_kj/M_kk."""
        row = self._rows.pop(unknown)
        minus_inverse = -1 / row.pop(unknown)
        neighbours = list(row.items())
        for place, (first, first_entry) in enumerate(neighbours):
            del self._rows[first][unknown]
            scaled = first_entry * minus_inverse
            for second, second_entry in neighbours[place:]:
                self.add(first, second, scaled * second_entry)
