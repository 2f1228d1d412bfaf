import type { ReactNode } from 'react';
import type { Locality } from '@/db/repositories/settings/settings';
import type { Delivery } from '@/domain/integrations/delivery';
import { formatInstant } from '@/domain/shared/dates';
import { Card } from '../../ui/card';
import { describeAnswer } from './delivery-table';

function Verbatim({ children }: { children: string }): ReactNode {
  return (
    <pre className="mt-2 rounded-lg bg-sand/60 p-3 text-xs wrap-anywhere whitespace-pre-wrap">{children}</pre>
  );
}

export function DeliveryCards({
  delivery: { messageId, body, attempts, nextAttemptAt },
  isPaused,
  shop,
}: {
  delivery: Delivery;
  isPaused: boolean;
  shop: Locality;
}): ReactNode {
  const next =
    nextAttemptAt &&
    (isPaused
      ? 'It will be sent when the webhook is resumed.'
      : `The next attempt is due at ${formatInstant(nextAttemptAt, shop)}.`);
  return (
    <div className="max-w-4xl space-y-6">
      <Card heading="Attempts" intro={next}>
        {attempts.length === 0 && <p className="text-muted">There has been none yet.</p>}
        <ol className="divide-y">
          {attempts.map((attempt, index) => (
            <li key={index} className="py-2">
              <p className="flex flex-wrap justify-between gap-x-4">
                <span className={`font-medium ${attempt.succeeded ? 'text-good' : 'text-bad'}`}>
                  {describeAnswer(attempt)}
                </span>
                <span className="text-muted">
                  {formatInstant(attempt.createdAt, shop)}, {attempt.milliseconds} ms
                </span>
              </p>
              {attempt.detail && <Verbatim>{attempt.detail}</Verbatim>}
            </li>
          ))}
        </ol>
      </Card>
      <Card heading="Message" intro={`Its id is ${messageId}.`}>
        {body ? (
          <Verbatim>{JSON.stringify(JSON.parse(body), null, 2)}</Verbatim>
        ) : (
          <p className="text-muted">
            {attempts.length === 0
              ? 'It is written when it is first sent.'
              : 'It has been erased, or is about something that you may not see.'}
          </p>
        )}
      </Card>
    </div>
  );
}
