"""Varies training sentences: other names, other casing, and the dropped words of headlines."""

import random
from dataclasses import replace

from corpus import Sentence, span_tags, spans
from name_lists import SITE_NOUN, Names
from optimise import IGNORE

SWAP_RATES = {"REF": 0.4, "PIPE": 0.35, "TERM": 0.4, "OFI": 0.4, "ORG": 0.15}
SMALL_WORDS = {"a", "an", "the", "of", "to", "in", "on", "for", "and", "at", "by", "'s", "’s"}


def swap_names(sentence: Sentence, names: Names) -> Sentence:
    """A site keeps its own noun."""
    words, tags = list(sentence.words), list(sentence.entities or [])
    for start, end, kind in reversed(spans(tags)):
        if random.random() >= SWAP_RATES.get(kind, 0):
            continue
        own = [index for index in range(start, end) if kind == "ORG" or not SITE_NOUN.fullmatch(words[index])]
        if own:
            swapped = words[start : own[0]] + random.choice(names[kind]) + words[own[-1] + 1 : end]
            words[start:end], tags[start:end] = swapped, span_tags(len(swapped), kind)
    return Sentence(words, tags)


def as_headline(sentence: Sentence) -> Sentence:
    words, heads, labels = sentence.words, sentence.heads or [], sentence.labels or []
    is_spare = [
        words[index].lower() in ("the", "a", "an")
        or label == "aux:pass"
        or (index + 1 == len(words) and label == "punct")
        for index, label in enumerate(labels)
    ]
    kept = [index for index, spare in enumerate(is_spare) if not spare or index + 1 in heads]
    renumbered = {0: 0, IGNORE: IGNORE} | {old + 1: new + 1 for new, old in enumerate(kept)}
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
