import { setImmediate } from 'node:timers/promises';
import { readCatalogVersion } from '@/db/catalog';
import { inBatches } from '@/db/rows';
import { findDocuments, findDocumentStamps } from '@/db/search/documents';
import { settings } from '@/lib/settings';
import { singleton } from '@/lib/singleton';
import { ProductIndex } from './product-index';

interface State {
  index: ProductIndex;
  /** Of the catalogue, and of each product, as the index has them. */
  version?: string;
  stamps: Map<string, string>;
  updating?: Promise<void>;
}

/** The ids of the products for sale that match, the best first. */
export async function searchProducts(query: string): Promise<string[]> {
  const state = singleton<State>('search', () => ({
    index: new ProductIndex(settings().language),
    stamps: new Map(),
  }));
  // Asking the database every time is how an edit shows at once in every process.
  if (state.version !== (await readCatalogVersion())) {
    // An update that is under way may have begun before the edit. The next one cannot have.
    await state.updating;
    state.updating ??= update(state).finally(() => (state.updating = undefined));
  }
  await state.updating;
  return state.index.search(query);
}

/** Reads only the products that have changed. */
async function update(state: State): Promise<void> {
  const { region } = settings();
  const version = await readCatalogVersion();
  if (version === state.version) return;

  const stamps = await findDocumentStamps(region);
  for (const [id, stamp] of state.stamps) {
    if (stamps.get(id) === stamp) continue;
    state.index.remove(id);
    state.stamps.delete(id);
  }
  for (const ids of inBatches([...stamps.keys()].filter((id) => !state.stamps.has(id)))) {
    for (const document of await findDocuments(region, ids)) {
      state.index.add(document);
      state.stamps.set(document.id, stamps.get(document.id) ?? '');
    }
    await setImmediate();
  }
  state.version = version;
}
