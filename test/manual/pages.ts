import { readdirSync, readFileSync } from 'node:fs';

export interface Block {
  page: string;
  language: string;
  lines: string[];
}

const FENCED = /^```(\w*)\n([^]*?)\n```$/gm;

export const read = (path: string) => readFileSync(path, 'utf8');

export function filesIn(folder: string, pattern: RegExp): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`);
}

export const pages = ['README.md', ...filesIn('docs', /\.md$/)];

export function proseOf(page: string): string {
  return read(page).replace(FENCED, '');
}

export function blocksOf(page: string): Block[] {
  return [...read(page).matchAll(FENCED)].map(([, language = '', code = '']) => ({
    page,
    language,
    lines: code.split('\n'),
  }));
}

/** The first group of each match. */
export function found(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map(([, group = '']) => group);
}

/** As GitHub makes them from headings. */
export function anchorsOf(page: string): string[] {
  return found(proseOf(page), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}
