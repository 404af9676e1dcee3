"""A change in words, made from its edits. An edit that has no wording of its own is still named, by its label."""

from ...analysis.changes import Change
from ..text import capitalised, listed
from .antenna import antenna_phrases
from .receiver import receiver_phrases
from .untold import Untold


def change_phrases(change: Change, imperial: bool = False) -> list[str]:
    """A phrase for each thing that the change alters, the main one first."""
    untold = Untold(change, imperial)
    phrases = ["the refined model"] if untold.take("model") else []
    of_the_antenna = list(antenna_phrases(untold))
    of_the_set = list(receiver_phrases(untold))
    # The set may be changed to suit a heading or a ground, whereas a loop gets its taps to suit a circuit.
    is_antenna_first = f"{change.new.KIND}.bearing" in change.edits or change.part == "ground"
    if is_antenna_first:
        phrases += of_the_antenna + of_the_set
    else:
        phrases += of_the_set + of_the_antenna
    return phrases + untold.by_their_labels()


def change_text(change: Change, imperial: bool = False) -> str:
    main, *rest = change_phrases(change, imperial)
    return capitalised(f"{main}, with {listed(rest)}" if rest else main)
