import { z } from 'zod';
import { isoTime } from '../../clock';
import { formatAmount } from '../../money';
import type { Sandbox } from '../../sandbox';
import {
  findByDocument,
  listReports,
  requestReport,
  SANDBOX_SETTLEMENT,
  statusOf,
  type Report,
} from '../../settlements/reports';
import { documentLink } from '../../settlements/routes';
import { listSettlements } from '../../settlements/settle';
import { ApiError } from '../errors';
import { timestamp } from '../fields';
import { parse, parseJson } from '../parse';
import type { Answer, Call, CallRequest } from './call';
import { pageOf, pageSize, readQuery } from './paging';

export const REPORT_CALLS: Call[] = [
  { action: 'GetReports', method: 'GET', path: '/reports', answer: getReports },
  { action: 'GetReportById', method: 'GET', path: '/reports/:id', answer: getReport },
  { action: 'CreateReport', method: 'POST', path: '/reports', answer: createReport },
  { action: 'GetReportDocument', method: 'GET', path: '/report-documents/:id', answer: getLink },
  { action: 'GetDisbursements', method: 'GET', path: '/disbursements', answer: getDisbursements },
];

const time = z
  .string()
  .transform((text) => text.replace(/^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)/, '$1-$2-$3T$4:$5:'))
  .pipe(z.iso.datetime({ offset: true, error: 'It must look like 20260301T000000Z.' }))
  .transform(Date.parse);
const list = z.string().transform((text) => text.split(','));
const period = z
  .strictObject({ startTime: time, endTime: time })
  .refine(({ startTime, endTime }) => startTime < endTime, {
    path: ['endTime'],
    error: 'It must be after startTime.',
  });

const reportFilter = z.strictObject({
  reportTypes: list.optional(),
  processingStatuses: list
    .pipe(z.array(z.enum(['IN_PROGRESS', 'COMPLETED', 'FAILED', 'CANCELLED'])))
    .optional(),
  createdSince: time.default(0),
  createdUntil: time.default(Infinity),
  pageSize,
});

function getReports(sandbox: Sandbox, { url }: CallRequest): Answer {
  if (url.searchParams.has('nextToken') && url.searchParams.size > 1) {
    throw new ApiError('InvalidParameterCombination', 'nextToken takes no other parameter.');
  }
  const asked = readQuery(url);
  const filter = parse(reportFilter, asked.query);
  const found = listReports(sandbox).filter(
    (report) =>
      (filter.reportTypes?.includes(report.type) ?? true) &&
      (filter.processingStatuses?.includes(statusOf(sandbox, report)) ?? true) &&
      report.createdAt >= filter.createdSince &&
      report.createdAt <= filter.createdUntil,
  );
  const { items, nextToken } = pageOf(found, asked, filter.pageSize);
  const reports = items.map((report) => reportView(sandbox, report));
  return { status: 200, body: { reports, nextToken } };
}

function getReport(sandbox: Sandbox, { id }: CallRequest): Answer {
  const report = listReports(sandbox).find((each) => each.id === id);
  if (!report) throw new ApiError('ResourceNotFound', `There is no report ${id}.`);
  return { status: 200, body: reportView(sandbox, report) };
}

const reportRequest = period.safeExtend({ reportType: z.literal(SANDBOX_SETTLEMENT) });

function createReport(sandbox: Sandbox, { body }: CallRequest): Answer {
  const { startTime, endTime } = parseJson(reportRequest, body);
  return { status: 201, body: { reportId: requestReport(sandbox, startTime, endTime).id } };
}

function getLink(sandbox: Sandbox, { id, url }: CallRequest): Answer {
  if (!findByDocument(sandbox, id)) {
    throw new ApiError('ResourceNotFound', `There is no report document ${id}.`);
  }
  const link = documentLink(sandbox, url.origin, id);
  return { status: 200, body: { reportDocumentId: id, url: link, compressionAlgorithm: 'N/A' } };
}

const disbursementFilter = period.safeExtend({ pageSize });

function getDisbursements(sandbox: Sandbox, { url }: CallRequest): Answer {
  const asked = readQuery(url);
  const { startTime, endTime, pageSize } = parse(disbursementFilter, asked.query);
  const paid = listSettlements(sandbox).filter(
    ({ balance, endsAt }) => balance > 0 && endsAt >= startTime && endsAt <= endTime,
  );
  const { items, nextToken } = pageOf(paid, asked, pageSize);
  const disbursements = items.map(({ id, bankReference, balance, currency, endsAt }) => ({
    sellerId: sandbox.merchant.sellerId,
    settlementId: id,
    amazonDisbursementReferenceId: bankReference,
    amount: formatAmount(balance, currency),
    currencyCode: currency,
    transactionTime: isoTime(endsAt),
  }));
  return { status: 200, body: { disbursements, nextToken } };
}

function reportView(sandbox: Sandbox, report: Report) {
  const processingStatus = statusOf(sandbox, report);
  const isDone = processingStatus !== 'IN_PROGRESS';
  return {
    reportId: report.id,
    reportType: report.type,
    startTime: timestamp(report.startsAt),
    endTime: timestamp(report.endsAt),
    createdTime: timestamp(report.createdAt),
    processingStatus,
    processingStartTime: timestamp(report.createdAt),
    processingEndTime: isDone ? timestamp(report.readyAt) : null,
    reportDocumentId: isDone ? report.documentId : null,
  };
}
