import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { withReturn } from '@/domain/accounts/return-path';
import { providerPath, type ProviderName } from '@/domain/accounts/sign-in-provider';
import { buttonClass } from '../ui/button';
import { PlainLink } from '../ui/link';

interface ProviderLinksProps {
  providers: ProviderName[];
  next?: string;
}

/** These are plain links, because Next's router would fetch the route instead of leaving the site. */
export function ProviderLinks({ providers, next }: ProviderLinksProps): ReactNode {
  const t = useTranslator();
  return providers.map(({ key, name }, index) => (
    <PlainLink
      key={index}
      href={withReturn(providerPath(key), next)}
      rel="nofollow"
      className={buttonClass('secondary', 'w-full')}
    >
      {t('signIn.continueWithProvider', { provider: name })}
    </PlainLink>
  ));
}

/** Follows a form that asks for a password. A shop with no provider shows nothing here. */
export function OtherWaysIn(props: ProviderLinksProps): ReactNode {
  const t = useTranslator();
  if (props.providers.length === 0) return null;
  return (
    <div className="mt-4 space-y-3">
      <p className="flex items-center gap-3 text-sm text-muted before:flex-1 before:border-t before:border-line after:flex-1 after:border-t after:border-line">
        {t('signIn.or')}
      </p>
      <ProviderLinks {...props} />
    </div>
  );
}
