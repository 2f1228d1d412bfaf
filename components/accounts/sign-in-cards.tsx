import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { LinkedProvider } from '@/db/repositories/accounts/identities';
import type { SignIn } from '@/db/repositories/accounts/sessions';
import { describeBrowser } from '@/domain/accounts/browser';
import { moment } from '@/domain/shared/phrase';
import { ActionForm, FormMessages, Submit } from '../ui/action-form';
import { Badge } from '../ui/badge';
import { Card } from '../ui/card';
import type { FormAction } from '../ui/form-state';

export function SignInsCard({
  signIns,

  end,
  endOthers,
}: {
  signIns: SignIn[];

  end: FormAction;
  endOthers: FormAction;
}): ReactNode {
  const t = useTranslator();
  return (
    <Card heading={t('signIns.whereYouAreSignedIn')} intro={t('signIns.endAnyYouDoNotRecognise')}>
      <ul aria-label={t('signIns.signIns')} className="divide-y">
        {signIns.map(({ id, browser, startedAt, lastSeenAt, isCurrent }) => (
          <li key={id} className="flex items-center justify-between gap-4 py-3">
            <div className="min-w-0">
              <p>
                <span className="font-medium">{t.say(describeBrowser(browser))}</span>{' '}
                {isCurrent && <Badge tone="good">{t('signIns.thisOne')}</Badge>}
              </p>
              <p className="text-sm text-muted">{t('signIns.startedTime', { time: moment(startedAt) })}</p>
              <p className="text-sm text-muted">
                {isCurrent
                  ? t('signIns.lastSeenNow')
                  : t('signIns.lastSeenTime', { time: moment(lastSeenAt) })}
              </p>
            </div>
            {!isCurrent && (
              <ActionForm action={end} values={{ id }}>
                <Submit look="quiet">{t('signIns.end')}</Submit>
                <FormMessages />
              </ActionForm>
            )}
          </li>
        ))}
      </ul>
      <ActionForm action={endOthers}>
        <FormMessages className="mt-2" />
        {signIns.length > 1 && (
          <Submit look="secondary" className="mt-2">
            {t('signIns.endAllTheOthers')}
          </Submit>
        )}
      </ActionForm>
    </Card>
  );
}

export function LinkedProvidersCard({
  linked,

  unlink,
}: {
  linked: LinkedProvider[];

  unlink: FormAction;
}): ReactNode {
  const t = useTranslator();
  return (
    <Card heading={t('linkedAccounts.linkedAccounts')} intro={t('linkedAccounts.youCanSignInWithThese')}>
      <ul aria-label={t('linkedAccounts.linkedAccounts')} className="divide-y">
        {linked.map(({ key, name, issuer, subject, linkedAt }) => (
          <li key={`${key} ${issuer} ${subject}`} className="py-3">
            <ActionForm action={unlink} values={{ key }}>
              <div className="flex items-center justify-between gap-4">
                <div className="min-w-0">
                  <p className="font-medium">{name}</p>
                  <p className="text-sm text-muted">
                    {t('linkedAccounts.linkedTime', { time: moment(linkedAt) })}
                  </p>
                </div>
                <Submit look="quiet">{t('linkedAccounts.unlink')}</Submit>
              </div>
              <FormMessages className="mt-2" />
            </ActionForm>
          </li>
        ))}
      </ul>
    </Card>
  );
}
