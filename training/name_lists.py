"""Reads the public lists of sites, firms and crude grades."""

import gzip
import re
from collections import defaultdict
from pathlib import Path

SITE_NOUN = re.compile(
    r"(?i)(oil|gas|and|crude|natural|lng|flng|products?|export|import|of|port|refinery|plant|pipeline|system|line"
    r"|terminal|hub|(oil|gas)?fields?|platform|fpso|project|complex|facility)"
)
Names = dict[str, list[list[str]]]
# Each sets one bit of a word's hint: the type of a listed name, and whether the word is the whole of it or a part.
HINTS = (("PIPE", True), ("PIPE", False), ("TERM", True), ("OFI", True), ("OFI", False), ("PROD", True))


def read_names(data: Path) -> Names:
    """Sites and grades are kept without their nouns."""
    names: Names = defaultdict(list)
    for path in sorted(data.glob("names/*.tsv.gz")):
        with gzip.open(path, "rt", encoding="utf8") as file:
            for name, kind, *_ in (line.split("\t") for line in file):
                name = re.sub(r" \(.*?\)", "", name.title() if name.isupper() and len(name) > 4 else name)
                words = re.findall(r"[^\s–-]+|[–-]", name)
                if kind != "ORG":
                    words = [word for word in words if not SITE_NOUN.fullmatch(word)]
                if 0 < len(words) < 7 and re.fullmatch(r"[A-Z][^\d(),/]+", name) and words[-1][0].isalpha():
                    names[kind].append(words)
    names["REF"] += names["TERM"]
    return names


def name_hints(names: Names) -> dict[str, int]:
    """For each lower-cased word of a listed name, the lists that it is in."""
    hints: dict[str, int] = defaultdict(int)
    for bit, (kind, is_whole) in enumerate(HINTS):
        for words in names[kind]:
            if (len(words) == 1) == is_whole:
                for word in words:
                    if 2 < len(word) < 20 and word.isalpha():
                        hints[word.lower()] |= 1 << bit
    return dict(sorted(hints.items()))
