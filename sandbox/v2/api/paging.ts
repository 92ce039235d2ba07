import { z } from 'zod';
import { ApiError } from '../errors';

export const pageSize = z.coerce.number().int().min(1).max(100).default(10);

interface Asked {
  query: Record<string, string>;
  /** The id of the last item on the page before. */
  after?: string;
}

/** A `nextToken` holds the first request's query, and how far its list has been read. */
export function readQuery({ searchParams }: URL): Asked {
  const token = searchParams.get('nextToken');
  if (token === null) return { query: Object.fromEntries(searchParams) };
  const held = new URLSearchParams(Buffer.from(token, 'base64').toString());
  const { after, ...query } = Object.fromEntries(held);
  if (!after) throw new ApiError('InvalidParameterValue', 'nextToken is not one that was given.');
  return { query, after };
}

export function pageOf<Item extends { id: string }>(all: Item[], asked: Asked, size: number) {
  const start = all.findIndex(({ id }) => id === asked.after) + 1;
  // Only the oldest items leave a list, so none is left after one that has gone.
  const rest = asked.after && start === 0 ? [] : all.slice(start);
  const after = rest.length > size && rest[size - 1]?.id;
  const nextToken = after ? btoa(String(new URLSearchParams({ ...asked.query, after }))) : null;
  return { items: rest.slice(0, size), nextToken };
}
