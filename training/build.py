"""Rebuilds models/ from the data. An interrupted run goes on from its checkpoints.

python training/build.py --data DIR
"""

import argparse
import random
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

import torch

from augment import vary
from corpus import Sentence, few_nerd, treebank, wikigold
from cues import learn_cues
from encoder import Classes, Encoder
from export import export_encoder, export_scorer
from features import Vocabulary
from judge import Judge
from markup import Passage
from name_lists import Names, name_hints, read_names
from passages import entity_sentences, json_lines, labelled_passages
from scorer import Scorer
from scorer_examples import joined_passages, scorer_examples
from train_encoder import train_encoder
from train_scorer import calibrate, classes_in, outcomes, train_scorer
from trees import news_trees

HERE = Path(__file__).parent
GENERAL_EPOCHS, NEWS_EPOCHS, SCORER_EPOCHS, JUDGE_EPOCHS = 24, 14, 12, 4
NETWORKS = ["encoder", "scorer", "judge"]
HELD_OUT_ONE_IN = 20
JOINED_PAIRS = 1500


def build_encoder(args: argparse.Namespace, vocabulary: Vocabulary, names: Names, passages: list[Passage]) -> None:
    """First mostly on treebanks, then mostly on news."""
    parsed = treebank(args.data, "ewt-train") + treebank(args.data, "gum-train")
    public = wikigold(args.data) + few_nerd(args.data)
    named = entity_sentences(passages)
    trees = news_trees(named)
    dev = treebank(args.data, "ewt-dev")[::3], entity_sentences(json_lines(args.data / "labelled/dev-news.jsonl"))
    model = Encoder(vocabulary.vectors, Classes.seen_in(parsed))

    def stage(name: str, epochs: int, rate: float, draw: Callable[[], list[Sentence]]) -> None:
        checkpoint = args.work / f"{name}.pt"
        train_encoder(model, vocabulary, lambda: [vary(s, names) for s in draw()], dev, epochs, rate, checkpoint)

    stage("general", GENERAL_EPOCHS, 3.5e-3, lambda: parsed + random.sample(public, 2500) + random.sample(named, 4000))
    stage(
        "news",
        NEWS_EPOCHS,
        2e-3,
        lambda: trees + random.sample(parsed, 9000) + random.sample(public, 1000) + random.sample(named, 17000),
    )
    export_encoder(model, vocabulary, args.models)


def build_scorers(args: argparse.Namespace, vocabulary: Vocabulary, passages: list[Passage]) -> None:
    """Learns from what the shipped encoder and frames make of the passages."""
    is_held_out = {passage["id"]: zlib.crc32(passage["id"].encode()) % HELD_OUT_ONE_IN == 0 for passage in passages}
    kept, set_aside = ([p for p in passages if is_held_out[p["id"]] == side] for side in (False, True))
    learned, held_out = scorer_examples(kept + joined_passages(kept, JOINED_PAIRS)), scorer_examples(set_aside)
    classes = classes_in(learned)

    def build(name: str, model: Scorer, epochs: int, rate: float, description: dict[str, Any]) -> None:
        train_scorer(model, vocabulary, learned, held_out, epochs, rate, args.work / f"{name}.pt")
        calibration = {kind: calibrate(*outcome) for kind, outcome in outcomes(held_out, model, vocabulary).items()}
        export_scorer(model, {"calibration": calibration, **description}, args.models / f"{name}.onnx")

    if "scorer" in args.only:
        build("scorer", Scorer(vocabulary.vectors, classes), SCORER_EPOCHS, 4e-3, {"cues": learn_cues(learned)})
    if "judge" in args.only:
        build("judge", Judge(vocabulary, classes), JUDGE_EPOCHS, 2e-3, {})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--data", type=Path, required=True, help="the folder that training/README.md describes")
    parser.add_argument("--vectors", default="sentence-transformers/all-MiniLM-L6-v2", help="a folder or a hub name")
    parser.add_argument("--work", type=Path, default=HERE / "work", help="where checkpoints go")
    parser.add_argument("--only", nargs="+", choices=NETWORKS, default=NETWORKS)
    parser.add_argument("--threads", type=int, default=1)
    parser.set_defaults(models=HERE.parent / "models")
    args = parser.parse_args()
    if not (args.data / "treebanks").is_dir():
        parser.error(f"{args.data} has no treebanks/ folder: see training/README.md for what it must hold")

    torch.set_num_threads(args.threads)
    torch.set_flush_denormal(True)
    torch.manual_seed(0)
    args.work.mkdir(parents=True, exist_ok=True)
    names = read_names(args.data)
    vocabulary = Vocabulary(args.vectors, name_hints(names))
    passages = labelled_passages(args.data)
    if "encoder" in args.only:
        build_encoder(args, vocabulary, names, passages)
    if args.only != ["encoder"]:
        build_scorers(args, vocabulary, passages)


if __name__ == "__main__":
    main()
