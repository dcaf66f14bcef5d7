"""Trains the scorer or the judge, and calibrates it on passages that it didn't learn from."""

import random
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import torch
from torch import Tensor
from torch.nn.functional import binary_cross_entropy_with_logits, cross_entropy, pad, softplus
from torch.nn.utils.rnn import pad_sequence

from features import END, Vocabulary
from optimise import batches, fit, optimisers, padded
from scorer import TIES, Scorer
from scorer_examples import Cell, Example

BATCH_WORDS = 800
# Each epoch takes this share of the passages that hold no flow and fool no frame, which teach the least.
PLAIN_SHARE = 0.4
# Hiding the proposals now and then makes the network learn to read for itself.
HIDE_FRAMES = 0.3
# Names tell who usually exports. Mixing them up now and then keeps the wording in charge of the direction.
SHUFFLE_NAMES = 0.25
NAME_KINDS = [f"kind {kind}" for kind in ("REF", "PIPE", "TERM", "OFI", "ORG", "LOC", "nationality")]
LINKS = (0, 2, 4)
GOODS = (TIES.index("supplier>product"), TIES.index("recipient>product"))


def with_names_shuffled(sentences: list[dict[str, Any]]) -> list[list[str]]:
    words = [list(sentence["words"]) for sentence in sentences]
    places = defaultdict(list)
    for number, sentence in enumerate(sentences):
        if random.random() < SHUFFLE_NAMES:
            for at, (kind, *_) in enumerate(sentence["syntax"]):
                places[kind].append((number, at))
    for kind in NAME_KINDS:
        names = [words[number][at] for number, at in places[kind]]
        for (number, at), name in zip(places[kind], random.sample(names, len(names)), strict=True):
            words[number][at] = name
    return words


class Batch:
    """One row for each party of each sentence."""

    def __init__(self, examples: list[Example], model: Scorer, vocabulary: Vocabulary) -> None:
        sentences = [sentence for example in examples for sentence in example.sentences]
        numbers = {name: number for number, name in enumerate(model.classes)}
        spellings = with_names_shuffled(sentences) if model.training else [s["words"] for s in sentences]
        words = padded([[vocabulary.features(word) for word in row] for row in spellings], END)
        syntax = padded(
            [[[*(numbers.get(n, 0) for n in row[:-1]), row[-1]] for row in s["syntax"]] for s in sentences], [0] * 4
        )
        self.width = words.shape[1]
        anchors = torch.cat([pad(s["anchors"], (0, 0, 0, self.width - len(s["words"]))) for s in sentences])
        owners = torch.tensor([number for number, s in enumerate(sentences) for _ in s["parties"]])
        if model.training:
            anchors[(torch.rand(len(sentences)) < HIDE_FRAMES)[owners], :, 4:] = 0
        views = model.read_sentences(model.embedding(words), syntax)
        scores = model.read_anchors(views.index_select(0, owners), anchors)
        self.ties, self.statuses = scores[..., : len(TIES)], scores[..., len(TIES) :]
        self.is_word = torch.arange(self.width) < torch.tensor([len(s["words"]) for s in sentences])[owners, None]
        self.first_rows, row = {}, 0
        for example in examples:
            for number, sentence in enumerate(example.sentences):
                self.first_rows[example.id, number] = row
                row += len(sentence["parties"])

    def indices(self, example: Example, cells: list[Cell]) -> Tensor:
        rows = [(self.first_rows[example.id, number] + anchor, at, tie) for number, anchor, at, tie in cells]
        return torch.tensor([(row * self.width + at) * len(TIES) + tie for row, at, tie in rows])


def batch_loss(examples: list[Example], model: Scorer, vocabulary: Vocabulary) -> Tensor:
    batch = Batch(examples, model, vocabulary)
    odds = batch.ties.flatten()
    facts = [batch.indices(example, cells) for example in examples for cells in example.facts.values()]
    unsure = [batch.indices(example, cells) for example in examples for cells in example.unsure.values()]
    is_wrong = batch.is_word[..., None].repeat(1, 1, len(TIES)).flatten()
    if facts or unsure:
        is_wrong[torch.cat(facts + unsure)] = False
    loss = (softplus(odds) * is_wrong).sum()
    if facts:
        cells = pad_sequence(facts, batch_first=True, padding_value=-1)
        choices = odds[cells].masked_fill(cells < 0, -1e4)
        best = cells.gather(1, choices.argmax(1, keepdim=True))[:, 0]
        statuses = torch.tensor([status for example in examples for status in example.statuses.values()])
        status_loss = cross_entropy(batch.statuses.flatten(0, 1)[best // len(TIES)], statuses, reduction="sum")
        loss = loss + softplus(-choices.logsumexp(1)).sum() + 0.4 * status_loss
    return loss / 100


def judged(example: Example, model: Scorer, vocabulary: Vocabulary) -> Iterator[tuple[str, float, bool]]:
    """The odds of each link and tagged product, reckoned as at run time, and whether it is labelled."""
    batch = Batch([example], model, vocabulary)
    best: dict[tuple[str, str, int], float] = {}
    for number, sentence in enumerate(example.sentences):
        rows = batch.ties[batch.first_rows[example.id, number] :].numpy()
        for a, one in enumerate(sentence["parties"]):
            found = [
                (
                    (one["key"], other["key"], tie),
                    (rows[a, other["positions"], tie].max() + rows[b, one["positions"], tie + 1].max()) / 2,
                )
                for b, other in enumerate(sentence["parties"])
                for tie in LINKS
                if a != b
            ]
            found += [((one["key"], name, tie), rows[a, at, tie]) for at, name in sentence["products"] for tie in GOODS]
            for fact, odds in found:
                best[fact] = max(best.get(fact, -99.0), float(odds))
    for fact, odds in best.items():
        if fact not in example.unsure:
            yield "links" if fact[2] in LINKS else "goods", odds, fact in example.facts


def outcomes(examples: list[Example], model: Scorer, vocabulary: Vocabulary) -> dict[str, tuple[Tensor, Tensor]]:
    with torch.no_grad():
        rows = [row for example in examples for row in judged(example, model, vocabulary)]
    tables = {kind: torch.tensor([row[1:] for row in rows if row[0] == kind]) for kind in ("links", "goods")}
    return {kind: (table[:, 0], table[:, 1]) for kind, table in tables.items()}


def measure(examples: list[Example], model: Scorer, vocabulary: Vocabulary) -> str:
    """Counts only what the mentions found can express, so it flatters."""
    return ", ".join(
        f"{kind} F1 {2 * truth[odds > 0].sum() / ((odds > 0).sum() + truth.sum()):.3f}"
        for kind, (odds, truth) in outcomes(examples, model, vocabulary).items()
    )


def calibrate(odds: Tensor, truth: Tensor) -> list[float]:
    """Platt scaling, on the cases that stand a chance of being reported."""
    line = torch.tensor([1.0, 0.0], requires_grad=True)
    stepper = torch.optim.Adam([line], 0.02)
    for _ in range(500):
        stepper.zero_grad()
        binary_cross_entropy_with_logits(odds[odds > -3] * line[0] + line[1], truth[odds > -3]).backward()
        stepper.step()
    return [round(value, 3) for value in line.tolist()]


def classes_in(examples: list[Example]) -> list[str]:
    """The first stands for padding, and for any class that training never saw."""
    names = {name for example in examples for s in example.sentences for row in s["syntax"] for name in row[:-1]}
    return ["", *sorted(names)]


def train_scorer(
    model: Scorer,
    vocabulary: Vocabulary,
    examples: list[Example],
    dev: list[Example],
    epochs: int,
    rate: float,
    checkpoint: Path,
) -> None:
    def epoch_batches() -> list[list[Example]]:
        drawn = [example for example in examples if not example.is_plain or random.random() < PLAIN_SHARE]
        return batches(drawn, lambda example: example.length, BATCH_WORDS)

    fit(
        model,
        optimisers(model, rate),
        epochs,
        epoch_batches,
        lambda batch: batch_loss(batch, model, vocabulary),
        lambda: measure(dev, model, vocabulary),
        checkpoint,
    )
