"""The layers of a BERT-family model, over vectors that are given to it."""

import torch
from torch import Tensor, nn
from torch.nn.functional import gelu, pad

from embedding import dropout
from features import START

HEAD_SIZE = 32
DROPOUT = 0.05
NORM_EPSILON = 1e-12


class Layer(nn.Module):
    def __init__(self, weights: dict[str, Tensor], prefix: str) -> None:
        super().__init__()

        def linear(*names: str) -> nn.Linear:
            layer = nn.Linear(1, 1)
            layer.weight, layer.bias = (
                nn.Parameter(torch.cat([weights[f"{prefix}{name}.{part}"] for name in names]))
                for part in ("weight", "bias")
            )
            return layer

        self.project = linear("attention.self.query", "attention.self.key", "attention.self.value")
        self.merge = linear("attention.output.dense")
        self.widen = linear("intermediate.dense")
        self.narrow = linear("output.dense")
        self.after_attention = layer_norm(weights, f"{prefix}attention.output.LayerNorm")
        self.after_all = layer_norm(weights, f"{prefix}output.LayerNorm")

    def forward(self, states: Tensor, mask: Tensor | None) -> Tensor:
        count, _, size = states.shape
        heads = self.project(states).view(count, -1, 3 * size // HEAD_SIZE, HEAD_SIZE).transpose(1, 2)
        queries, keys, values = heads.split(self.merge.weight.shape[0] // HEAD_SIZE, 1)
        scores = queries @ keys.transpose(2, 3) * HEAD_SIZE**-0.5
        attended = (scores if mask is None else scores + mask).softmax(-1) @ values
        merged = self.merge(attended.transpose(1, 2).flatten(2))
        states = self.after_attention(states + dropout(merged, DROPOUT, self.training))
        return self.after_all(states + dropout(self.narrow(gelu(self.widen(states))), DROPOUT, self.training))


def layer_norm(weights: dict[str, Tensor], name: str) -> nn.LayerNorm:
    norm = nn.LayerNorm(len(weights[f"{name}.bias"]), NORM_EPSILON)
    norm.load_state_dict({part: weights[f"{name}.{part}"] for part in ("weight", "bias")})
    return norm


class Transformer(nn.Module):
    """Takes word vectors in units of `spread`, as the other embeddings are, and puts a start mark before them."""

    def __init__(self, weights: dict[str, Tensor], longest: int) -> None:
        super().__init__()
        words = weights["embeddings.word_embeddings.weight"]
        self.spread = float(words.std())
        places = weights["embeddings.position_embeddings.weight"][: longest + 1]
        self.places = nn.Parameter(places + weights["embeddings.token_type_embeddings.weight"][0])
        self.start = nn.Parameter(words[START[0]].clone())
        self.norm = layer_norm(weights, "embeddings.LayerNorm")
        count = sum(name.endswith("intermediate.dense.bias") for name in weights)
        self.layers = nn.ModuleList(Layer(weights, f"encoder.layer.{number}.") for number in range(count))

    def forward(self, vectors: Tensor, is_word: Tensor) -> Tensor:
        vectors = torch.cat([self.start.expand(vectors.shape[0], 1, -1), vectors * self.spread], 1)
        states = self.norm(vectors + self.places[torch.arange(vectors.shape[1]).clamp(max=len(self.places) - 1)])
        # Only batches hold padding.
        mask = pad(~is_word * -1e4, (1, 0))[:, None, None] if len(is_word) > 1 else None
        for layer in self.layers:
            states = layer(states, mask)
        return states[:, 1:]
