import { editCatalog, saveProducts } from '@/db/catalog-edits';
import { findCopies, findRemotePictures, saveCopy } from '@/db/picture-copies';
import { findDraftsBySlug } from '@/db/product-drafts';
import type { ProductImage } from '@/db/schema/catalog';
import { inParallel } from '@/lib/jobs/background';
import { uploadImage } from '../editing/uploads';
import { download, internet, type Network } from './download';
import { uploadPath } from './sizes';

const BATCH = 12;
const AT_ONCE = 6;

export interface Copying {
  copied: number;
  /** These products keep the address, so the next run tries it again. */
  failures: { url: string; handles: string[]; message: string }[];
  /** How many are still to be tried. */
  left: number;
  /** Where to go on, if any are. */
  next?: string;
}

/** Copies every picture that is on another host. What it has done stays done if it is stopped. */
export async function copyAllPictures(onProgress?: (soFar: Copying) => void, network = internet) {
  let soFar: Copying = { copied: 0, failures: [], left: 0 };
  do {
    const batch = await copyPictures(soFar.next, network);
    const failures = [...soFar.failures, ...batch.failures];
    soFar = { ...batch, copied: soFar.copied + batch.copied, failures };
    onProgress?.(soFar);
  } while (soFar.next);
  return soFar;
}

/** Copies the next few, in the order of their addresses. */
export async function copyPictures(after = '', network = internet): Promise<Copying> {
  const remote = await findRemotePictures();
  const due = [...remote.keys()].filter((url) => url > after).sort();
  const urls = due.slice(0, BATCH);

  const known = await findCopies(urls);
  const failed = new Map<string, string>();
  await inParallel(urls, AT_ONCE, async (url) => {
    const message = known.has(url) ? undefined : await copy(url, network);
    if (message) failed.set(url, message);
  });
  const copied = urls.filter((url) => !failed.has(url));
  await switchToCopies([...new Set(copied.flatMap((url) => remote.get(url) ?? []))]);

  const left = due.length - urls.length;
  const failures = urls.flatMap((url) => {
    const message = failed.get(url);
    return message ? { url, handles: remote.get(url) ?? [], message } : [];
  });
  return { copied: copied.length, failures, left, next: left > 0 ? urls.at(-1) : undefined };
}

/** Gives the reason if it fails. */
async function copy(url: string, network: Network): Promise<string | undefined> {
  const fetched = await download(url, network);
  const upload = fetched.ok ? await uploadImage(fetched.bytes) : fetched;
  if (!upload.ok) return upload.message;
  await saveCopy(url, upload.id);
  return undefined;
}

/** Reads the products anew, since they may have been edited during the downloads. */
async function switchToCopies(slugs: string[]): Promise<void> {
  if (slugs.length === 0) return;
  await editCatalog(async () => {
    const drafts = await findDraftsBySlug(slugs);
    const copies = await findCopies(drafts.flatMap(({ images }) => images.map(({ src }) => src)));
    await saveProducts(
      drafts.map((draft) => ({ ...draft, images: withCopies(draft.images, copies) })),
    );
  });
}

/** The gallery with the shop's copies in place of the addresses. Two addresses can be one picture. */
function withCopies(images: ProductImage[], copies: Map<string, string>): ProductImage[] {
  return images
    .map((image) => {
      const id = copies.get(image.src);
      return id ? { ...image, src: uploadPath(id) } : image;
    })
    .filter(({ src }, place, all) => all.findIndex((other) => other.src === src) === place);
}
