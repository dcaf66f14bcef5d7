"""The scorer's network. It reads a sentence once, then once more for each party (src/relations/scorer/inputs.ts)."""

import torch
from torch import Tensor, nn

from embedding import WordEmbedding, dropout
from markup import STATUSES
from optimise import half_precision

TIES = (
    *("supplier>recipient", "recipient>supplier", "supplier>via", "via>supplier", "via>recipient", "recipient>via"),
    *("via>via", "supplier>product", "recipient>product", "via>product"),
)
WORD_SIZE, SENTENCE_HIDDEN, ANCHOR_SIZE, ANCHOR_HIDDEN = 96, 96, 96, 80
PATH_SHAPES, DISTANCES = 36, 15
DROPOUT = 0.2


def gather(rows: Tensor, positions: Tensor) -> Tensor:
    # One sentence, as at run time, needs far fewer operators.
    if len(rows) == 1:
        return rows.squeeze(0)[positions]
    return rows.gather(1, positions.long()[..., None].expand(-1, -1, rows.shape[-1]))


def small_embedding(count: int, size: int) -> nn.Embedding:
    table = nn.Embedding(count, size)
    nn.init.normal_(table.weight, std=0.3)
    return table


class Scorer(nn.Module):
    def __init__(self, pretrained: Tensor, classes: list[str]) -> None:
        super().__init__()
        self.classes = classes
        self.embedding = WordEmbedding(pretrained, WORD_SIZE, mask_rate=0.08)
        self.syntax = small_embedding(len(classes), WORD_SIZE)
        self.from_parent = nn.Linear(WORD_SIZE, WORD_SIZE, bias=False)
        self.sentence = nn.LSTM(WORD_SIZE, SENTENCE_HIDDEN, batch_first=True, bidirectional=True)
        self.views = nn.Linear(2 * SENTENCE_HIDDEN, 4 * ANCHOR_SIZE)
        self.features = nn.ModuleList(
            small_embedding(count, ANCHOR_SIZE) for count in (PATH_SHAPES, DISTANCES, len(TIES) + 2, len(STATUSES) + 1)
        )
        self.anchored = nn.LSTM(ANCHOR_SIZE, ANCHOR_HIDDEN, batch_first=True, bidirectional=True)
        self.ends = nn.Linear(2 * ANCHOR_HIDDEN, 2 * ANCHOR_SIZE)
        self.output = nn.Linear(ANCHOR_SIZE, len(TIES) + len(STATUSES))
        nn.init.constant_(self.output.bias, -4)

    def read_sentences(self, vectors: Tensor, syntax: Tensor) -> Tensor:
        parents = syntax[..., -1]
        vectors = dropout(vectors + self.syntax(syntax[..., :-1]).sum(-2), DROPOUT, self.training)
        states = self.sentence(vectors + self.from_parent(gather(vectors, parents)))[0]
        own, parent, others = self.views(dropout(states, DROPOUT, self.training)).split(
            [ANCHOR_SIZE, ANCHOR_SIZE, 2 * ANCHOR_SIZE], -1
        )
        return torch.cat([own + gather(parent, parents), others], -1)

    def read_anchors(self, views: Tensor, anchors: Tensor) -> Tensor:
        """`views` holds each anchor's sentence, or the one that all share."""
        joined, as_anchor, as_ancestor = views.split(ANCHOR_SIZE, -1)
        joined = joined + gather(as_anchor, anchors[..., 0]) + gather(as_ancestor, anchors[..., 1])
        for column, table in enumerate(self.features, 2):
            joined = joined + table(anchors[..., column])
        with half_precision(self.training):
            states = self.anchored(dropout(joined.relu(), DROPOUT / 2, self.training))[0]
            here, at_anchor = self.ends(dropout(states, DROPOUT, self.training)).split(ANCHOR_SIZE, -1)
        return self.output((here + gather(at_anchor, anchors[..., 0]) + joined).relu())
