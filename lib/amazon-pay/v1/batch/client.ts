import { createHash } from 'node:crypto';
import { AmazonPayError } from '../../error';
import type { HttpReply } from '../../http';
import { send, type Reading } from '../../transport';
import { parseXml } from '../../xml';
import type { MwsOptions } from '../client';
import { flatten, type ParameterTree } from '../parameters';
import { readError, readResponse } from '../results';
import { signCall } from '../signature';
import { BATCH_ACTIONS, type Feed } from './feed';
import { processingReport, submissionListResult, submissionResult } from './replies';

const FEED_TYPE = '_POST_TRANSACTION_PAYMENTS_BATCH_DATA_';

// A full feed or report runs to tens of megabytes.
const TIMEOUT_MS = 120_000;
const MAX_DOCUMENT_BYTES = 160 * 1024 * 1024;

type SubmissionFilter = {
  FeedSubmissionIdList?: { Id: string[] };
  FeedProcessingStatusList?: { Status: string[] };
  MaxCount?: number;
  SubmittedFromDate?: string;
  SubmittedToDate?: string;
};

/**
 * Batch processing, through the Feeds and Reports sections of MWS. Submit a feed from `buildFeed`,
 * wait for the Batch notification, get the report that it names, and read that with `readReport`.
 */
export class BatchClient {
  readonly #options: MwsOptions;

  constructor(options: MwsOptions) {
    this.#options = { ...options, timeoutMs: options.timeoutMs ?? TIMEOUT_MS };
  }

  /** Never retried, as Amazon would queue the feed twice. */
  async submitFeed(feed: Feed) {
    const action = 'SubmitFeed';
    const { feeds, region, marketplaceId } = this.#options.endpoints;

    // Nothing but the marketplace tells sandbox from live, so a feed never goes without one.
    if (!marketplaceId || !BATCH_ACTIONS[region].includes(feed.action)) {
      const message = `A feed in the region "${region}" cannot hold ${feed.action}.`;
      throw new AmazonPayError(action, { outcome: 'refused', code: 'UnsupportedFeed', message });
    }

    const checksum = md5(feed.content);
    const request = {
      FeedType: FEED_TYPE,
      MarketplaceIdList: { Id: [marketplaceId] },
      ContentMD5Value: checksum,
    };
    return send(
      {
        action,
        repeatable: false,
        sign: () => {
          // The feed takes the body, so the signed parameters move to the query.
          const form = this.#sign(feeds, action, request);
          const headers = { 'content-type': 'text/xml; charset=utf-8', 'content-md5': checksum };
          return { ...form, url: `${feeds}?${form.body}`, headers, body: feed.content };
        },
        read: (reply) => readResponse(action, submissionResult, reply),
      },
      this.#options,
    );
  }

  getFeedSubmissionList(filter: SubmissionFilter = {}) {
    const action = 'GetFeedSubmissionList';
    const request = filter.FeedSubmissionIdList
      ? filter
      : { ...filter, FeedTypeList: { Type: [FEED_TYPE] } };
    return send(
      {
        action,
        sign: () => this.#sign(this.#options.endpoints.feeds, action, request),
        read: (reply) => readResponse(action, submissionListResult, reply),
      },
      this.#options,
    );
  }

  /** The feed's validation errors, in `Result`. */
  getFeedSubmissionResult(request: { FeedSubmissionId: string }) {
    const { feeds } = this.#options.endpoints;
    return this.#download(feeds, 'GetFeedSubmissionResult', request, (document) =>
      processingReport.parse(parseXml(document.toString())),
    );
  }

  /** Takes the notification's `ReportId`, and not the feed's id. */
  getReport(request: { ReportId: string }): Promise<Buffer> {
    const { reports } = this.#options.endpoints;
    return this.#download(reports, 'GetReport', request, (document) => document);
  }

  #download<T>(url: string, action: string, request: ParameterTree, parse: (body: Buffer) => T) {
    function read({ status, headers, body }: HttpReply): Reading<T> {
      if (status !== 200) return readError(status, body);
      if (headers.get('content-md5') !== md5(body)) throw new Error('It does not match its MD5.');
      return { value: parse(body) };
    }
    const sign = () => this.#sign(url, action, request);
    return send({ action, sign, read, maxReplyBytes: MAX_DOCUMENT_BYTES }, this.#options);
  }

  #sign(url: string, action: string, request: ParameterTree) {
    const parameters = { ...flatten(action, request), Action: action, Version: '2009-01-01' };
    return signCall(url, parameters, this.#options);
  }
}

function md5(content: Buffer): string {
  return createHash('md5').update(content).digest('base64');
}
