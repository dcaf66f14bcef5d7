"""A linear-chain CRF over BIO tags that can learn from partly labelled sentences."""

import torch
from torch import Tensor, nn

from corpus import ENTITY_TAGS

FORBIDDEN = -30.0


class Crf(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.learned = nn.Parameter(torch.zeros(len(ENTITY_TAGS), len(ENTITY_TAGS)))
        illegal = [[after[0] == "I" and before[2:] != after[2:] for after in ENTITY_TAGS] for before in ENTITY_TAGS]
        self.register_buffer("illegal", torch.tensor(illegal), persistent=False)

    def transitions(self) -> Tensor:
        return self.learned.masked_fill(self.illegal, FORBIDDEN)

    def loss(self, emissions: Tensor, gold: Tensor) -> Tensor:
        """A negative gold tag allows every tag. A sentence starts as if after an O."""
        is_allowed = (gold[..., None] == torch.arange(len(ENTITY_TAGS))) | (gold[..., None] < 0)
        scores = emissions.log_softmax(-1).clamp(min=FORBIDDEN).double().exp()
        weights = self.transitions().double().exp()
        steps = torch.cat([scores, scores * is_allowed]).unbind(1)
        state, totals = nn.functional.one_hot(torch.zeros(len(steps[0]), dtype=torch.long), len(weights)).double(), []
        for step in steps:
            state = state @ weights * step
            totals.append(state.sum(-1, keepdim=True))
            state = state / totals[-1]
        every_path, gold_paths = torch.cat(totals, 1).log().sum(1).chunk(2)
        return (every_path - gold_paths).sum().float()

    def decode(self, emissions: Tensor) -> list[int]:
        transitions = self.transitions()
        best, pointers = transitions[0] + emissions[0], []
        for step in emissions[1:]:
            best, pointer = (best[:, None] + transitions).max(0)
            best = best + step
            pointers.append(pointer.tolist())
        path = [int(best.argmax())]
        for pointer in reversed(pointers):
            path.append(pointer[path[-1]])
        return path[::-1]
