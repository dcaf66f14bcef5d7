"""Word vectors made from pretrained word-piece vectors, shape, suffix and name lists."""

import torch
from torch import Tensor, nn

from features import MASK_PIECE, PIECE_SLOTS, SHAPES, SUFFIXES
from name_lists import HINTS

HIDE_HINTS = 0.15


class WordEmbedding(nn.Module):
    def __init__(self, pretrained: Tensor, size: int, mask_rate: float) -> None:
        super().__init__()
        self.mask_rate = mask_rate
        self.register_buffer("pretrained", pretrained, persistent=False)
        self.project = nn.Linear(pretrained.shape[1], size, bias=False)
        self.adjust = nn.Embedding(len(pretrained), size, sparse=True)
        self.gates = nn.Parameter(torch.tensor([1.0, 0.4, 0.3, 0.5])[:, None].repeat(1, size))
        self.shapes = nn.Embedding(SHAPES, size)
        self.suffixes = nn.Embedding(SUFFIXES, size, sparse=True)
        self.hints = nn.Parameter(torch.zeros(len(HINTS), size))
        nn.init.normal_(self.shapes.weight, std=0.3)
        nn.init.zeros_(self.adjust.weight)
        nn.init.zeros_(self.suffixes.weight)

    def piece_vectors(self, ids: Tensor) -> Tensor:
        return (self.project(self.pretrained[ids]) + self.adjust(ids)) * (ids > 0)[:, None]

    def shape_vectors(self) -> Tensor:
        """One row for each shape under each hint."""
        bits = torch.arange(1 << len(HINTS))[:, None] >> torch.arange(len(HINTS)) & 1
        return ((bits.float() @ self.hints * 3)[:, None] + self.shapes.weight).flatten(0, 1)

    def forward(self, words: Tensor) -> Tensor:
        pieces, shapes = words[..., :PIECE_SLOTS], words[..., -2]
        if self.training:
            is_masked = torch.rand(*words.shape[:-1], 1) < self.mask_rate
            pieces = torch.where(is_masked, torch.tensor([MASK_PIECE, 0, 0, 0]), pieces)
            shapes = torch.where(torch.rand(shapes.shape) < HIDE_HINTS, shapes % SHAPES, shapes)
        distinct, positions = pieces.unique(return_inverse=True)
        vectors = nn.functional.embedding(positions, self.piece_vectors(distinct))
        spelling = nn.functional.embedding(shapes, self.shape_vectors()) + self.suffixes(words[..., -1])
        return (vectors * self.gates).sum(-2) + spelling


def dropout(values: Tensor, rate: float, is_training: bool) -> Tensor:
    """One mask for a whole sequence: it suits an LSTM, and drawing masks is slow on a CPU."""
    if not is_training:
        return values
    return values * ((torch.rand(len(values), 1, values.shape[-1]) > rate) / (1 - rate))
