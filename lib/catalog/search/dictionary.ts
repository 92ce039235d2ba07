import SearchableMap from 'minisearch/SearchableMap';

/** A slip in a number or a kanji makes another thing of it, so those are never corrected. */
const SPELLABLE = /^[^\d\p{Script=Han}]{3,30}$/u;

/** In products. */
const COMMON = 50;

/** The catalogue's words, for correcting a typing slip. */
export class Dictionary {
  /** In how many products each word is. */
  private counts = new SearchableMap<number>();

  count(words: string[], change: 1 | -1): void {
    for (const word of words) {
      if (!SPELLABLE.test(word)) continue;
      const count = (this.counts.get(word) ?? 0) + change;
      if (count > 0) this.counts.set(word, count);
      else this.counts.delete(word);
    }
  }

  has(word: string): boolean {
    return this.counts.has(word);
  }

  /** For a word of one product alone, the common words of which it may be the merchant's own slip. */
  commonerThan(word: string): string[] {
    if (this.counts.get(word) !== 1) return [];
    return this.near(word).filter((other) => (this.counts.get(other) ?? 0) >= COMMON);
  }

  /** The words that differ by one letter, or by two that have changed places. */
  near(word: string): string[] {
    if (!SPELLABLE.test(word)) return [];
    const swaps = Array.from(
      { length: word.length - 1 },
      (_, at) => word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2),
    );
    // With a letter changed, a word of three is as likely to be any other.
    const edits = [...this.counts.fuzzyGet(word, 1).keys()].filter(
      (other) => Math.max(other.length, word.length) > 3,
    );
    return [...swaps.filter((swap) => this.has(swap)), ...edits];
  }
}
