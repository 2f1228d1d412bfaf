import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Change } from '@/domain/basket/drift';
import { Notice } from '../ui/notice';

/** What has changed about a line since the shopper last saw it. `children` follow the changes that do not block. */
export function ChangeList({ changes, children }: { changes: Change[]; children?: ReactNode }): ReactNode {
  const t = useTranslator();
  return [true, false].map((blocking) => {
    const group = changes.filter((change) => change.blocking === blocking);
    return (
      group.length > 0 && (
        <Notice key={String(blocking)} tone={blocking ? 'bad' : 'info'} className="my-3">
          {group.map(({ message }, index) => (
            <p key={index}>{t.say(message)}</p>
          ))}
          {!blocking && children}
        </Notice>
      )
    );
  });
}
