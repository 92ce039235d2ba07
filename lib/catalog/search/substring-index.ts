// MiniSearch finds words and their starts. German compounds, Japanese and parts of a SKU need
// what lies inside a word, and whole descriptions would take it several times the memory.

const ROWS = 4096;
const LONGEST_RUN = 3;

/**
 * Finds the items whose text contains a string, without reading the others. Each run of up to three
 * characters is hashed to a row, which has a bit for each item. Only the items that have their bit
 * in every row of the string are read.
 */
export class SubstringIndex<Item extends { text: string }> {
  private items: (Item | undefined)[] = [];
  private vacant: number[] = [];
  /** In columns, each of 32 items. */
  private width = 1;
  private bits = new Int32Array(ROWS);

  /** Gives its slot, by which it is removed. */
  add(item: Item): number {
    const slot = this.vacant.pop() ?? this.items.length;
    if (slot === this.width * 32) this.widen();
    this.items[slot] = item;
    this.mark(slot, item.text, true);
    return slot;
  }

  remove(slot: number): void {
    this.mark(slot, this.items[slot]?.text ?? '', false);
    this.items[slot] = undefined;
    this.vacant.push(slot);
  }

  /** The items that contain at least one string of every group. */
  find(groups: string[][], limit = Infinity): Item[] {
    const rows = groups.map((group) => group.map(rowsOf));
    const found: Item[] = [];
    for (let column = 0; column < this.width && found.length < limit; column++) {
      let candidates = this.candidatesIn(column, rows);
      while (candidates !== 0) {
        const bit = 31 - Math.clz32(candidates);
        candidates ^= 1 << bit;
        const item = this.items[column * 32 + bit];
        if (item && groups.every((group) => group.some((part) => item.text.includes(part)))) {
          found.push(item);
        }
      }
    }
    return found;
  }

  private candidatesIn(column: number, groups: number[][][]): number {
    let inAll = ~0;
    for (const group of groups) {
      let inAny = 0;
      for (const rows of group) {
        let left = inAll;
        for (const row of rows) {
          left &= this.bits[row * this.width + column] ?? 0;
          if (left === 0) break;
        }
        inAny |= left;
      }
      inAll = inAny;
    }
    return inAll;
  }

  private mark(slot: number, text: string, isSet: boolean): void {
    const bit = 1 << (slot % 32);
    for (const row of rowsOf(text)) {
      const at = row * this.width + (slot >> 5);
      const others = (this.bits[at] ?? 0) & ~bit;
      this.bits[at] = isSet ? others | bit : others;
    }
  }

  private widen(): void {
    const { bits, width } = this;
    this.width = Math.ceil(width * 1.25);
    this.bits = new Int32Array(ROWS * this.width);
    for (let row = 0; row < ROWS; row++) {
      this.bits.set(bits.subarray(row * width, (row + 1) * width), row * this.width);
    }
  }
}

function rowsOf(text: string): number[] {
  const rows = [];
  for (let start = 0; start < text.length; start++) {
    let hash = 0;
    for (let at = start; at < start + LONGEST_RUN && at < text.length; at++) {
      hash = Math.imul(hash + text.charCodeAt(at), 0x9e3779b1);
      rows.push((hash >>> 16) % ROWS);
    }
  }
  return rows;
}
