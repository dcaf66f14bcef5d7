"""Times whole processes in turn, on the same text and core, and prints the tables of docs/speed.md. Needs Linux.

python3 bench/speed/speed.py NEWS.jsonl[.gz]
"""

import argparse
import gzip
import json
import statistics
import tempfile
from collections.abc import Callable
from pathlib import Path

from peers import corenlp_command, spacy_command
from processes import Cost, run

HERE = Path(__file__).parent
EXTRACT = ["node", str(HERE.parents[1] / "dist/cli/main.js"), "extract", "--format", "jsonl"]
SENTENCE = "Norda Energy ships crude oil to the Vell refinery."


class Bench:
    def __init__(self, texts: list[str], folder: Path, peers: Path, corenlp_documents: int) -> None:
        self.texts, self.folder, self.peers, self.corenlp_documents = texts, folder, peers, corenlp_documents
        self.news = self.write("news", texts)

    def write(self, name: str, texts: list[str]) -> str:
        path = self.folder / f"{name}.jsonl"
        path.write_text("".join(json.dumps({"id": str(n), "text": text}) + "\n" for n, text in enumerate(texts)))
        return str(path)

    def write_files(self, texts: list[str]) -> str:
        """A file for each text, and one that lists them."""
        paths = [self.folder / f"{number}.txt" for number in range(len(texts))]
        for path, text in zip(paths, texts, strict=True):
            path.write_text(text, encoding="utf8")
        listing = self.folder / "files.list"
        listing.write_text("".join(f"{path}\n" for path in paths))
        return str(listing)

    def first_result(self, command: list[str]) -> str:
        return f"{statistics.median(run(command).first_line_seconds for _ in range(3)):.2f} s"

    def report(self, name: str, texts: list[str], cost: Cost, first_result: str = "") -> None:
        words = sum(len(text.split()) for text in texts)
        speeds = f"{words / cost.seconds:,.0f} | {words / cost.cpu_seconds:,.0f}"
        print(f"| {name} | {words:,} | {speeds} | {cost.peak_megabytes:,.0f} MB | {first_result} |", flush=True)

    def offtake(self) -> None:
        cost = run([*EXTRACT, "--workers", "1", self.news])
        self.report("Offtake, one worker", self.texts, cost, self.first_result([*EXTRACT, "--text", SENTENCE]))

    def spacy(self) -> None:
        command = spacy_command(self.peers)
        first_result = self.first_result([*command, self.write("sentence", [SENTENCE])])
        self.report("spaCy small", self.texts, run([*command, self.news]), first_result)

    def corenlp(self) -> None:
        command, texts = corenlp_command(self.peers), self.texts[: self.corenlp_documents]
        start_up = run([*command, self.write_files([SENTENCE])]).seconds
        cost = run([*command, self.write_files(texts)])
        # On a part of the text, start-up would weigh more than it does for the others.
        cost.seconds, cost.cpu_seconds = cost.seconds - start_up, cost.cpu_seconds - start_up
        self.report("CoreNLP with OpenIE, less start-up", texts, cost, f"{start_up:.2f} s")

    def network(self) -> None:
        cost = run(["node", str(HERE / "network-alone.mjs"), self.news])
        cost.seconds = cost.cpu_seconds = float(cost.last_line)
        self.report("Offtake's encoder alone", self.texts, cost)

    def workers(self) -> None:
        self.report("Offtake, two workers on two cores", self.texts, run([*EXTRACT, "--workers", "2", self.news], 2))

    def memory(self) -> None:
        texts = self.texts * 10
        self.report("Offtake, ten times the input", texts, run([*EXTRACT, "--workers", "1", self.write("ten", texts)]))

    def length(self) -> None:
        for size in (10, 100):
            texts = [
                "\n\n".join(self.texts[first : first + size]) for first in range(0, min(300, len(self.texts)), size)
            ]
            cost = run([*EXTRACT, "--workers", "1", self.write("long", texts)])
            self.report(f"Offtake, {size} articles a document", texts, cost)


PARTS: dict[str, Callable[[Bench], None]] = {
    part.__name__: part
    for part in (Bench.offtake, Bench.spacy, Bench.corenlp, Bench.network, Bench.workers, Bench.length, Bench.memory)
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("news", type=Path, help="JSON Lines with a text field")
    parser.add_argument("--only", nargs="+", choices=PARTS, default=list(PARTS))
    parser.add_argument("--peers", type=Path, default=Path.home() / ".cache/offtake/peers", help="where peers go")
    parser.add_argument("--corenlp-documents", type=int, default=20, help="CoreNLP is slow, so it reads the first few")
    args = parser.parse_args()
    with (gzip.open if args.news.suffix == ".gz" else open)(args.news, "rt", encoding="utf8") as lines:
        texts = [json.loads(line)["text"] for line in lines if line.strip()]

    print("| Program | Words | Words a second | Words a CPU second | Peak memory | First result |\n" + "|---" * 6 + "|")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(texts, Path(folder), args.peers, args.corenlp_documents)
        for name in args.only:
            PARTS[name](bench)


if __name__ == "__main__":
    main()
