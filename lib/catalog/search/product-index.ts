import MiniSearch from 'minisearch';
import type { SearchDocument } from '@/db/search/documents';
import type { Language } from '@/lib/regions';
import { Dictionary } from './dictionary';
import { readTerms, reconsider, type Term } from './query';
import { SubstringIndex } from './substring-index';
import { spellingsOf, wordsOf } from './words';

/** A product's texts, each as its distinct words with a space on either side of every one. */
interface Entry {
  id: string;
  rank: number;
  title: string;
  labels: string;
  skus: string;
  /** All of them, and the description. */
  text: string;
}

/** The products for sale, searchable in memory. So every database gives the same results. */
export class ProductIndex {
  private entries = new Map<string, { entry: Entry; slot: number }>();
  private texts = new SubstringIndex<Entry>();
  private dictionary = new Dictionary();
  private names = new MiniSearch<Entry>({ fields: ['title', 'labels'], tokenize: unpad });

  constructor(private language: Language) {}

  add({ id, rank, title, labels, skus, description }: SearchDocument): void {
    this.remove(id);
    const codes = skus.map(toCode);
    const entry = {
      id,
      rank,
      title: toText([title]),
      labels: toText(labels),
      skus: pad(codes),
      text: toText([title, ...labels, description, ...skus, ...codes]),
    };
    this.entries.set(id, { entry, slot: this.texts.add(entry) });
    this.dictionary.count(unpad(entry.text), 1);
    this.names.add(entry);
  }

  remove(id: string): void {
    const known = this.entries.get(id);
    if (!known) return;
    this.entries.delete(id);
    this.texts.remove(known.slot);
    this.dictionary.count(unpad(known.entry.text), -1);
    this.names.remove(known.entry);
  }

  /** The ids of the products that have every word, the best first. */
  search(query: string): string[] {
    const { language, dictionary, texts } = this;
    const find = (terms: Term[]) => texts.find(terms.map(({ patterns }) => patterns));
    const typed = readTerms(query, language);
    if (typed.length === 0) return [];
    const hits = find(typed);
    if (hits.length > 0) return this.rank(hits, typed, query);

    const occurs = ({ patterns }: Term) => texts.find([patterns], 1).length > 0;
    const meant = typed.flatMap((term) => reconsider(term, { language, dictionary, occurs }));
    return this.rank(find(meant), meant, query);
  }

  private rank(hits: Entry[], terms: Term[], query: string): string[] {
    const scores = this.score(hits, terms);
    const [code, title] = [pad([toCode(query)]), toText([query])];
    // In English, a "ring" inside "spring" is chance. In German and Japanese it is the rule.
    const isStrong = (text: string, pattern: string) =>
      text.includes(this.language === 'en' && /^\w{1,4}$/.test(pattern) ? ` ${pattern}` : pattern);

    const ranked = hits.map((hit) => {
      const count = (has: (pattern: string) => boolean) =>
        terms.filter(({ patterns }) => patterns.some(has)).length;
      const merits = [
        Number(hit.title === title),
        // A SKU such as "MUG" is also a word, and then the title comes first.
        Number(hit.skus.includes(code) && (terms.length > 1 || /\d/.test(code))),
        count((pattern) => isStrong(hit.title, pattern)),
        scores.get(hit.id) ?? 0,
        count((pattern) => hit.title.includes(pattern)) / hit.title.length,
        count((pattern) => hit.labels.includes(pattern) || hit.skus.includes(pattern)),
        count((pattern) => hit.text.includes(` ${pattern.trim()} `)),
        -hit.rank,
      ];
      return { id: hit.id, merits };
    });
    ranked.sort((a, b) => compare(b.merits, a.merits) || (a.id < b.id ? -1 : 1));
    return ranked.map(({ id }) => id);
  }

  /** BM25: rare words, short titles and whole words count for more. */
  private score(hits: Entry[], terms: Term[]): Map<string, number> {
    if (hits.length < 2) return new Map();
    const ids = new Set(hits.map(({ id }) => id));
    const queries = terms.flatMap(({ spellings, inflections }) => [
      { queries: spellings, prefix: (word: string) => word.length > 2 },
      { queries: inflections, boostTerm: () => 0.8 },
    ]);
    const results = this.names.search(
      { queries },
      { boost: { title: 3 }, boostDocument: (id: string) => Number(ids.has(id)) },
    );
    // Rounded, so that the order in which products were indexed breaks no tie.
    return new Map(results.map(({ id, score }) => [String(id), Math.round(score * 1e6)]));
  }
}

function toText(texts: string[]): string {
  return pad(spellingsOf([...new Set(texts)].join(' ')).flat());
}

/** A SKU, however it is punctuated. */
function toCode(sku: string): string {
  return wordsOf(sku).join('');
}

function pad(words: string[]): string {
  return ['', ...new Set(words), ''].join(' ');
}

function unpad(text: string): string[] {
  return text.split(' ').filter(Boolean);
}

function compare(a: number[], b: number[]): number {
  const at = a.findIndex((merit, place) => merit !== b[place]);
  return (a[at] ?? 0) - (b[at] ?? 0);
}
