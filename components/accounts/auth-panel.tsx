import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { limits } from '@/domain/shared/limits';
import { FormText } from '../ui/action-form';
import { Notice } from '../ui/notice';

/** The frame of the pages that come before signing in. */
export function AuthPanel({
  heading,
  intro,
  footer,
  children,
}: {
  heading: string;
  intro?: string;
  footer?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="page max-w-lg pt-10 sm:pt-16">
      <h1 className="text-center text-4xl">{heading}</h1>
      {intro && <p className="mt-3 text-center text-muted">{intro}</p>}
      <div className="mt-7 rounded-2xl border bg-white p-5 sm:p-8">{children}</div>
      {footer && <p className="mt-6 text-center text-muted">{footer}</p>}
    </div>
  );
}

export function EmailField({ autoComplete = 'username' }: { autoComplete?: string }): ReactNode {
  const t = useTranslator();
  return <FormText label={t('account.email')} name="email" type="email" autoComplete={autoComplete} />;
}

export function PasswordField({ label, name = 'password' }: { label?: string; name?: string }): ReactNode {
  const t = useTranslator();
  return (
    <FormText
      label={label ?? t('password.password')}
      name={name}
      type="password"
      autoComplete="current-password"
    />
  );
}

export function NewPasswordField({ label }: { label: string }): ReactNode {
  const t = useTranslator();
  const help = t('password.atLeastCharacters', { count: limits.shortestPassword });
  return <FormText label={label} name="password" type="password" autoComplete="new-password" help={help} />;
}

/** It has no numeric keypad, since a recovery code has letters. */
export function CodeField({ autoFocus }: { autoFocus?: boolean }): ReactNode {
  const t = useTranslator();
  return (
    <FormText
      label={t('secondFactor.code')}
      name="secretCode"
      help={t('secondFactor.theSixDigitsFromYourApp')}
      autoComplete="one-time-code"
      autoCapitalize="none"
      spellCheck={false}
      autoFocus={autoFocus}
    />
  );
}

export function CheckYourMail({
  mailWaits,
  children,
}: {
  mailWaits: boolean;
  children: ReactNode;
}): ReactNode {
  const t = useTranslator();
  return (
    <div className="space-y-3">
      <h2 className="text-2xl">{t('account.checkYourEmail')}</h2>
      <p>{children}</p>
      {mailWaits && <Notice tone="info">{t('account.mailWaitsInOutbox')}</Notice>}
    </div>
  );
}
