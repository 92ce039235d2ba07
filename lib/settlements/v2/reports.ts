import { findByAmazonId, listReportIds, updateSettlement } from '@/db/settlements/periods';
import { reportsApi } from '@/lib/amazon/v2/clients';
import { AmazonPayError } from '@/lib/amazon-pay/error';
import {
  SANDBOX_SETTLEMENT_REPORT,
  SETTLEMENT_REPORT,
  type ReportsClient,
} from '@/lib/amazon-pay/v2/reports/client';
import { addDays, startOfDay } from '@/lib/calendar';
import { DAY, fromNow } from '@/lib/clock';
import { log } from '@/lib/log';
import { readDecimal } from '@/lib/money';
import { pace } from '@/lib/payments/quotas';
import { currencies } from '@/lib/regions';
import { settings } from '@/lib/settings';
import type { Fetched, Reports } from '../fetch';
import { limits } from '../limits';
import { saveFile } from '../save';

export const reports: Reports = { fetchAll, requestDayBefore };

async function fetchAll(fetched: Fetched): Promise<void> {
  const api = reportsApi({ beforeCall: (action) => pace(action, 'background') });
  await noting(fetched, async () => {
    await fetchReports(api, fetched);
    // Amazon's sandbox pays nothing out.
    if (settings().environment !== 'sandbox') await fetchDisbursements(api);
  });
}

async function requestDayBefore(day: string): Promise<void> {
  const period = { startTime: startOfDay(addDays(day, -1)), endTime: startOfDay(day) };
  await reportsApi().createReport(
    { reportType: SANDBOX_SETTLEMENT_REPORT, ...period },
    `settlement-${day}`,
  );
}

async function fetchReports(api: ReportsClient, fetched: Fetched): Promise<void> {
  const { environment } = settings();
  const known = new Set(await listReportIds(environment));
  const reports = await api.getReports({
    reportTypes: [environment === 'sandbox' ? SANDBOX_SETTLEMENT_REPORT : SETTLEMENT_REPORT],
    processingStatuses: ['COMPLETED'],
    pageSize: 100,
  });
  for (const { reportId, reportDocumentId } of reports) {
    if (known.has(reportId) || !reportDocumentId) continue;
    await noting(fetched, async () => {
      const result = await saveFile(
        await api.downloadReport(reportDocumentId, limits.bytes),
        reportId,
      );
      if (result.ok) fetched.added += result.saved.filter(({ isNew }) => isNew).length;
      else fetched.problems.push(`Report ${reportId}: ${result.message}`);
    });
  }
}

/** As far back as reports go, in spans so short that none needs a second page. */
async function fetchDisbursements(api: ReportsClient): Promise<void> {
  const { environment } = settings();
  for (const daysAgo of [90, 60, 30]) {
    const span = { startTime: fromNow(-daysAgo * DAY), endTime: fromNow((30 - daysAgo) * DAY) };
    for (const paid of await api.getDisbursements({ ...span, pageSize: 100 })) {
      const currency = currencies.find((code) => code === paid.currencyCode);
      const settlement =
        currency && (await findByAmazonId({ environment, currency }, paid.settlementId ?? ''));
      if (!settlement) continue;
      await updateSettlement(settlement.id, {
        disbursed: readDecimal(paid.amount.replace('-', ''), currency),
        bankReference: paid.amazonDisbursementReferenceId,
      });
    }
  }
}

/** One report that fails must not keep the others from the shop. */
async function noting({ problems }: Fetched, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (err) {
    if (!(err instanceof AmazonPayError)) throw err;
    log.warn({ err }, 'Could not fetch settlements');
    problems.push(err.message);
  }
}
