import { z } from 'zod';
import { lenient, optionalText, requiredText } from '../../fields';
import { repeated, xmlBoolean, xmlCount } from '../../xml';

const feedSubmissionInfo = z.object({
  FeedSubmissionId: requiredText,
  FeedType: optionalText,
  /** `_DONE_` means accepted, and not yet carried out. `_CANCELLED_` means rejected. */
  FeedProcessingStatus: requiredText,
  SubmittedDate: optionalText,
  StartedProcessingDate: optionalText,
  CompletedProcessingDate: optionalText,
});

export const submissionResult = z
  .object({ FeedSubmissionInfo: feedSubmissionInfo })
  .transform((result) => result.FeedSubmissionInfo);

export const submissionListResult = z.object({
  FeedSubmissionInfo: repeated(feedSubmissionInfo),
  HasNext: lenient(xmlBoolean),
  NextToken: optionalText,
});

const validationError = z.object({
  MessageID: optionalText,
  /** `Error` or `Warning`. */
  ResultCode: optionalText,
  /** `0001`: malformed. `0002`: no SellerId. `0003`: several. `0004`: not the feed's seller. */
  ResultMessageCode: optionalText,
  ResultDescription: optionalText,
});

const summary = z.object({
  MessagesProcessed: lenient(xmlCount),
  MessagesSuccessful: lenient(xmlCount),
  MessagesWithError: lenient(xmlCount),
  MessagesWithWarning: lenient(xmlCount),
});

const report = z.object({
  StatusCode: optionalText,
  ProcessingSummary: lenient(summary),
  Result: repeated(validationError),
});

/** Says whether a feed was valid. What became of its payments is in the batch report. */
export const processingReport = z
  .object({ AmazonEnvelope: z.object({ Message: z.object({ ProcessingReport: report }) }) })
  .transform(({ AmazonEnvelope }) => AmazonEnvelope.Message.ProcessingReport);
