"""Advice as a user of the command line gets it and follows it: from a file's text, and back into that text."""

import tomlkit

from antdesigner import evaluate
from antdesigner.analysis.compare.assess import assess
from antdesigner.analysis.compare.cross_checks import cross_checks
from antdesigner.analysis.improve.advice import advise
from antdesigner.design.file.reader import loads
from antdesigner.formats.json_results import comparison_json


def advice_for(text):
    """The JSON of the first antenna's advice."""
    design = loads(text)
    advice_lists = [advise(design, index) for index in range(len(design.antennas))]
    return comparison_json(design, assess(design), cross_checks(design), advice_lists)["antennas"][0]["advice"]


def followed(text, edits):
    """The design after each edit has been typed into the text, or its key deleted."""
    document = tomlkit.parse(text).unwrap()
    for dotted, value in edits.items():
        *sections, key = dotted.split(".")
        table = document
        for name in sections:
            table = table.setdefault(name, {})
            table = table[0] if isinstance(table, list) else table
        if value is None:
            del table[key]
        else:
            table[key] = value
    return loads(tomlkit.dumps(document))


def level(design, index=0):
    return evaluate(design).antennas[index].receiver.sound_level_db
