import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { legalLinks, termsPageOf, type Legal } from '@/domain/legal/legal';
import { FormCheck, useErrors } from '../ui/action-form';
import { PlainLink } from '../ui/link';

/** What stands just above the order button: the shop's legal pages, and whatever must be ticked. */
export function Consents({ legal, hasDownload }: { legal: Legal; hasDownload: boolean }): ReactNode {
  const t = useTranslator();
  const errors = useErrors();
  const terms = termsPageOf(legal);
  const links = legalLinks(legal);
  return (
    <div className="space-y-3 text-sm">
      <input type="hidden" name="shownTerms" value={terms?.versionId ?? 0} />
      {hasDownload && (
        <FormCheck
          label={t('checkout.letMeDownloadAtOnce')}
          name="waiveWithdrawal"
          error={errors.waiveWithdrawal}
        />
      )}
      {terms && legal.termsTickBox && (
        <FormCheck label={t('checkout.iAcceptTheTerms')} name="acceptTerms" error={errors.acceptTerms} />
      )}
      {links.length > 0 && (
        <div className="text-muted">
          {terms && !legal.termsTickBox && <p>{t('checkout.byOrderingYouAcceptOurTerms')}</p>}
          <ul className="flex flex-wrap gap-x-5">
            {links.map(({ name, url }) => (
              <li key={url}>
                {/* A new tab keeps what has been typed here, with or without JavaScript. */}
                <PlainLink href={url} target="_blank" className="inline-flex min-h-11 items-center link">
                  {name}
                  <span className="sr-only"> {t('checkout.opensANewTab')}</span>
                </PlainLink>
              </li>
            ))}
          </ul>
        </div>
      )}
    </div>
  );
}
