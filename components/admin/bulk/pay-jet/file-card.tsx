import { Badge } from '@/components/ui/badge';
import { buttonClass } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/field';
import { SubmitButton } from '@/components/ui/submit-button';
import { Time } from '@/components/ui/time';
import type { ListedFile } from '@/db/pay-jet/batch-files';
import { LOCALE } from '../../orders/words';
import { counted } from '../words';

const badges = {
  out: <Badge tone="warn">Waiting for its result</Badge>,
  withdrawn: <Badge>Withdrawn</Badge>,
  answered: <Badge tone="good">Result read</Badge>,
};

interface Props {
  file: ListedFile;
  withdraw: (form: FormData) => Promise<void>;
}

export function BatchFileCard({ file: { name, size, state, createdAt }, withdraw }: Props) {
  return (
    <Card title={<span className="wrap-anywhere">{name}</span>} action={badges[state]}>
      <p className="text-sm text-muted">
        {counted(size, 'record')}, written <Time date={createdAt} locale={LOCALE} withTime />.
        {state === 'out' && ' Send it once only: Pay-Jet carries out every copy that it is given.'}
      </p>
      {state === 'out' && (
        <>
          <a
            href={`/api/admin/pay-jet/files/${encodeURIComponent(name)}`}
            download={name}
            className={buttonClass({ size: 'sm', className: 'mt-4' })}
          >
            Download
          </a>
          <form action={withdraw} className="mt-5 flex flex-wrap items-center gap-4 border-t pt-5">
            <Checkbox
              name="neverSent"
              required
              label="I have never sent this file to Pay-Jet"
              hint="Its captures then go singly. You are asked about each credit."
              className="grow"
            />
            <SubmitButton variant="secondary" size="sm">
              Withdraw
            </SubmitButton>
          </form>
        </>
      )}
    </Card>
  );
}
