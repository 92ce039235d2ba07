import { z } from 'zod';
import { Params } from './params';

const SIGNING = new Set(['AWSAccessKeyId', 'MWSAuthToken', 'Signature', 'Timestamp']);
const tokenSchema = z.tuple([z.int().min(0), z.array(z.tuple([z.string(), z.string()]))]);

/** One page of a list. The token for the next holds the query and an offset, so nothing is kept. */
export function pageOf<Item>(items: Item[], query: Params, offset: number, size: number) {
  const end = offset + size;
  const entries = [...query.values].filter(([name]) => !SIGNING.has(name));
  const token = Buffer.from(JSON.stringify([end, entries])).toString('base64');
  return { items: items.slice(offset, end), nextToken: end < items.length ? token : undefined };
}

export function readPageToken(params: Params, name: string) {
  const text = Buffer.from(params.required(name, 65_536), 'base64').toString();
  try {
    const [offset, entries] = tokenSchema.parse(JSON.parse(text));
    return { offset, query: new Params(new Map(entries)) };
  } catch {
    return params.refuse(name, 'is not a token from an earlier page');
  }
}
