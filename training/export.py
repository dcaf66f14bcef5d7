"""Writes a trained network as int8 ONNX, with a description beside it."""

import hashlib
import json
import os
import tempfile
from pathlib import Path
from typing import Any

import torch
from torch import Tensor, nn

from corpus import ENTITY_TAGS
from embedding import WordEmbedding
from encoder import LABEL_SIZE, STATE_SIZE, WORD_SIZE, Encoder
from features import END, PIECE_SLOTS, START, Vocabulary
from scorer import Scorer

LIKELY_HEADS = 3


class ByteTable(nn.Module):
    """An embedding table with one byte a value and a scale for each row."""

    def __init__(self, table: Tensor) -> None:
        super().__init__()
        self.scales = nn.Buffer(table.detach().abs().amax(1, keepdim=True).clamp(min=1e-8) / 127)
        self.values = nn.Buffer((table.detach() / self.scales).round().to(torch.int8))

    def forward(self, ids: Tensor) -> Tensor:
        return self.values[ids].float() * self.scales[ids]


class FrozenEmbedding(nn.Module):
    def __init__(self, embedding: WordEmbedding) -> None:
        super().__init__()
        self.pieces = ByteTable(embedding.piece_vectors(torch.arange(len(embedding.pretrained))))
        self.suffixes = nn.Embedding.from_pretrained(embedding.suffixes.weight.detach())
        self.shapes = nn.Embedding.from_pretrained(embedding.shape_vectors().detach())
        self.gates = embedding.gates

    def forward(self, words: Tensor) -> Tensor:
        pieces = (self.pieces(words[:, :PIECE_SLOTS]) * self.gates).sum(1)
        return pieces + self.shapes(words[:, PIECE_SLOTS]) + self.suffixes(words[:, PIECE_SLOTS + 1])


class ShippedEncoder(nn.Module):
    """One sentence in, and the fields of Encoding (src/network/encoder.ts) out."""

    OUTPUTS = ("emissions", "tags", "lemmas", "arcs", "likelyHeads", "labels", "vectors", "states")

    def __init__(self, model: Encoder) -> None:
        super().__init__()
        self.model, self.embedding = model, FrozenEmbedding(model.embedding)

    def forward(self, features: Tensor) -> tuple[Tensor, ...]:
        vectors = self.embedding(features)
        states = self.model.states(vectors[None])
        words = states[0, 1:-1]
        arcs = self.model.arc_scores(states)[0, 1:-1]
        heads = arcs.topk(LIKELY_HEADS).indices
        as_dependent, as_head = self.model.label_ends(states[0]).split(LABEL_SIZE, -1)
        labels = self.model.labels((as_dependent[1:-1, None] + as_head[heads]).relu())
        return (
            self.model.entities(words),
            self.model.tags(words).argmax(-1).int(),
            self.model.lemmas(words).argmax(-1).int(),
            arcs[:, :-1].log_softmax(-1),
            heads.int(),
            labels.argmax(-1).int(),
            vectors[1:-1],
            words,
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
    description = {
        "vectorSize": WORD_SIZE,
        "stateSize": STATE_SIZE,
        "entityTags": ENTITY_TAGS,
        "transitions": [[round(score, 4) for score in row] for row in model.crf.transitions().tolist()],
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
        views = self.model.read_sentences(self.embedding(words)[None], syntax[None])
        return self.model.read_anchors(views.expand(anchors.shape[0], -1, -1), anchors)


def export_scorer(model: Scorer, description: dict[str, Any], models: Path) -> None:
    shapes = {"words": (5, 6), "syntax": (5, 4), "anchors": (1, 5, 6)}
    inputs = {name: torch.zeros(shape, dtype=torch.int32) for name, shape in shapes.items()}
    description = {"classes": model.classes, **description}
    write_network(ShippedScorer(model), inputs, ("scores",), models / "scorer.onnx", description)
