"""Writes a trained network as int8 ONNX, with a description beside it."""

import hashlib
import json
import tempfile
from pathlib import Path
from typing import Any

import torch
from onnxruntime.quantization import QuantType, quantize_dynamic
from torch import Tensor, nn

from corpus import ENTITY_TAGS
from embedding import WordEmbedding
from encoder import LABEL_SIZE, STATE_SIZE, WORD_SIZE, Encoder
from features import END, PIECE_SLOTS, START, Vocabulary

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
        self.suffixes = ByteTable(embedding.suffixes.weight)
        self.gates, self.shapes = embedding.gates, embedding.shapes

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
    with tempfile.TemporaryDirectory() as folder:
        full = Path(folder) / "full.onnx"
        free_axes = {name: [0] for name in [*inputs, *outputs]}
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
