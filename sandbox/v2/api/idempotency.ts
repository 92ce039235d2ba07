import type { Sandbox } from '../../sandbox';
import { Table } from '../../table';
import { ApiError } from '../errors';
import { sha256 } from '../signature';
import type { Answer, Call, CallRequest } from './call';

const answers = new Table<Answer & { id: string; fingerprint: string }>('idempotency_keys');

/**
 * Answers a key's first request, and gives that answer to every repeat, for good. A decline is
 * kept too. A refusal is thrown before anything is kept, so its key stays free.
 */
export function answerOnce(sandbox: Sandbox, call: Call, request: CallRequest): Answer {
  const { key } = request;
  if (!/^[\w-]{1,32}$/.test(key)) {
    const message = 'x-amz-pay-idempotency-key takes up to 32 letters, digits, - and _.';
    throw new ApiError('InvalidHeaderValue', message);
  }
  const fingerprint = sha256([call.action, request.id, request.body].join('\n'));
  const first = answers.find(sandbox, key);
  if (!first || sandbox.faults.inForce.forgetReferences) {
    const { status, body } = call.answer(sandbox, request);
    return answers.save(sandbox, { id: key, fingerprint, status, body });
  }
  if (first.fingerprint !== fingerprint) {
    throw new ApiError('DuplicateIdempotencyKey', `The key ${key} was used for another request.`);
  }
  return { status: first.status === 201 ? 200 : first.status, body: first.body };
}
