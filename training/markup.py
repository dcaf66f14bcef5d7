"""Reads our own passages, written with inline entities and one relation a line.

    [ORG Norda] ships [PROD crude] to [LOC Peru] through the [TERM Vell terminal].
    > Norda | Peru | Vell terminal | crude | actual

A relation is supplier | recipient | via | product | status, with a sixth cell `maybe` where a
reader could take or leave it. Several names in a cell are parted by semicolons.
Run this file on passages to check them.
"""

import re
import sys
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import Any

Passage = dict[str, Any]
STATUSES = ("actual", "planned", "possible", "stopped", "denied")
ENTITY = re.compile(r"\[(PROD|REF|PIPE|TERM|OFI|ORG|LOC|PER) ([^\[\]]+)\]")


def utf16_length(text: str) -> int:
    return len(text.encode("utf-16-le")) // 2


def read_text(line: str) -> Passage:
    text, entities, cursor = "", [], 0
    for match in ENTITY.finditer(line):
        text += line[cursor : match.start()]
        start = utf16_length(text)
        text += match[2]
        entities.append({"type": match[1], "text": match[2], "start": start, "end": utf16_length(text)})
        cursor = match.end()
    text += line[cursor:]
    if "[" in text or "]" in text:
        raise ValueError("a bracket is unclosed, nested or has an unknown type")
    return {"text": text, "entities": entities, "relations": []}


def read_relations(line: str, text: str) -> Iterator[dict[str, Any]]:
    cells = [cell.strip() for cell in line.lstrip("> ").split("|")]
    if len(cells) not in (5, 6) or cells[4] not in STATUSES or cells[5:] not in ([], ["maybe"]):
        raise ValueError("a relation is: supplier | recipient | via | product | status, then perhaps | maybe")
    suppliers, recipients, via, goods = (
        [{"text": name.strip()} for name in cell.split(";") if name.strip() not in ("", "-")] for cell in cells[:4]
    )
    for name in suppliers + recipients + via + goods:
        if name["text"] not in text:
            raise ValueError(f"{name['text']!r} is not in the passage")
    nobody: list[Any] = [None]
    for supplier, recipient, good in product(suppliers or nobody, recipients or nobody, goods or nobody):
        relation = {"supplier": supplier, "recipient": recipient, "via": via, "product": good, "status": cells[4]}
        yield relation | ({"maybe": True} if cells[5:] else {})


def read_passages(path: Path) -> list[Passage]:
    """Raises one error that lists every faulty line."""
    passages: list[Passage] = []
    faults = []
    for number, line in enumerate(path.read_text(encoding="utf8").splitlines(), 1):
        try:
            if line.startswith(">"):
                passages[-1]["relations"] += read_relations(line, passages[-1]["text"])
            elif line.strip():
                passages.append({"id": f"{path.stem}-{number}", **read_text(line.strip())})
        except ValueError as error:
            faults.append(f"{path}:{number}: {error}")
    if faults:
        raise ValueError("\n".join(faults))
    return passages


if __name__ == "__main__":
    try:
        print(sum(len(read_passages(Path(name))) for name in sys.argv[1:]), "passages")
    except ValueError as fault:
        sys.exit(str(fault))
