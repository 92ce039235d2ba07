import { STATUS_CODES } from 'node:http';
import { isoTime } from '../clock';
import { notificationXml } from '../mws/notifications';
import { XML_DECLARATION, xmlDocument, xmlElements } from '../mws/xml';
import type { Sandbox } from '../sandbox';
import type { Feed } from './feeds';
import { PROBLEMS, type Problem } from './read-feed';

/** One request's part of the report. The response's text is escaped, so it cannot end the CDATA. */
export function reportEntry(sellerRequestId: string, status: number, response: string): string {
  const outcome = xmlElements({
    SellerRequestId: sellerRequestId,
    Result: status === 200 ? 'Success' : 'Failure',
    ResponseCode: status,
    ResponseStatus: STATUS_CODES[status],
  });
  return `<Request>${outcome}<ResponseData><![CDATA[${response}]]></ResponseData></Request>`;
}

/** What each request was answered, in the order in which they ran. */
export function batchReport({ store }: Sandbox, feed: Feed): string {
  const entries = store
    .sql<string>(
      'SELECT report FROM feed_requests WHERE feedId = ? AND report NOTNULL ORDER BY turn',
    )
    .pluck()
    .all(feed.id);
  const reference = xmlElements({ BatchReferenceId: feed.id });
  return `${XML_DECLARATION}<Batch>${reference}<Requests>${entries.join('\n')}</Requests></Batch>`;
}

/** Which requests failed validation, and so are in no report. */
export function processingReport({ store, merchant }: Sandbox, feed: Feed): string {
  const requests = store
    .sql<{ sellerRequestId: string; problem: Problem | null }>(
      'SELECT sellerRequestId, problem FROM feed_requests WHERE feedId = ? ORDER BY rowid',
    )
    .all(feed.id);
  const errors = requests.flatMap(({ sellerRequestId, problem }) => {
    if (!problem) return [];
    return {
      MessageID: sellerRequestId,
      ResultCode: 'Error',
      ResultMessageCode: problem,
      ResultDescription: PROBLEMS[problem],
    };
  });
  const envelope = xmlDocument('AmazonEnvelope', {
    Header: { DocumentVersion: '1.02', MerchantIdentifier: merchant.sellerId },
    MessageType: 'ProcessingReport',
    Message: {
      MessageID: 1,
      ProcessingReport: {
        DocumentTransactionID: feed.id,
        StatusCode: 'Complete',
        ProcessingSummary: {
          MessagesProcessed: requests.length,
          MessagesSuccessful: requests.length - errors.length,
          MessagesWithError: errors.length,
          MessagesWithWarning: 0,
        },
        Result: errors,
      },
    },
  });
  return XML_DECLARATION + envelope;
}

export function batchNotification({ merchant, clock }: Sandbox, feed: Feed): string {
  return notificationXml('BatchNotification', {
    Header: { MerchantIdentifier: merchant.sellerId },
    BatchSummary: {
      BatchReferenceId: feed.id,
      ReportId: feed.reportId,
      CreationTimestamp: isoTime(clock.now()),
      BatchStatus: 'Complete',
      ProcessingSummary: {
        RequestsProcessed: feed.successful + feed.failed,
        RequestsSuccessful: feed.successful,
        RequestsFailed: feed.failed,
      },
    },
  });
}
