"""Learns which words make a sentence worth the scorer's time."""

from collections import Counter

import torch
from torch.nn.functional import binary_cross_entropy_with_logits, embedding_bag

from scorer_examples import Example


def learn_cues(examples: list[Example]) -> dict[str, float]:
    """A sparse logistic regression on whether a sentence holds a flow."""
    seen = [
        (sentence, any(cell[0] == number for cells in example.facts.values() for cell in cells))
        for example in examples
        for number, sentence in enumerate(example.sentences)
    ]
    counts = Counter(cue for sentence, _ in seen for cue in sentence["cues"])
    numbers = {cue: number for number, cue in enumerate(cue for cue, count in counts.items() if count >= 6)}
    bags = [[numbers[cue] for cue in sentence["cues"] if cue in numbers] for sentence, _ in seen]
    ids, offsets = torch.tensor([n for bag in bags for n in bag]), torch.tensor([0, *map(len, bags[:-1])]).cumsum(0)
    truth = torch.tensor([float(has_flow) for _, has_flow in seen])
    weights = torch.zeros(len(numbers), 1, requires_grad=True)
    stepper = torch.optim.Adam([weights], 0.05)
    for _ in range(300):
        stepper.zero_grad()
        odds = embedding_bag(ids, weights, offsets, mode="sum")[:, 0]
        (binary_cross_entropy_with_logits(odds, truth, reduction="sum") + 1.5 * weights.abs().sum()).backward()
        stepper.step()
    return {cue: round(w, 2) for cue, w in zip(numbers, weights[:, 0].tolist(), strict=True) if abs(w) >= 0.05}
