"""A word's inputs to the network. src/network/word-features.ts computes the same at run time."""

import re
import unicodedata
from functools import cache
from pathlib import Path

import torch
from safetensors.torch import load_file

PIECE_SLOTS = 4
SHAPES = 10
SUFFIXES = 4096
UNKNOWN_PIECE = 100
MASK_PIECE = 103
START = (101, 0, 0, 0, 0, 0)
END = (102, 0, 0, 0, 0, 0)
SHAPE_PATTERNS = [
    re.compile(pattern) for pattern in (r"a+", r"Aa+", r"A", r"A+", r"A[Aa]*", r"[Aa]+", r"0+", r".*0.*", r".*")
]
PLAIN_QUOTES = str.maketrans("‘’“”", "''\"\"")


def shape(word: str) -> int:
    classes = "".join("A" if c.isupper() else "a" if c.islower() else "0" if c in "0123456789" else "" for c in word)
    return next(index for index, pattern in enumerate(SHAPE_PATTERNS, 1) if pattern.fullmatch(classes))


def suffix(word: str) -> int:
    value = 0
    for character in word.lower()[-3:]:
        value = (value * 31 + ord(character)) % (SUFFIXES - 1)
    return value + 1


class Vocabulary:
    """The word pieces and vectors of an uncased BERT-family model, from a folder or a hub name."""

    def __init__(self, source: str, hints: dict[str, int]) -> None:
        self.hints = hints
        self.folder = Path(source)
        if not self.folder.is_dir():
            from huggingface_hub import snapshot_download

            self.folder = Path(snapshot_download(source, allow_patterns=["*.json", "vocab.txt", "model.safetensors"]))
        lines = (self.folder / "vocab.txt").read_text(encoding="utf8").rstrip("\n").split("\n")
        self.ids = {piece: number for number, piece in enumerate(lines)}
        self.weights = load_file(self.folder / "model.safetensors")
        vectors = self.weights["embeddings.word_embeddings.weight"]
        self.vectors = torch.nn.functional.layer_norm(vectors, vectors.shape[1:])
        self.pieces = cache(self._pieces)
        self.features = cache(self._features)

    def _split(self, part: str) -> list[int]:
        ids: list[int] = []
        while part:
            prefix = "##" if ids else ""
            size = next((size for size in range(min(len(part), 20), 0, -1) if prefix + part[:size] in self.ids), 0)
            if not size:
                return [UNKNOWN_PIECE]
            ids.append(self.ids[prefix + part[:size]])
            part = part[size:]
        return ids

    def _pieces(self, word: str) -> list[int]:
        """The first three pieces and the last."""
        plain = unicodedata.normalize("NFD", word.translate(PLAIN_QUOTES).lower())
        plain = "".join(c for c in plain if unicodedata.category(c) not in ("Mn", "Cf"))
        ids = [piece for part in re.findall(r"[^\W_]+|\S", plain) for piece in self._split(part)] or [UNKNOWN_PIECE]
        return ids if len(ids) <= PIECE_SLOTS else ids[: PIECE_SLOTS - 1] + ids[-1:]

    def _features(self, word: str) -> tuple[int, ...]:
        """Slots for the first, second, third and last piece, then the shape with its hint, and the suffix."""
        first, *rest = self.pieces(word)
        middle = [*rest[:-1], 0, 0][:2]
        hint = self.hints.get(word.lower(), 0) if word[0].isupper() else 0
        return (
            first,
            *middle,
            rest[-1] if rest else 0,
            shape(word) + SHAPES * hint,
            suffix(word.translate(PLAIN_QUOTES)),
        )
