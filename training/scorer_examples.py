"""Turns labelled passages into the scorer's examples, through the product's own parser and frames."""

import random
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import torch
from torch import Tensor

from markup import STATUSES, Passage
from passages import through_node
from scorer import TIES

Cell = tuple[int, int, int, int]
"""Sentence, anchor party, position, tie."""
Fact = tuple[str, str, int]
"""The anchor's key, what it is tied to, tie."""


@dataclass
class Example:
    """A label names no mention, so a fact holds if any one of its cells says so."""

    id: str
    sentences: list[dict[str, Any]]
    facts: dict[Fact, list[Cell]] = field(default_factory=dict)
    statuses: dict[Fact, int] = field(default_factory=dict)
    unsure: dict[Fact, list[Cell]] = field(default_factory=dict)

    @property
    def length(self) -> int:
        return max(len(sentence["words"]) for sentence in self.sentences)

    @property
    def is_plain(self) -> bool:
        return not self.facts and not any(sentence["hasProposals"] for sentence in self.sentences)


def keys_of(name: str, sentences: list[dict[str, Any]]) -> set[str]:
    parties = [party for sentence in sentences for party in sentence["parties"]]
    exact = {party["key"] for party in parties if name in party["names"]}
    return exact or {party["key"] for party in parties if any(name in own or own in name for own in party["names"])}


def product_places(name: str, text: str, sentence: dict[str, Any]) -> Iterator[tuple[str, int]]:
    """Each position that spells a part of the product, with that part. "oil" is not sought inside "fuel oil"."""
    found = [match.span() for match in re.finditer(rf"(?i)(?<!\w){re.escape(name)}(?!\w)", text)]
    for position, (start, end) in enumerate(sentence["spans"]):
        if any(first <= start and end <= last for first, last in found):
            yield text[start:end].lower(), position
        elif len(found) == 1 and start < found[0][1] and end > found[0][0]:
            yield name.lower(), position


def relation_cells(relation: dict[str, Any], text: str, sentences: list[dict[str, Any]]) -> dict[Fact, list[Cell]]:
    names = [(role, relation[role]) for role in ("supplier", "recipient") if relation.get(role)]
    names += [("via", name) for name in relation["via"]]
    roles = {key: role for role, name in names for key in keys_of(name["text"], sentences)}
    cells = defaultdict(list)
    for number, sentence in enumerate(sentences):
        places = [
            (party["key"], roles[party["key"]], position)
            for party in sentence["parties"]
            if party["key"] in roles
            for position in party["positions"]
        ]
        if relation.get("product"):
            places += [
                (part, "product", at) for part, at in product_places(relation["product"]["text"], text, sentence)
            ]
        for anchor, party in enumerate(sentence["parties"]):
            for target, role, position in places:
                tie = f"{roles.get(party['key'])}>{role}"
                if tie in TIES and target != party["key"]:
                    cells[party["key"], target, TIES.index(tie)].append((number, anchor, position, TIES.index(tie)))
    return cells


def joined_passages(passages: list[Passage], count: int) -> list[Passage]:
    """Pairs of short statements as one sentence, which teach that a clause's parties and status stay in it."""
    short = [p for p in passages if p["relations"] and re.fullmatch(r"[A-Z][^\"“”:;()]{20,130}[a-z]\.", p["text"])]
    short = [passage for passage in short if not re.search(r"[a-z]\. ", passage["text"])]
    draw, joined = random.Random(0), []
    for number in range(count):
        first, second = draw.sample(short, 2)
        if any(entity["text"][:4] in second["text"] for entity in first["entities"]):
            continue
        is_name = any(entity["start"] == 0 and entity["type"] != "PROD" for entity in second["entities"])
        is_name = is_name or any(
            second["text"].startswith((r["supplier"] or {"text": " "})["text"]) for r in second["relations"]
        )
        rest = (
            second["text"] if is_name or second["text"][1].isupper() else second["text"][0].lower() + second["text"][1:]
        )
        text = first["text"][:-1] + draw.choice([", and ", ", while ", ", but ", " and ", "; ", " as "]) + rest
        joined.append({"id": f"joined-{number}", "text": text, "relations": first["relations"] + second["relations"]})
    return joined


def anchor_tensor(sentence: dict[str, Any]) -> Tensor:
    return torch.tensor(sentence["anchors"]).view(len(sentence["parties"]), len(sentence["words"]), -1)


def scorer_examples(passages: list[Passage]) -> list[Example]:
    examples = []
    for passage, sentences in zip(passages, through_node("views.mjs", (p["text"] for p in passages)), strict=True):
        example = Example(passage["id"], [sentence | {"anchors": anchor_tensor(sentence)} for sentence in sentences])
        for relation in sorted(passage["relations"], key=lambda relation: bool(relation.get("maybe"))):
            for fact, cells in relation_cells(relation, passage["text"], sentences).items():
                if fact in example.facts:
                    continue
                if relation.get("maybe"):
                    example.unsure[fact] = cells
                else:
                    example.facts[fact], example.statuses[fact] = cells, STATUSES.index(relation["status"])
        if sentences:
            examples.append(example)
    return examples
