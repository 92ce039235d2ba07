import { randomHex } from '../merchant';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import { Table } from '../table';
import { readBatchFile, type BatchRecord } from './batch-file';
import { BadParameter } from './codes';
import type { Pairs } from './envelope';
import { Fields } from './fields';
import { perform } from './perform';
import { totalsOf } from './records';

export interface BatchFile {
  name: string;
  content: string;
}

export interface Batch extends BatchFile {
  id: string;
  receivedAt: number;
  /** The P file. Null while the batch is queued. */
  result: BatchFile | null;
}

export const batches = new Table<Batch>('payJetBatches');

/** Records have no ReqID, so a file that is sent twice is carried out twice. */
export function receiveBatch(sandbox: Sandbox, { name, content }: BatchFile): Batch {
  readBatchFile(sandbox.merchant.payJetMerchantId, name, content);
  const receivedAt = sandbox.clock.now();
  const batch = batches.save(sandbox, {
    id: randomHex(16),
    name,
    content,
    receivedAt,
    result: null,
  });
  return sandbox.payJet.batches === 'hold' ? batch : processBatch(sandbox, batch.id);
}

export function requireBatch(sandbox: Sandbox, id: string): Batch {
  const batch = batches.find(sandbox, id);
  if (!batch) throw new Refusal('InvalidFeedSubmissionId', `There is no batch ${id}.`);
  return batch;
}

/** One that has its result stays as it is. */
export function processBatch(sandbox: Sandbox, id: string): Batch {
  const batch = requireBatch(sandbox, id);
  if (batch.result) return batch;
  const { payJetMerchantId } = sandbox.merchant;
  const file = readBatchFile(payJetMerchantId, batch.name, batch.content);
  return sandbox.store.transaction(() => {
    const lines = file.records.map((record) => {
      const values = run(sandbox, record);
      const columns = ['Status', ...(file.extended ? ['Code'] : []), ...record.layout.appended];
      return [record.line, ...columns.map((column) => values[column])].join(',');
    });
    const content = [file.head, ...lines, file.foot, ''].join('\r\n');
    return batches.update(sandbox, id, { result: { name: `P${batch.name.slice(1)}`, content } });
  });
}

function run(sandbox: Sandbox, { layout, entries }: BatchRecord): Pairs {
  try {
    const { payment, xid, outcome, object } = sandbox.store.transaction(() =>
      perform(sandbox, layout.call, new Fields(entries)),
    );
    return {
      ...outcome,
      XID: xid,
      AmazonStatus: object?.state,
      OrderID: payment.orderId,
      AmazonRefId: object?.id,
      ...totalsOf(sandbox, payment),
    };
  } catch (error) {
    if (error instanceof BadParameter) return { ...error.outcome };
    throw error;
  }
}
