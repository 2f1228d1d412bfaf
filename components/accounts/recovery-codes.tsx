'use client';

import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { useFormAnswer } from '../ui/action-form';
import { buttonClass } from '../ui/button';

/** The recovery codes that the enclosing form's action has just made, one to a line. */
export function RecoveryCodes(): ReactNode {
  const t = useTranslator();
  const { shownOnce } = useFormAnswer();
  if (!shownOnce) return null;
  return (
    <div role="status" className="space-y-3 rounded-xl bg-good-wash p-4">
      <h3 className="text-lg">{t('secondFactor.saveYourRecoveryCodes')}</h3>
      <p className="text-sm">{t('secondFactor.eachSignsYouInOnce')}</p>
      <ul
        aria-label={t('secondFactor.recoveryCodes')}
        className="grid gap-x-6 gap-y-1 font-mono sm:grid-cols-2"
      >
        {shownOnce.split('\n').map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <a
        href={`data:text/plain,${encodeURIComponent(shownOnce)}`}
        download="recovery-codes.txt"
        className={buttonClass('secondary')}
      >
        {t('secondFactor.downloadThem')}
      </a>
    </div>
  );
}
