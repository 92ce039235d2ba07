import type { z } from 'zod';
import { AmazonPayError } from '../../error';
import type { HttpReply } from '../../http';
import { send, type Reading, type SignedRequest } from '../../transport';
import { callApi, type ApiCall, type CheckoutOptions } from '../call';
import type { Query } from '../signature';
import { formatTimestamp } from '../timestamp';
import * as replies from './replies';

/** Amazon makes one at each settlement of a live account. It cannot be requested. */
export const SETTLEMENT_REPORT = '_GET_FLAT_FILE_OFFAMAZONPAYMENTS_SETTLEMENT_DATA_';
/** The only report in Amazon's sandbox, made on request. */
export const SANDBOX_SETTLEMENT_REPORT =
  '_GET_FLAT_FILE_OFFAMAZONPAYMENTS_SANDBOX_SETTLEMENT_DATA_';

const DOWNLOAD = { timeoutMs: 120_000, maxBytes: 100 * 1024 * 1024 };

interface ReportFilter {
  reportTypes?: string[];
  processingStatuses?: string[];
  /** By default 90 days back, which is as long as Amazon keeps a report. */
  createdSince?: Date;
  createdUntil?: Date;
  pageSize?: number;
}

interface Period {
  startTime: Date;
  endTime: Date;
}

/** Checkout v2's reports and disbursements. They cover the account, so v1 payments too. */
export class ReportsClient {
  readonly #options: CheckoutOptions;

  constructor(options: CheckoutOptions) {
    this.#options = options;
  }

  /** Follows every page. */
  async getReports(filter: ReportFilter = {}): Promise<replies.Report[]> {
    const found = [];
    let query: Query | undefined = withTimestamps(filter);
    while (query) {
      const { reports, nextToken }: Page<'reports'> = await this.#call({
        action: 'GetReports',
        method: 'GET',
        path: ['reports'],
        query,
        reply: replies.reports,
      });
      found.push(...reports);
      // Amazon refuses a token that comes with any other parameter.
      query = nextToken && nextToken !== query.nextToken ? { nextToken } : undefined;
    }
    return found;
  }

  getReportById(id: string) {
    return this.#call({
      action: 'GetReportById',
      method: 'GET',
      path: ['reports', id],
      reply: replies.report,
    });
  }

  /** No notification tells that the report is done: ask for it until it is. */
  createReport(request: Period & { reportType: string }, idempotencyKey: string) {
    return this.#call({
      action: 'CreateReport',
      method: 'POST',
      path: ['reports'],
      body: withTimestamps(request),
      idempotencyKey,
      reply: replies.createdReport,
    });
  }

  getReportDocument(reportDocumentId: string) {
    return this.#call({
      action: 'GetReportDocument',
      method: 'GET',
      path: ['report-documents', reportDocumentId],
      reply: replies.reportDocument,
    });
  }

  /** The file itself. Its link is so short-lived that each attempt asks for a new one. */
  downloadReport(reportDocumentId: string, maxReplyBytes = DOWNLOAD.maxBytes): Promise<Buffer> {
    const action = 'DownloadReport';
    const sign = async (): Promise<SignedRequest> => {
      const { href, protocol, origin, search } = new URL(
        (await this.getReportDocument(reportDocumentId)).url,
      );
      if (protocol === 'https:' || origin === new URL(this.#options.endpoints.payApi).origin) {
        return { method: 'GET', url: href, secrets: [search] };
      }
      const message = 'The link to the report is not HTTPS.';
      throw new AmazonPayError(action, { outcome: 'refused', code: 'InsecureLink', message });
    };
    const options = { ...this.#options, timeoutMs: DOWNLOAD.timeoutMs };
    return send({ action, maxReplyBytes, sign, read: readFile }, options);
  }

  /** The transfers to the bank. Follows every page. */
  async getDisbursements(filter: Period & { pageSize?: number }): Promise<replies.Disbursement[]> {
    const found = [];
    let query: Query | undefined = withTimestamps(filter);
    while (query) {
      const { disbursements, nextToken }: Page<'disbursements'> = await this.#call({
        action: 'GetDisbursements',
        method: 'GET',
        path: ['disbursements'],
        query,
        reply: replies.disbursements,
      });
      found.push(...disbursements);
      query = nextToken && nextToken !== query.nextToken ? { ...query, nextToken } : undefined;
    }
    return found;
  }

  async #call<T>(call: ApiCall<T>): Promise<T> {
    return (await callApi(call, this.#options)).object;
  }
}

type Page<List extends 'reports' | 'disbursements'> = z.infer<(typeof replies)[List]>;

function withTimestamps(fields: ReportFilter | Period): Query {
  const entries = Object.entries<Query[string] | Date>({ ...fields });
  return Object.fromEntries(
    entries.map(([name, value]) => [name, value instanceof Date ? formatTimestamp(value) : value]),
  );
}

/** Even a 403 is worth another attempt, since it is what a link that ran out gets. */
function readFile({ status, body }: HttpReply): Reading<Buffer> {
  if (status === 200) return { value: body };
  return { outcome: 'unknown', code: 'DownloadFailed', message: `The link answered ${status}.` };
}
