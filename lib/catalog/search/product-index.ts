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
  private titles = new MiniSearch<Entry>({ fields: ['title'], tokenize: unpad });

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
    this.titles.add(entry);
  }

  remove(id: string): void {
    const known = this.entries.get(id);
    if (!known) return;
    this.entries.delete(id);
    this.texts.remove(known.slot);
    this.dictionary.count(unpad(known.entry.text), -1);
    this.titles.remove(known.entry);
  }

  /** The ids of the products that have every word, the best first. */
  search(query: string): string[] {
    const { language, dictionary, texts } = this;
    const find = (terms: Term[]) => texts.find(terms.map(({ patterns }) => patterns));
    const typed = readTerms(query, language);
    if (typed.length === 0) return [];
    const hits = find(typed);
    // A slip can lie in a description by chance, as "earing" does in "wearing".
    const isNamed = ({ patterns }: Term) =>
      hits.some(({ title, labels }) => countIn(title + labels, [patterns]) > 0);

    const occurs = ({ patterns }: Term) => texts.find([patterns], 1).length > 0;
    const meant = typed.flatMap((term) =>
      isNamed(term) ? term : reconsider(term, { language, dictionary, occurs }),
    );
    const isAsTyped = meant.every((term) => typed.includes(term));
    const found = isAsTyped ? hits : find(meant);
    return [
      ...new Set([...this.rank(found, meant, query), ...this.despiteTypo(found, meant, query)]),
    ];
  }

  /** One product that is tagged "blak" must not hide all that have "black" in their title. */
  private despiteTypo(found: Entry[], terms: Term[], query: string): string[] {
    if (found.length > 1) return [];
    for (const term of terms) {
      const spellings = term.spellings.flatMap((word) => this.dictionary.commonerThan(word));
      if (spellings.length === 0 || countIn(found[0]?.title ?? '', [term.patterns]) > 0) continue;
      const patterns = spellings.map((word) => pad([word]));
      const meant = terms.map((each) =>
        each === term ? { spellings, inflections: [], patterns } : each,
      );
      const hits = this.texts.find(meant.map((each) => each.patterns));
      return this.rank(
        hits.filter(({ title }) => countIn(title, [patterns]) > 0),
        meant,
        query,
      );
    }
    return [];
  }

  private rank(hits: Entry[], terms: Term[], query: string): string[] {
    const scores = this.score(hits, terms);
    const [code, title] = [pad([toCode(query)]), toText([query])];
    // A SKU such as "MUG" is also a word, and then the title comes first.
    const isCode = terms.length > 1 || /\d/.test(code);
    const anywhere = terms.map(({ patterns }) => patterns);
    const whole = anywhere.map((patterns) => patterns.map((each) => ` ${each.trim()} `));
    // In English, a "ring" inside "spring" is chance. In German and Japanese it is the rule.
    const isChance = (pattern: string) => this.language === 'en' && /^\w{1,4}$/.test(pattern);
    const telling = anywhere.map((patterns) =>
      patterns.map((each) => (isChance(each) ? ` ${each}` : each)),
    );

    const ranked = hits.map((hit) => ({
      id: hit.id,
      merits: [
        Number(hit.title === title),
        Number(isCode && hit.skus.includes(code)),
        countIn(hit.title, telling),
        countIn(hit.title, whole),
        countIn(hit.labels, telling),
        scores.get(hit.id) ?? 0,
        countIn(hit.title, anywhere) / hit.title.length,
        countIn(hit.skus, anywhere),
        countIn(hit.text, whole),
        -hit.rank,
      ],
    }));
    ranked.sort((a, b) => compare(b.merits, a.merits) || (a.id < b.id ? -1 : 1));
    return ranked.map(({ id }) => id);
  }

  /** BM25 of the titles: rare words, short titles and whole words count for more. */
  private score(hits: Entry[], terms: Term[]): Map<string, number> {
    if (hits.length < 2) return new Map();
    const ids = new Set(hits.map(({ id }) => id));
    const queries = terms.flatMap(({ spellings, inflections }) => [
      { queries: spellings, prefix: (word: string) => word.length > 2 },
      { queries: inflections, boostTerm: () => 0.8 },
    ]);
    const results = this.titles.search(
      { queries },
      { boostDocument: (id: string) => Number(ids.has(id)) },
    );
    // Rounded, so that the order in which products were indexed breaks no tie.
    return new Map(results.map(({ id, score }) => [String(id), Math.round(score * 1e6)]));
  }
}

function toText(texts: string[]): string {
  const text = [...new Set(texts)].join(' ');
  // "T-Shirt" is also typed as "tshirt".
  const joined = text
    .split(/\s/)
    .filter((word) => /^\p{L}+[-'’]\p{L}+$/u.test(word))
    .map(toCode);
  return pad([...spellingsOf(text).flat(), ...joined]);
}

/** A SKU, however it is punctuated. */
function toCode(sku: string): string {
  return wordsOf(sku).join('');
}

function pad(words: string[]): string {
  // One curly quote in the source would leave the string at two bytes a letter. A fresh copy is at one.
  return Buffer.from(['', ...new Set(words), ''].join(' ')).toString();
}

function unpad(text: string): string[] {
  return text.split(' ').filter(Boolean);
}

/** How many of the words the text has, each by any of its patterns. */
function countIn(text: string, words: string[][]): number {
  return words.filter((patterns) => patterns.some((pattern) => text.includes(pattern))).length;
}

function compare(a: number[], b: number[]): number {
  const at = a.findIndex((merit, place) => merit !== b[place]);
  return (a[at] ?? 0) - (b[at] ?? 0);
}
