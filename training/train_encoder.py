"""Trains and measures the encoder on sentences with any mix of layers."""

from collections.abc import Callable
from pathlib import Path

import torch
from torch import Tensor
from torch.nn.functional import cross_entropy

from corpus import ENTITY_TAGS, Sentence, spans
from encoder import Encoder
from features import END, START, Vocabulary
from optimise import IGNORE, batches, fit, optimisers, padded

BATCH_WORDS = 900
ENTITY_WEIGHT = 2.0


def word_inputs(batch: list[Sentence], vocabulary: Vocabulary) -> Tensor:
    return padded([[START, *map(vocabulary.features, sentence.words), END] for sentence in batch], END)


def targets(rows: list[list[str] | None], classes: list[str], width: int) -> Tensor:
    numbers = {name: number for number, name in enumerate(classes)}
    return torch.tensor(
        [[numbers.get(name, IGNORE) for name in row or []] + [IGNORE] * (width - len(row or [])) for row in rows]
    )


def syntax_loss(model: Encoder, states: Tensor, batch: list[Sentence]) -> Tensor:
    width = states.shape[1] - 1
    heads = torch.tensor([[IGNORE, *(s.heads or [])] + [IGNORE] * (width - len(s.words)) for s in batch])
    words = states[:, 1:]
    pairs = [
        (model.arc_scores(states), heads, 1.0),
        (model.tags(words), targets([s.tags for s in batch], model.classes.tags, width), 0.7),
        (model.lemmas(words), targets([s.lemmas for s in batch], model.classes.lemmas, width), 0.4),
        (
            model.label_scores(states, heads.clamp(min=0))[:, 1:],
            targets([s.labels for s in batch], model.classes.labels, width),
            1.0,
        ),
    ]
    losses = [cross_entropy(x.flatten(0, 1), y.flatten(), reduction="sum") * weight for x, y, weight in pairs]
    return torch.stack(losses).sum()


def batch_loss(model: Encoder, vocabulary: Vocabulary, batch: list[Sentence]) -> Tensor:
    states = model.states(model.embedding(word_inputs(batch, vocabulary)))
    gold = targets([sentence.entities for sentence in batch], ENTITY_TAGS, states.shape[1] - 2)
    loss = ENTITY_WEIGHT * model.crf.loss(model.entities(states[:, 1:-1]), gold)
    parsed = [index for index, sentence in enumerate(batch) if sentence.heads]
    if parsed:
        loss = loss + syntax_loss(model, states[parsed], [batch[index] for index in parsed])
    return loss / BATCH_WORDS


def entity_f1(sentences: list[Sentence], guesses: list[list[str]]) -> float:
    def found(rows: list[list[str]]) -> set[tuple]:
        return {(index, span) for index, row in enumerate(rows) for span in spans(row) if span[2] != "PER"}

    gold, guessed = found([sentence.entities or [] for sentence in sentences]), found(guesses)
    return 2 * len(gold & guessed) / max(1, len(gold) + len(guessed))


def measure(model: Encoder, vocabulary: Vocabulary, parsed: list[Sentence], named: list[Sentence]) -> str:
    """A progress report on given tokens. Published figures come from the TypeScript program."""
    right = 0
    for sentence in parsed:
        states = model.states(model.embedding(word_inputs([sentence], vocabulary)))
        heads = model.arc_scores(states).argmax(-1)
        labels = model.label_scores(states, heads).argmax(-1)[0, 1:].tolist()
        for index, (head, label) in enumerate(zip(sentence.heads or [], sentence.labels or [], strict=True)):
            guess = model.classes.labels[labels[index]]
            right += int(heads[0, index + 1]) == head and guess.split(":")[0] == label.split(":")[0]
    guesses = []
    for sentence in named:
        states = model.states(model.embedding(word_inputs([sentence], vocabulary)))
        guesses.append([ENTITY_TAGS[tag] for tag in model.crf.decode(model.entities(states[0, 1:-1]))])
    return f"LAS {right / sum(len(s.words) for s in parsed):.3f}, entity F1 {entity_f1(named, guesses):.3f}"


def train_encoder(
    model: Encoder,
    vocabulary: Vocabulary,
    epoch_sentences: Callable[[], list[Sentence]],
    dev: tuple[list[Sentence], list[Sentence]],
    epochs: int,
    rate: float,
    checkpoint: Path,
) -> None:
    fit(
        model,
        optimisers(model, rate),
        epochs,
        lambda: batches(epoch_sentences(), lambda sentence: len(sentence.words) + 2, BATCH_WORDS),
        lambda batch: batch_loss(model, vocabulary, batch),
        lambda: measure(model, vocabulary, *dev),
        checkpoint,
    )
