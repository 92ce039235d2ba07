export interface ListItem {
  text: string;
  /** Its own number, in a numbered list. */
  number?: number;
  isNested: boolean;
}

export type Block = { kind: 'paragraph'; text: string } | { kind: 'list'; items: ListItem[] };

const ITEM = /^\s*(?:([•◦・])\s*|[-*] +|(\d{1,3})[.)] +)(\S.*)$/;

/** A plain description as paragraphs and lists. A line that starts with a bullet or `1.` is an item. */
export function blocksOf(description: string): Block[] {
  return description.split(/\n\s*\n/).flatMap((passage) => {
    const blocks: Block[] = [];
    for (const line of passage.split('\n').filter(Boolean)) {
      const [, bullet, digits, text] = ITEM.exec(line) ?? [];
      const last = blocks.at(-1);
      if (text) {
        const item = {
          text,
          number: digits ? Number(digits) : undefined,
          isNested: bullet === '◦',
        };
        if (last?.kind === 'list') last.items.push(item);
        else blocks.push({ kind: 'list', items: [item] });
      } else if (last?.kind === 'paragraph') last.text += `\n${line}`;
      else blocks.push({ kind: 'paragraph', text: line });
    }
    return blocks;
  });
}
