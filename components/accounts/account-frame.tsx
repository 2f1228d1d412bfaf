import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { isStaff } from '@/domain/access/actor';
import type { SignedInUser } from '@/domain/accounts/user';
import { organisationUrl, type Entity } from '@/domain/customers/entity';
import { message } from '@/domain/shared/phrase';
import { ActionForm, Submit } from '../ui/action-form';
import { ButtonLink } from '../ui/button';
import type { FormAction } from '../ui/form-state';
import { Tabs } from '../ui/tabs';

const sections = [
  { href: '/account', name: message('account.orders') },
  { href: '/saved-orders', name: message('account.saved') },
  { href: '/account/questions', name: message('account.questions') },
  { href: '/account/addresses', name: message('account.addresses') },
  { href: '/account/settings', name: message('account.settings') },
  { href: '/account/security', name: message('account.security') },
];

export function AccountFrame({
  user,
  organisations,
  heading,
  signOut,
  children,
}: {
  user: SignedInUser;
  organisations: Entity[];
  heading: string;
  signOut: FormAction;
  children: ReactNode;
}): ReactNode {
  const t = useTranslator();
  return (
    <div className="page max-w-5xl pt-6 sm:pt-10">
      <div className="flex items-center gap-4">
        <p className="min-w-0 flex-1 truncate text-sm text-muted">{user.email}</p>
        {(isStaff(user) || user.needsSecondFactor) && (
          <ButtonLink look="quiet" href="/admin">
            {t('account.admin')}
          </ButtonLink>
        )}
        <ActionForm action={signOut}>
          <Submit look="quiet">{t('account.signOut')}</Submit>
        </ActionForm>
      </div>
      <h1 className="text-4xl sm:text-5xl">{heading}</h1>
      <Tabs
        label={t('account.account')}
        links={[
          ...sections.map(({ href, name }) => ({ href, name: t.say(name) })),
          ...organisations.map((each) => ({ name: each.name, href: organisationUrl(each) })),
        ]}
        className="mt-5 mb-8"
      />
      {children}
    </div>
  );
}
