"""Prints the table of docs/accuracy.md, measured through the built program.

python3 bench/accuracy/accuracy.py --data DIR --tools DIR
"""

import argparse
import json
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from importlib.machinery import SourceFileLoader
from importlib.util import module_from_spec, spec_from_loader
from pathlib import Path
from types import ModuleType
from typing import Any

from attachment import attachment_score, treebank_documents

PROGRAM = Path(__file__).parents[2] / "dist/cli/main.js"
Record = dict[str, Any]
ROWS = {
    "dev-news": ["links", "goods", "reversed", "unreal", "entities", "entities.sites"],
    "dev-reference": ["links", "goods", "reversed", "unreal", "entities", "entities.sites"],
    "dev-events": ["events", "roles", "unrealEvents"],
}
SURE = 0.9


def as_lines(records: list[Record]) -> str:
    return "".join(json.dumps(record) + "\n" for record in records)


def extract(documents: list[Record], *flags: str) -> list[Record]:
    with tempfile.NamedTemporaryFile("w", suffix=".jsonl") as file:
        file.write(as_lines([{"id": document["id"], "text": document["text"]} for document in documents]))
        file.flush()
        output = subprocess.check_output(["node", PROGRAM, "extract", file.name, "--workers", "1", *flags])
    return [json.loads(line) for line in output.splitlines()]


def load_scorer(path: Path) -> ModuleType:
    loader = SourceFileLoader("score", str(path))
    spec = spec_from_loader(loader.name, loader)
    assert spec
    module = module_from_spec(spec)
    loader.exec_module(module)
    return module


def score(scorer: ModuleType, pairs: list[tuple[Record, Record]]) -> Record:
    counts: dict[str, Counter] = defaultdict(Counter)
    for gold, guess in pairs:
        scorer.compare(gold, guess, counts, [])
    return scorer.summary(counts)


def cell(figure: Record | float) -> str:
    return f"{figure['f1']:.3f} ({figure['p']:.2f}, {figure['r']:.2f})" if isinstance(figure, dict) else f"{figure:.1%}"


def print_rows(
    scorer: ModuleType, name: str, gold: list[Record], guesses: list[Record], rows: list[str], note: str
) -> None:
    pairs = list(zip(gold, guesses, strict=True))
    read = [pair for index, pair in enumerate(pairs) if index % 3 != 2]
    results = [score(scorer, part) for part in (pairs, read, pairs[2::3])]
    for row in rows:
        print(f"| {name} | {row}{note} | {' | '.join(cell(result[row]) for result in results)} |")


def only_sure(guess: Record) -> Record:
    return guess | {
        kind: [fact for fact in guess[kind] if fact["confidence"] >= SURE] for kind in ("relations", "events")
    }


def clause_score(data: Path, tools: Path) -> str:
    command = [sys.executable, str(tools / "score-clauses"), str(data / "clauses/benchie-dev.txt")]
    documents = [json.loads(line) for line in subprocess.check_output([*command, "--documents"]).splitlines()]
    with tempfile.NamedTemporaryFile("w", suffix=".jsonl") as file:
        file.write(as_lines(extract(documents, "--detail")))
        file.flush()
        precision, recall, f1 = map(float, subprocess.check_output([*command, file.name]).split()[1::2])
    return cell({"p": precision, "r": recall, "f1": f1})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--data", type=Path, required=True, help="holds labelled/, clauses/ and treebanks/")
    parser.add_argument("--tools", type=Path, required=True, help="holds score and score-clauses")
    args = parser.parse_args()
    scorer = load_scorer(args.tools / "score")

    print("| Set | Measure | Whole | Read two thirds | Unread third |\n|---|---|---|---|---|")
    for name, rows in ROWS.items():
        gold = scorer.read(args.data / f"labelled/{name}.jsonl")
        guesses = extract(gold)
        print_rows(scorer, name, gold, guesses, rows, "")
        print_rows(scorer, name, gold, list(map(only_sure, guesses)), rows[:1], f", confidence {SURE} or more")
        if "links" in rows:
            print_rows(scorer, name, gold, extract(gold, "--frames-only"), ["links"], ", frames alone")
    print(f"| benchie-dev | clauses | {clause_score(args.data, args.tools)} | | |")
    for unit in ("paragraph", "sentence"):
        documents = treebank_documents(args.data / "treebanks/ewt-test.conllu.gz", unit)
        las = attachment_score(documents, extract(documents, "--detail"))
        print(f"| EWT test | LAS, from raw {unit}s | {las:.3f} | | |")


if __name__ == "__main__":
    main()
