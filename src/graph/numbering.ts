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

/** Our own ids are 24 hex digits and pack as they are. Any other is kept whole, and packs as its number. */
export class FactIds {
  private readonly others = new Numbering();

  pack(id: string): PackedId {
    if (!/^(?!.{8}0{16})[\da-f]{24}$/.test(id)) return [this.others.of(id), 0, 0];
    const part = (start: number) => Number.parseInt(id.slice(start, start + 8), 16) | 0;
    return [part(0), part(8), part(16)];
  }

  unpack(id: PackedId): string {
    if (id[1] === 0 && id[2] === 0) return this.others.texts[id[0]]!;
    return id.map((part) => (part >>> 0).toString(16).padStart(8, "0")).join("");
  }
}
