"""The network: a BiLSTM with heads for entities (CRF), tags, lemmas, arcs and arc labels."""

from collections import Counter
from dataclasses import dataclass

import torch
from torch import Tensor, nn

from corpus import ENTITY_TAGS, Sentence
from crf import Crf
from embedding import WordEmbedding, dropout
from optimise import half_precision

WORD_SIZE, HIDDEN_SIZE, STATE_SIZE, ARC_SIZE, LABEL_SIZE = 160, 160, 192, 96, 64
MAX_DISTANCE = 24
ARC_SCALE = 4
LEAK = 0.1
DROPOUT = 0.17


@dataclass
class Classes:
    tags: list[str]
    lemmas: list[str]
    labels: list[str]

    @staticmethod
    def seen_in(sentences: list[Sentence]) -> "Classes":
        def common(layer: str, least: int) -> list[str]:
            counts = Counter(value for sentence in sentences for value in getattr(sentence, layer))
            return [value for value, count in counts.most_common() if count >= least]

        return Classes(common("tags", 12), common("lemmas", 8), common("labels", 10))


class Encoder(nn.Module):
    """Position 0 of a sentence is a start mark, which stands for the root, and the last is an end mark."""

    def __init__(self, pretrained: Tensor, classes: Classes) -> None:
        super().__init__()
        self.classes = classes
        self.embedding = WordEmbedding(pretrained, WORD_SIZE, mask_rate=0.05)
        self.lower = nn.LSTM(WORD_SIZE, HIDDEN_SIZE, batch_first=True, bidirectional=True)
        # An LSTM's time goes with the width of its input, so the upper layer reads a narrowed copy of the lower.
        self.narrow = nn.Linear(2 * HIDDEN_SIZE, WORD_SIZE)
        self.upper = nn.LSTM(WORD_SIZE, HIDDEN_SIZE, batch_first=True, bidirectional=True)
        self.project = nn.Linear(2 * HIDDEN_SIZE, STATE_SIZE)
        self.entities = nn.Linear(STATE_SIZE, len(ENTITY_TAGS))
        self.crf = Crf()
        self.tags = nn.Linear(STATE_SIZE, len(classes.tags))
        self.lemmas = nn.Linear(STATE_SIZE, len(classes.lemmas))
        self.arc_ends = nn.Linear(STATE_SIZE, 2 * ARC_SIZE)
        self.distances = nn.Parameter(torch.zeros(2 * MAX_DISTANCE + 1))
        self.label_ends = nn.Linear(STATE_SIZE, 2 * LABEL_SIZE)
        self.labels = nn.Linear(LABEL_SIZE, len(classes.labels))

    def states(self, vectors: Tensor) -> Tensor:
        with half_precision(self.training):
            lower = self.lower(dropout(vectors, DROPOUT, self.training))[0]
            upper = self.upper(self.narrow(dropout(lower, DROPOUT, self.training)))[0]
            states = self.project(dropout(lower + upper, DROPOUT, self.training))
        return dropout(nn.functional.leaky_relu(states.float(), LEAK), DROPOUT / 2, self.training)

    def arc_scores(self, states: Tensor) -> Tensor:
        """Indexed by sentence, dependent, head."""
        dependents, heads = self.arc_ends(states).split(ARC_SIZE, -1)
        return dependents @ heads.transpose(1, 2) / ARC_SCALE + self.nearness(states.shape[1])

    def nearness(self, length: int) -> Tensor:
        """What its length and direction add to each arc. The root is equally near to all."""
        positions = torch.arange(length)
        offsets = (positions[None] - positions[:, None]).clamp(-MAX_DISTANCE, MAX_DISTANCE) + MAX_DISTANCE
        return ARC_SCALE * self.distances[offsets] * (positions > 0)

    def label_scores(self, states: Tensor, heads: Tensor) -> Tensor:
        as_dependent, as_head = self.label_ends(states).split(LABEL_SIZE, -1)
        return self.labels((as_dependent + as_head.gather(1, heads[..., None].expand(-1, -1, LABEL_SIZE))).relu())
