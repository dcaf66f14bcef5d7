import type { PackedId } from "./link-list.js";

/** Gives each distinct text a small number. */
export class Numbering {
  readonly texts: string[] = [];
  private readonly numbers = new Map<string, number>();

  of(text: string): number {
    let number = this.numbers.get(text);
    if (number === undefined) {
      number = this.texts.push(text) - 1;
      this.numbers.set(text, number);
    }
    return number;
  }
}

/** Eight lower-case hex digits as a number, or NaN. This runs for every link, and is quicker than `parseInt`. */
function hexAt(text: string, start: number): number {
  let value = 0;
  for (let at = start; at < start + 8; at++) {
    const code = text.charCodeAt(at);
    const isDigit = code >= 48 && code <= 57;
    if (!isDigit && !(code >= 97 && code <= 102)) return Number.NaN;
    value = (value << 4) | (code - (isDigit ? 48 : 87));
  }
  return value;
}

/** Our own ids are 24 hex digits and pack as they are. Any other is kept whole, and packs as its number. */
export class FactIds {
  private readonly others = new Numbering();

  pack(id: string): PackedId {
    const packed = [hexAt(id, 0), hexAt(id, 8), hexAt(id, 16)] as const;
    const isOurs = id.length === 24 && !packed.includes(Number.NaN) && (packed[1] !== 0 || packed[2] !== 0);
    return isOurs ? packed : [this.others.of(id), 0, 0];
  }

  unpack(id: PackedId): string {
    if (id[1] === 0 && id[2] === 0) return this.others.texts[id[0]]!;
    return id.map((part) => (part >>> 0).toString(16).padStart(8, "0")).join("");
  }
}
