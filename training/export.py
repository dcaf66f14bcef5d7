"""Writes a trained network as int8 ONNX, with a description beside it."""

import hashlib
import json
import os
import tempfile
from copy import deepcopy
from pathlib import Path
from typing import Any

import torch
from torch import Tensor, nn

from corpus import ENTITY_TAGS
from embedding import WordEmbedding
from encoder import ARC_SCALE, ARC_SIZE, HIDDEN_SIZE, LABEL_SIZE, LEAK, STATE_SIZE, WORD_SIZE, Encoder
from features import END, PIECE_SLOTS, START, Vocabulary
from scorer import Scorer

LIKELY_HEADS = 3
# MAX_SENTENCE_TOKENS in src/text/sentences.ts
LONGEST_SENTENCE = 150
# Our passages were chosen for their sites. In other text, a bare name in doubt is far more often a place.
SITE_DOUBT = 1.0


class FrozenEmbedding(nn.Module):
    """Pieces, shapes and suffixes in one table, with one byte a value and a scale for each row."""

    def __init__(self, embedding: WordEmbedding) -> None:
        super().__init__()
        pieces = embedding.piece_vectors(torch.arange(len(embedding.pretrained)))
        shapes = embedding.shape_vectors()
        table = torch.cat([pieces, shapes, embedding.suffixes.weight]).detach()
        self.starts = nn.Buffer(torch.tensor([0] * PIECE_SLOTS + [len(pieces), len(pieces) + len(shapes)]).int())
        self.scales = nn.Buffer(table.abs().amax(1, keepdim=True).clamp(min=1e-8) / 127)
        self.values = nn.Buffer((table / self.scales).round().to(torch.int8))
        self.gates = nn.Buffer(nn.functional.pad(embedding.gates.detach(), (0, 0, 0, 2), value=1))

    def forward(self, words: Tensor) -> Tensor:
        """Indexed by word, a batch of one, value."""
        rows = words + self.starts
        return (self.values[rows].float() * self.scales[rows] * self.gates).sum(1, keepdim=True)


class ShippedEncoder(nn.Module):
    """
    One sentence in, and the fields of Encoding (src/network/encoder.ts) out. All but the arcs keep the rows of the
    start and end marks. It restates Encoder in half the operators, since each costs a short sentence as much as a long.
    """

    OUTPUTS = ("emissions", "tags", "lemmas", "arcs", "likelyHeads", "labels", "vectors", "states")

    def __init__(self, model: Encoder) -> None:
        super().__init__()
        self.model, self.embedding = deepcopy(model), FrozenEmbedding(model.embedding)
        self.model.lower.batch_first = self.model.upper.batch_first = False
        self.no_state = nn.Buffer(torch.zeros(2, 1, HIDDEN_SIZE))
        heads = [model.entities, model.tags, model.lemmas, model.arc_ends, model.label_ends]
        self.sizes = [*(head.out_features for head in heads[:3]), ARC_SIZE, ARC_SIZE, LABEL_SIZE, LABEL_SIZE]
        self.heads = nn.Linear(STATE_SIZE, sum(self.sizes))
        self.heads.load_state_dict(
            {part: torch.cat([getattr(head, part) for head in heads]) for part in ("weight", "bias")}
        )
        self.nearness = nn.Buffer(model.nearness(LONGEST_SENTENCE + 2).detach())

    def forward(self, features: Tensor) -> tuple[Tensor, ...]:
        model, no_state, length = self.model, (self.no_state, self.no_state), features.shape[0]
        vectors = self.embedding(features)
        lower = model.lower(vectors, no_state)[0]
        upper = model.upper(model.narrow(lower), no_state)[0]
        states = nn.functional.leaky_relu(model.project(lower + upper), LEAK).view(-1, STATE_SIZE)
        emissions, tags, lemmas, dependents, heads, as_dependent, as_head = self.heads(states).split(self.sizes, -1)
        arcs = dependents @ heads.T / ARC_SCALE + self.nearness[:length, :length]
        likely = arcs.topk(LIKELY_HEADS).indices
        labels = model.labels((as_dependent[:, None] + as_head[likely]).relu())
        return (
            emissions,
            tags.argmax(-1).int(),
            lemmas.argmax(-1).int(),
            arcs[1:-1, :-1].log_softmax(-1),
            likely.int(),
            labels.argmax(-1).int(),
            vectors,
            states,
        )


def write_network(
    module: nn.Module, inputs: dict[str, Tensor], outputs: tuple[str, ...], path: Path, description: dict[str, Any]
) -> None:
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"
    from onnxruntime.quantization import QuantType, quantize_dynamic

    with tempfile.TemporaryDirectory() as folder:
        full = Path(folder) / "full.onnx"
        free_axes = {name: [0, 1] if name in ("anchors", "scores", "arcs") else [0] for name in [*inputs, *outputs]}
        names = {"input_names": list(inputs), "output_names": list(outputs)}
        torch.onnx.export(module.eval(), tuple(inputs.values()), full, dynamic_axes=free_axes, dynamo=False, **names)
        # Seven-bit weights can't overflow on CPUs without VNNI, so every CPU gives like results.
        kinds = ["LSTM", "MatMul", "Gemm"]
        quantize_dynamic(full, path, kinds, per_channel=True, reduce_range=True, weight_type=QuantType.QInt8)
    version = hashlib.sha256(path.read_bytes()).hexdigest()[:12]
    path.with_suffix(".json").write_text(json.dumps({"version": version, **description}) + "\n", encoding="utf8")


def export_encoder(model: Encoder, vocabulary: Vocabulary, models: Path) -> None:
    doubts = torch.tensor([SITE_DOUBT * (tag in ("B-REF", "B-TERM", "B-OFI")) for tag in ENTITY_TAGS])
    description = {
        "vectorSize": WORD_SIZE,
        "stateSize": STATE_SIZE,
        "entityTags": ENTITY_TAGS,
        "transitions": [[round(score, 4) for score in row] for row in (model.crf.transitions() - doubts).tolist()],
        **vars(model.classes),
    }
    words = torch.tensor([START, *map(vocabulary.features, ["Oil", "flows", "east", "."]), END], dtype=torch.int32)
    write_network(ShippedEncoder(model), {"words": words}, ShippedEncoder.OUTPUTS, models / "encoder.onnx", description)
    (models / "pieces.txt").write_text("\n".join(vocabulary.ids), encoding="utf8")
    hints = "\n".join(f"{word} {hint}" for word, hint in vocabulary.hints.items())
    (models / "name-hints.txt").write_text(hints, encoding="utf8")


class ShippedScorer(nn.Module):
    def __init__(self, model: Scorer) -> None:
        super().__init__()
        self.model, self.embedding = model, FrozenEmbedding(model.embedding)

    def forward(self, words: Tensor, syntax: Tensor, anchors: Tensor) -> Tensor:
        views = self.model.read_sentences(self.embedding(words).transpose(0, 1), syntax[None])
        return self.model.read_anchors(views, anchors)


def export_scorer(model: Scorer, description: dict[str, Any], path: Path) -> None:
    shapes = {"words": (5, 6), "syntax": (5, 4), "anchors": (2, 5, 6)}
    inputs = {name: torch.zeros(shape, dtype=torch.int32) for name, shape in shapes.items()}
    description = {"classes": model.classes, **description}
    write_network(ShippedScorer(model), inputs, ("scores",), path, description)
