"""Gathers the labelled passages, and cuts text into sentences with the product's own splitter."""

import gzip
import json
import subprocess
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from corpus import UNKNOWN, Sentence, span_tags
from markup import Passage, read_passages

HERE = Path(__file__).parent
Token = tuple[str, int, int]


def json_lines(path: Path) -> list[dict[str, Any]]:
    with (gzip.open if path.suffix == ".gz" else open)(path, "rt", encoding="utf8") as file:
        return [json.loads(line) for line in file]


def through_node(script: str, values: Iterable[object]) -> list[Any]:
    lines = "".join(json.dumps(value) + "\n" for value in values)
    done = subprocess.run(["node", HERE / script], input=lines, stdout=subprocess.PIPE, encoding="utf8", check=True)
    return [json.loads(line) for line in done.stdout.split("\n") if line]


def split(texts: Iterable[str]) -> list[list[list[Token]]]:
    return through_node("split.mjs", texts)


def restore(label: dict[str, Any], document: str) -> Passage:
    """Labels on outside text hold only offsets: the passage's into its document, and the rest into the passage."""
    text = document[label["start"] : label["end"]]

    def span(offsets: list[int] | None) -> dict[str, Any] | None:
        return {"text": text[offsets[0] : offsets[1]], "start": offsets[0], "end": offsets[1]} if offsets else None

    return {
        "id": f"{label['document']}-{label['start']}",
        "text": text,
        "entities": [{"type": kind, **(span(offsets) or {})} for kind, *offsets in label["entities"]],
        "relations": [
            relation
            | {role: span(relation.get(role)) for role in ("supplier", "recipient", "product")}
            | {"via": [span(offsets) for offsets in relation.get("via", [])]}
            for relation in label["relations"]
        ],
    }


def labelled_passages(data: Path) -> list[Passage]:
    passages = [passage for path in sorted(data.glob("labelled/train-*.jsonl")) for passage in json_lines(path)]
    for path in sorted(HERE.glob("labels/*.jsonl")):
        documents = {doc["id"]: doc["text"] for doc in json_lines(data / f"text/{path.name}.gz")}
        passages += [restore(label, documents[label["document"]]) for label in json_lines(path)]
    return passages + [passage for path in sorted(HERE.glob("passages/*.txt")) for passage in read_passages(path)]


def entity_sentences(passages: list[Passage]) -> list[Sentence]:
    sentences = []
    for passage, split_passage in zip(passages, split(passage["text"] for passage in passages), strict=True):
        for tokens in split_passage:
            tags = ["O"] * len(tokens)
            for entity in passage["entities"]:
                inside = [
                    i for i, (_, start, end) in enumerate(tokens) if start < entity["end"] and end > entity["start"]
                ]
                if inside:
                    fits = tokens[inside[0]][1] == entity["start"] and abs(tokens[inside[-1]][2] - entity["end"]) < 2
                    own_tags = span_tags(len(inside), entity["type"]) if fits else [UNKNOWN] * len(inside)
                    tags[inside[0] : inside[-1] + 1] = own_tags
            sentences.append(Sentence([word for word, _, _ in tokens], tags))
    return sentences
