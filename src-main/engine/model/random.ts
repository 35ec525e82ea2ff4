/** A small seeded generator (xorshift128), so that a search can be repeated. */
export class Random {
  private a: number;
  private b = 0x243f6a88;
  private c = 0x13198a2e;
  private d = 0x03707344;

  constructor(seed: number) {
    this.a = Math.imul(seed + 1, 0x9e3779b1);
    for (let warmUp = 0; warmUp < 16; warmUp++) this.next();
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    const mixed = this.a ^ (this.a << 11);
    this.a = this.b;
    this.b = this.c;
    this.c = this.d;
    this.d = this.d ^ (this.d >>> 19) ^ mixed ^ (mixed >>> 8);
    return (this.d >>> 2) / 2 ** 30;
  }

  below(count: number): number {
    return (this.next() * count) | 0;
  }

  between(low: number, high: number): number {
    return low + this.next() * (high - low);
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<T>(list: readonly T[]): T {
    return list[this.below(list.length)];
  }

  shuffle<T>(list: T[]): T[] {
    for (let index = list.length - 1; index > 0; index--) {
      const other = this.below(index + 1);
      const moved = list[index];
      list[index] = list[other];
      list[other] = moved;
    }
    return list;
  }
}
