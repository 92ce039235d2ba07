import { createHash } from 'node:crypto';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import { Table } from '../table';
import type { XmlChildren } from './xml';

interface FirstCall {
  /** The reference id. Authorizations, captures and refunds share one space. */
  id: string;
  fingerprint: string;
  result: XmlChildren;
}

const firstCalls = new Table<FirstCall>('reference_ids');

/**
 * Does the work once for a reference id. The same request again gets the first result, stale or
 * not; a different one is refused. A call that was itself refused does not use up its id.
 */
export function onceFor(
  sandbox: Sandbox,
  referenceId: string,
  request: unknown[],
  work: () => XmlChildren,
): XmlChildren {
  // A feed loses the white space around its values, and must still match the same call made singly.
  const text = JSON.stringify(request, (_, value: unknown) =>
    typeof value === 'string' ? value.trim() : value,
  );
  const fingerprint = createHash('sha256').update(text).digest('base64');
  const first = firstCalls.find(sandbox, referenceId);
  if (!first || sandbox.faults.inForce.forgetReferences) {
    return firstCalls.save(sandbox, { id: referenceId, fingerprint, result: work() }).result;
  }
  if (first.fingerprint === fingerprint) return first.result;
  const message = `The reference id ${referenceId} has been used for a different request.`;
  throw new Refusal('DuplicateReferenceId', message);
}
