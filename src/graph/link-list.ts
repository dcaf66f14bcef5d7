import { STATUSES, type Status } from "../records.js";
import type { Link } from "../sink/store.js";

const [FAR, PRODUCT, FLAGS, DAY, TIME_OF_DAY, ID] = [0, 1, 2, 3, 4, 5];
const WIDTH = 8;
const DAY_MS = 86_400_000;
const [STATUS_BITS, FAR_IS_VIA, NEAR_IS_VIA, RESUMES] = [7, 8, 16, 32];
const [YEARS_SHIFT, YEARS_BITS, CONFIDENCE_SHIFT] = [6, 7, 9];
const CONFIDENCE_SCALE = 1e6;

/** A fact's id as three 32-bit numbers. */
export type PackedId = readonly [number, number, number];

/** One node's links in one direction, at 32 bytes each, so that a hub's can be scanned in well under a millisecond. */
export class LinkList {
  length = 0;
  /** The cache's count of changes when replaced facts were last removed from here. */
  sweptAt = 0;
  private cells: Int32Array;

  constructor(capacity: number) {
    this.cells = new Int32Array(capacity * WIDTH);
  }

  add(link: Link, far: number, isOutward: boolean, product: number, id: PackedId): void {
    const at = this.length++ * WIDTH;
    if (at === this.cells.length) {
      const larger = new Int32Array((this.length + (this.length >> 2)) * WIDTH);
      larger.set(this.cells);
      this.cells = larger;
    }
    const { cells } = this;
    const day = Math.floor(link.time / DAY_MS);
    cells[at + FAR] = far;
    cells[at + PRODUCT] = product;
    cells[at + FLAGS] =
      STATUSES.indexOf(link.status) |
      (link.toRole === "via" ? (isOutward ? FAR_IS_VIA : NEAR_IS_VIA) : 0) |
      (link.fromRole === "via" ? (isOutward ? NEAR_IS_VIA : FAR_IS_VIA) : 0) |
      (link.yearsBack << YEARS_SHIFT) |
      (link.resumes ? RESUMES : 0) |
      (Math.round(link.confidence * CONFIDENCE_SCALE) << CONFIDENCE_SHIFT);
    cells[at + DAY] = day;
    cells[at + TIME_OF_DAY] = link.time - day * DAY_MS;
    for (let part = 0; part < 3; part++) cells[at + ID + part] = id[part]!;
  }

  /** Counts the rows that go. With a sieve, only those that it marks by the low bits of their id are asked about. */
  remove(goes: (row: number) => boolean, sieve?: Uint8Array): number {
    const { cells, length } = this;
    for (let row = length - 1; row >= 0; row--) {
      if ((sieve && !this.isIn(sieve, row)) || !goes(row)) continue;
      cells.copyWithin(row * WIDTH, --this.length * WIDTH, (this.length + 1) * WIDTH);
    }
    return length - this.length;
  }

  /** Whether a sieve marks the low bits of the row's id. */
  isIn(sieve: Uint8Array, row: number): boolean {
    return sieve[this.cells[row * WIDTH + ID]! & (sieve.length - 1)] !== 0;
  }

  far(row: number): number {
    return this.cells[row * WIDTH + FAR]!;
  }

  farIsVia(row: number): boolean {
    return (this.cells[row * WIDTH + FLAGS]! & FAR_IS_VIA) !== 0;
  }

  /** Whether either end is only passed through, so that the link is one leg of its relation's route. */
  isLeg(row: number): boolean {
    return (this.cells[row * WIDTH + FLAGS]! & (FAR_IS_VIA | NEAR_IS_VIA)) !== 0;
  }

  nearIsVia(row: number): boolean {
    return (this.cells[row * WIDTH + FLAGS]! & NEAR_IS_VIA) !== 0;
  }

  product(row: number): number {
    return this.cells[row * WIDTH + PRODUCT]!;
  }

  /** An index into STATUSES. */
  statusNumber(row: number): number {
    return this.cells[row * WIDTH + FLAGS]! & STATUS_BITS;
  }

  status(row: number): Status {
    return STATUSES[this.statusNumber(row)]!;
  }

  resumes(row: number): boolean {
    return (this.cells[row * WIDTH + FLAGS]! & RESUMES) !== 0;
  }

  yearsBack(row: number): number {
    return (this.cells[row * WIDTH + FLAGS]! >> YEARS_SHIFT) & YEARS_BITS;
  }

  confidence(row: number): number {
    return (this.cells[row * WIDTH + FLAGS]! >> CONFIDENCE_SHIFT) / CONFIDENCE_SCALE;
  }

  time(row: number): number {
    return this.cells[row * WIDTH + DAY]! * DAY_MS + this.cells[row * WIDTH + TIME_OF_DAY]!;
  }

  id(row: number): PackedId {
    const at = row * WIDTH + ID;
    return [this.cells[at]!, this.cells[at + 1]!, this.cells[at + 2]!];
  }
}
