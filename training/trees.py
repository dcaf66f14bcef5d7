"""Reads the model-labelled dependency trees of our own passages.

One sentence a line, as `word|Penn tag|head|label` with heads counted from 1. Punctuation is left bare.
"""

from pathlib import Path

from corpus import UNKNOWN, Sentence
from optimise import IGNORE

UNIVERSAL_TAGS = {
    **{"NNP": "PROPN", "NN": "NOUN", "JJ": "ADJ", "RB": "ADV", "WRB": "ADV", "VB": "VERB", "MD": "AUX", "CD": "NUM"},
    **{"DT": "DET", "PDT": "DET", "PRP": "PRON", "WP": "PRON", "WDT": "PRON", "EX": "PRON", "IN": "ADP", "RP": "ADP"},
    **{"CC": "CCONJ", "TO": "PART", "POS": "PART", "$": "SYM", "SYM": "SYM"},
}


def universal_tag(word: str, penn: str, label: str) -> str:
    if penn.startswith("VB") and label in ("aux", "aux:pass", "cop"):
        return "AUX"
    if penn == "IN" and label == "mark":
        return "SCONJ"
    if penn == "DT" and label != "det":
        return "PRON"
    if word.lower() in ("not", "n't", "n’t"):
        return "PART"
    return next((tag for prefix, tag in UNIVERSAL_TAGS.items() if penn.startswith(prefix)), UNKNOWN)


def read_tree(line: str) -> Sentence:
    rows = [item.split("|") if item.count("|") == 3 else [item, UNKNOWN, str(IGNORE), UNKNOWN] for item in line.split()]
    return Sentence(
        [row[0] for row in rows],
        tags=[f"{universal_tag(word, penn, label)}|{penn}" for word, penn, _, label in rows],
        heads=[int(row[2]) for row in rows],
        labels=[row[3] for row in rows],
    )


def news_trees(named: list[Sentence]) -> list[Sentence]:
    """Each tree takes the entities of the labelled sentence that it was made from."""
    entities = {tuple(sentence.words): sentence.entities for sentence in named}
    paths = sorted(Path(__file__).parent.glob("trees/*.txt"))
    trees = [read_tree(line) for path in paths for line in path.read_text(encoding="utf8").splitlines()]
    for tree in trees:
        tree.entities = entities.get(tuple(tree.words))
    return trees
