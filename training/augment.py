"""Varies training sentences: other names, other casing, and the dropped words of headlines."""

import gzip
import random
import re
from collections import defaultdict
from dataclasses import replace
from pathlib import Path

from corpus import Sentence, span_tags, spans

SITE_NOUN = re.compile(
    r"(?i)(oil|gas|and|crude|natural|lng|flng|products?|export|import|of|port|refinery|plant|pipeline|system|line"
    r"|terminal|hub|(oil|gas)?fields?|platform|fpso|project|complex|facility)"
)
SWAP_RATES = {"REF": 0.4, "PIPE": 0.35, "TERM": 0.4, "OFI": 0.4, "ORG": 0.2}
SMALL_WORDS = {"a", "an", "the", "of", "to", "in", "on", "for", "and", "at", "by", "'s", "’s"}
Names = dict[str, list[list[str]]]


def read_names(data: Path) -> Names:
    """Sites are kept without their nouns, so that a swap leaves the sentence's own noun in place."""
    names: Names = defaultdict(list)
    for path in sorted(data.glob("names/*.tsv.gz")):
        with gzip.open(path, "rt", encoding="utf8") as file:
            for name, kind, *_ in (line.split("\t") for line in file):
                words = re.findall(r"[^\s–-]+|[–-]", name)
                if kind != "ORG":
                    words = [word for word in words if not SITE_NOUN.fullmatch(word)]
                if 0 < len(words) < 7 and re.fullmatch(r"[A-Z][^\d(),/]+", name) and not name.isupper():
                    names[kind].append(words)
    names["REF"] += names["TERM"]
    return names


def swap_names(sentence: Sentence, names: Names) -> Sentence:
    words, tags = list(sentence.words), list(sentence.entities or [])
    for start, end, kind in reversed(spans(tags)):
        if random.random() >= SWAP_RATES.get(kind, 0):
            continue
        own = [index for index in range(start, end) if kind == "ORG" or not SITE_NOUN.fullmatch(words[index])]
        # A bare site name is known only by memory or context, and a random one would teach guessing.
        if own and (kind == "ORG" or len(own) < end - start):
            swapped = words[start : own[0]] + random.choice(names[kind]) + words[own[-1] + 1 : end]
            words[start:end], tags[start:end] = swapped, span_tags(len(swapped), kind)
    return Sentence(words, tags)


def as_headline(sentence: Sentence) -> Sentence:
    words, heads, labels = sentence.words, sentence.heads or [], sentence.labels or []
    is_spare = [
        words[index].lower() in ("the", "a", "an") or label == "aux:pass" or (index + 1 == len(words) and label == "punct")
        for index, label in enumerate(labels)
    ]
    kept = [index for index, spare in enumerate(is_spare) if not spare or index + 1 in heads]
    renumbered = {0: 0} | {old + 1: new + 1 for new, old in enumerate(kept)}
    layers = {name: values and [values[index] for index in kept] for name, values in vars(sentence).items()}
    return Sentence(**layers | {"heads": [renumbered[heads[index]] for index in kept]})


def recase(sentence: Sentence) -> Sentence:
    """Short sentences stand in for headlines, which are the text most often written in title case."""
    draw = random.random() * (1 if len(sentence.words) < 18 else 6)
    if draw < 0.09:
        titled = [word if word in SMALL_WORDS else word[0].upper() + word[1:] for word in sentence.words]
        return replace(sentence, words=titled)
    if draw < 0.15:
        return replace(sentence, words=[word.upper() if draw < 0.12 else word.lower() for word in sentence.words])
    return sentence


def vary(sentence: Sentence, names: Names) -> Sentence:
    if sentence.heads is None:
        return recase(swap_names(sentence, names))
    return recase(as_headline(sentence) if 4 < len(sentence.words) < 20 and random.random() < 0.12 else sentence)
