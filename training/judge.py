"""The judge: the scorer's network on top of a fine-tuned transformer, for the sentences that the scorer doubts."""

from torch import Tensor, nn

from embedding import WordEmbedding, dropout
from features import Vocabulary
from optimise import half_precision
from scorer import ANCHOR_SIZE, WORD_SIZE, Scorer
from transformer import Transformer

LONGEST = 128
DROPOUT = 0.1


class Judge(Scorer):
    """A position's pieces are summed rather than read in a row, so that it takes just the scorer's inputs."""

    def __init__(self, vocabulary: Vocabulary, classes: list[str]) -> None:
        super().__init__(vocabulary.vectors, classes)
        self.transformer = Transformer(vocabulary.weights, LONGEST)
        pieces = vocabulary.weights["embeddings.word_embeddings.weight"] / self.transformer.spread
        size = pieces.shape[1]
        self.embedding = WordEmbedding(pieces, size, mask_rate=0.05)
        self.embedding.project = nn.Identity()  # type: ignore[assignment]
        self.kinds = nn.Embedding(len(classes), size)
        nn.init.zeros_(self.embedding.shapes.weight)
        nn.init.zeros_(self.kinds.weight)
        self.to_scorer = nn.Linear(size, WORD_SIZE + 3 * ANCHOR_SIZE)

    def read_sentences(self, vectors: Tensor, syntax: Tensor) -> Tensor:
        kinds = syntax[..., 0]
        with half_precision(self.training):
            states = self.transformer(vectors + 3 * self.kinds(kinds), kinds > 0)
        words, views = self.to_scorer(dropout(states.float(), DROPOUT, self.training)).split(
            [WORD_SIZE, 3 * ANCHOR_SIZE], -1
        )
        return super().read_sentences(words, syntax) + views
