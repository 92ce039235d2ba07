import type { ComponentProps } from 'react';
import { scriptEvents } from '@/lib/wire-log/amazon-script';
import type { Step } from '@/lib/wire-log/steps';
import { Call } from './call';
import { excerptsOfEvent } from './excerpts';
import { Arrow } from './lanes';
import { SourceListings, WireListing } from './listings';
import { Changes, Row } from './rows';
import { readableBody } from './wire-text';

type Props = Omit<ComponentProps<typeof Call>, 'call'> & { step: Step };

export function StepRow({ step, ...props }: Props) {
  const { t, previous, money } = props;
  switch (step.kind) {
    case 'call':
      return <Call call={step} {...props} />;
    case 'event': {
      const isToAmazon = scriptEvents.get(step.name)?.from === 'browser';
      const [from, to] = isToAmazon
        ? (['browser', 'amazon'] as const)
        : (['amazon', 'browser'] as const);
      const excerpts = excerptsOfEvent(step.name, props.way);
      return (
        <Row
          aside={t.about('events', step.name)}
          inside={excerpts.length > 0 && <SourceListings t={t} excerpts={excerpts} />}
        >
          <Arrow t={t} from={from} to={to}>
            {step.name}
          </Arrow>
          {step.hasCallback && (
            <Arrow t={t} from={to} to={from} isReply tone="text-muted">
              {t('callback')}
            </Arrow>
          )}
        </Row>
      );
    }
    case 'redirect':
      return (
        <Row aside={t('redirected')}>
          <Arrow t={t} from="browser" to="amazon">
            {t('leaves')}
          </Arrow>
          <Arrow t={t} from="amazon" to="browser" isReply tone="text-muted">
            {t('redirect')}
          </Arrow>
        </Row>
      );
    case 'request':
      return (
        <Row>
          <Arrow t={t} from="browser" to="shop">
            {step.request}
          </Arrow>
        </Row>
      );
    case 'price':
      return (
        <Row aside={t('priced')}>
          <Arrow t={t} from="shop" to="browser" isReply tone="text-muted">
            {money(step.total)}
          </Arrow>
        </Row>
      );
    case 'notification':
      return (
        <Row
          aside={t(previous?.kind === 'notification' ? 'nextNotification' : 'notification')}
          inside={<WireListing title={t('message')} text={readableBody(step.body)} />}
        >
          <Arrow t={t} from="amazon" to="shop">
            IPN <span className="font-semibold">{step.type}</span>
          </Arrow>
        </Row>
      );
    case 'states':
      return (
        <Row>
          <span className="col-start-3 -ml-6 pr-2 *:border *:border-current/30">
            <Changes t={t} changes={step.changes} />
          </span>
        </Row>
      );
  }
}
