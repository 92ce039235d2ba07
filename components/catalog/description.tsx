import { blocksOf, type ListItem } from '@/lib/catalog/description';

/** A product's description. It is only ever text, whatever it was imported from. */
export function Description({ text }: { text: string }) {
  return (
    <div className="mt-9 space-y-4 leading-relaxed wrap-anywhere text-muted">
      {blocksOf(text).map((block, index) =>
        block.kind === 'list' ? (
          <List key={index} items={block.items} />
        ) : (
          <p key={index} className="whitespace-pre-line first:text-ink">
            {block.text}
          </p>
        ),
      )}
    </div>
  );
}

function List({ items }: { items: ListItem[] }) {
  const Tag = items[0]?.number === undefined ? 'ul' : 'ol';
  return (
    <Tag className="space-y-1.5 pl-6">
      {items.map(({ text, number, isNested }, index) => {
        const bullet = isNested ? 'ml-5 list-[circle]' : 'list-disc';
        return (
          <li key={index} value={number} className={number === undefined ? bullet : 'list-decimal'}>
            {text}
          </li>
        );
      })}
    </Tag>
  );
}
