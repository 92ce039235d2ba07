import type { Heading } from '@/lib/wire-log/diagram';
import type { CallStep, Step } from '@/lib/wire-log/steps';
import { excerptsOfCall } from './excerpts';
import { Arrow } from './lanes';
import { SourceListings, WireListing } from './listings';
import { Changes, Row } from './rows';
import { readableBody, readableRequest } from './wire-text';
import type { Words } from './words';

interface Props {
  t: Words;
  call: CallStep;
  previous?: Step;
  heading: Heading;
  way: string;
  /** The secret of the order's link, which a return address can hold. */
  accessKey: string;
  money: (amount: number) => string;
}

/** A call to Amazon with its reply, or with the lack of one. */
export function Call({ t, call, previous, heading, way, accessKey, money }: Props) {
  const { action, request, response, status, error, durationMs, attempt, referenceId } = call;
  const hidden = (text: string) => text.replaceAll(accessKey, '[redacted]');
  const isLost = response === null;
  const why = whyOf(t, call, heading, previous);
  const purpose = t.about('purposes', action);
  // Not every call takes one: some are harmless to repeat as they are.
  const isInDoubt = attempt > 1 || call.isUnknown;
  const shownId = isInDoubt && referenceId && request.includes(referenceId) && referenceId;

  const aside = (
    <>
      <span className="block">
        {why ?? purpose ?? t('call')}
        {call.isUnknown && <span className="text-ink"> {t(isLost ? 'lost' : 'unknown')}</span>}
      </span>
      {shownId && (
        <span className="mt-1 block text-xs wrap-anywhere">
          {t(attempt > 1 ? 'sameReferenceId' : 'referenceId')}{' '}
          <code className="text-ink">{shownId}</code>
        </span>
      )}
      <Changes t={t} changes={call.changes} />
    </>
  );
  const inside = (
    <>
      {why && purpose && (
        <p className="basis-full text-sm">
          <code className="wrap-anywhere">{action}</code>: {purpose}
        </p>
      )}
      <WireListing title={t('request')} text={readableRequest(hidden(request))} />
      {response && <WireListing title={t('response')} text={readableBody(hidden(response))} />}
      <SourceListings t={t} excerpts={excerptsOfCall(action, way, call.why)} />
    </>
  );

  return (
    <Row aside={aside} inside={inside}>
      <Arrow t={t} from="shop" to="amazon" isHeavy={Boolean(referenceId)}>
        <span className="font-semibold">{action}</span>
        {call.amount !== undefined && ` ${money(call.amount)}`}
        {attempt > 1 && (
          <>
            {' '}
            <span className="rounded-full bg-warn-soft px-1.5 font-sans font-semibold whitespace-nowrap text-warn">
              {t('retry', { count: attempt - 1 })}
            </span>
          </>
        )}
      </Arrow>
      <Arrow
        t={t}
        from="amazon"
        to="shop"
        isReply
        isLost={isLost}
        tone={error ? 'text-bad' : 'text-muted'}
      >
        {[isLost ? t('noReply') : status, error, `${durationMs} ms`].filter(Boolean).join(' · ')}
      </Arrow>
    </Row>
  );
}

/** Of several calls for one reason the first gives it, and the others say what they add. */
function whyOf(t: Words, { why, attempt }: CallStep, heading: Heading, previous?: Step) {
  if (attempt > 1) return t('retried');
  if (!why || (previous?.kind === 'call' && previous.why === why)) return undefined;
  return (['read', 'choices'].includes(why) && t.about('reads', heading)) || t(`why.${why}`);
}
