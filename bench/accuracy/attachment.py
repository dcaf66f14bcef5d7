"""Labelled attachment F1 from raw text, without subtypes, as in the CoNLL 2018 shared task."""

import gzip
from pathlib import Path
from typing import Any

Record = dict[str, Any]


def arcs(words: list[tuple[str, int, str]], offset: int) -> tuple[set[tuple], int]:
    """A word is known by its place in the text without spaces, so two tokenisations can be compared."""
    spans = []
    for form, _, _ in words:
        spans.append((offset, offset := offset + len("".join(form.split()))))
    found = {
        (span, spans[head] if head >= 0 else None, label.split(":")[0])
        for span, (_, head, label) in zip(spans, words, strict=True)
    }
    return found, offset


def document_arcs(sentences: list[list[tuple[str, int, str]]]) -> set[tuple]:
    every: set[tuple] = set()
    offset = 0
    for words in sentences:
        found, offset = arcs(words, offset)
        every |= found
    return every


def treebank_documents(path: Path, unit: str) -> list[Record]:
    """One document for each sentence, or for each paragraph with its sentences joined by spaces."""
    documents: list[Record] = []
    for block in gzip.decompress(path.read_bytes()).decode().strip().split("\n\n"):
        lines = block.split("\n")
        if unit == "sentence" or any(line.startswith(("# newpar", "# newdoc")) for line in lines):
            documents.append({"id": str(len(documents)), "text": "", "sentences": []})
        rows = [cells for line in lines if (cells := line.split("\t"))[0].isdigit()]
        documents[-1]["text"] += next(line[9:] for line in lines if line.startswith("# text = ")) + " "
        documents[-1]["sentences"].append([(row[1], int(row[6]) - 1, row[7]) for row in rows])
    return documents


def attachment_score(documents: list[Record], extractions: list[Record]) -> float:
    right = total = 0
    for document, extraction in zip(documents, extractions, strict=True):
        gold = document_arcs(document["sentences"])
        guess = document_arcs(
            [[(t["text"], t["head"], t["dep"]) for t in s["tokens"]] for s in extraction["sentences"]]
        )
        right, total = right + len(gold & guess), total + len(gold) + len(guess)
    return 2 * right / total
