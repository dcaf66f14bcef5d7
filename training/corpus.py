"""Reads treebanks and public entity sets into sentences."""

import gzip
import re
from collections.abc import Iterator
from dataclasses import dataclass
from os.path import commonprefix
from pathlib import Path

TYPES = ("PROD", "REF", "PIPE", "TERM", "OFI", "ORG", "LOC", "PER")
ENTITY_TAGS = ["O"] + [f"{edge}-{kind}" for kind in TYPES for edge in "BI"]
UNKNOWN = "?"
# The public sets don't know our oil and gas types, so their labels can't be trusted on these words.
OUR_WORDS = re.compile(r"(?i)oil|gas|crude|fuels?|diesel|gasoline|petrol|petroleum|lng|pipeline|refinery|terminal|port")
FEW_NERD_TYPES = {
    "LOC": ("location_GPE", "location_island"),
    "ORG": ("organization_company", "organization_other", "organization_media/newspaper", "organization_education"),
    "PER": ("person_artist/author", "person_director", "person_politician", "person_soldier"),
}


@dataclass
class Sentence:
    """Any layer may be missing. Heads count from 1, and 0 is the root."""

    words: list[str]
    entities: list[str] | None = None
    tags: list[str] | None = None
    lemmas: list[str] | None = None
    heads: list[int] | None = None
    labels: list[str] | None = None


def blocks(path: Path) -> Iterator[list[str]]:
    with gzip.open(path, "rt", encoding="utf8") as file:
        return (block.strip("\n").split("\n") for block in file.read().split("\n\n") if block.strip())


def rows_by_id(path: Path) -> Iterator[tuple[str, list[list[str]]]]:
    for block in blocks(path):
        key = next((line.split("=")[1].strip() for line in block if line.startswith("# sent_id")), "")
        yield key, [cells for line in block if (cells := line.split("\t"))[0].isdigit()]


def lemma_edit(word: str, lemma: str) -> str:
    """`2|y` drops two letters of the lower-cased word and adds a y."""
    word, lemma = word.lower().replace("’", "'"), lemma.lower().replace("’", "'")
    kept = len(commonprefix([word, lemma]))
    return f"{len(word) - kept}|{lemma[kept:]}"


def spans(tags: list[str]) -> list[tuple[int, int, str]]:
    found: list[tuple[int, int, str]] = []
    for index, tag in enumerate(tags):
        if tag[0] == "I" and found and found[-1][1:] == (index, tag[2:]):
            found[-1] = (found[-1][0], index + 1, tag[2:])
        elif tag[0] in "BI":
            found.append((index, index + 1, tag[2:]))
    return found


def span_tags(length: int, kind: str) -> list[str]:
    return [f"B-{kind}"] + [f"I-{kind}"] * (length - 1)


def public_tags(words: list[str], tags: list[str]) -> list[str]:
    result = [UNKNOWN if OUR_WORDS.fullmatch(word) else "O" for word in words]
    for start, end, kind in spans(tags):
        is_trusted = kind in TYPES and (kind == "ORG" or UNKNOWN not in result[start:end])
        result[start:end] = span_tags(end - start, kind) if is_trusted else [UNKNOWN] * (end - start)
    return result


def treebank(data: Path, name: str) -> list[Sentence]:
    entity_file = data / f"ner/uner-{name}.iob2.gz"
    entity_rows = dict(rows_by_id(entity_file)) if entity_file.exists() else {}
    sentences = []
    for key, rows in rows_by_id(data / f"treebanks/{name}.conllu.gz"):
        words = [row[1] for row in rows]
        entities = [row[2] for row in entity_rows.get(key, [])]
        sentences.append(
            Sentence(
                words,
                entities=public_tags(words, entities) if len(entities) == len(words) else None,
                tags=[f"{row[3]}|{row[4]}" for row in rows],
                lemmas=[lemma_edit(row[1], row[2]) for row in rows],
                heads=[int(row[6]) for row in rows],
                labels=[row[7] for row in rows],
            )
        )
    return sentences


def columns(path: Path) -> Iterator[tuple[list[str], list[str]]]:
    for block in blocks(path):
        rows = [cells for line in block if len(cells := line.split()) > 1 and cells[0] != "-DOCSTART-"]
        if rows:
            yield [row[0] for row in rows], [row[-1] for row in rows]


def wikigold(data: Path) -> list[Sentence]:
    return [Sentence(words, public_tags(words, tags)) for words, tags in columns(data / "ner/wikigold.conll.gz")]


def few_nerd(data: Path) -> list[Sentence]:
    """Only some types are labelled, so a capitalised word tagged O may still be a name."""
    ours = {theirs: kind for kind, group in FEW_NERD_TYPES.items() for theirs in group}
    sentences = []
    for path in sorted(data.glob("ner/few-nerd-company-gpe-*")):
        for words, tags in columns(path):
            tags = public_tags(words, [tag[:2] + ours.get(tag[2:], tag[2:]) for tag in tags])
            tags = [UNKNOWN if tag == "O" and word[0].isupper() else tag for word, tag in zip(words, tags, strict=True)]
            if "B-ORG" in tags or "B-LOC" in tags:
                sentences.append(Sentence(words, tags))
    return sentences
