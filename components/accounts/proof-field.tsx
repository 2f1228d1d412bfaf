import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Proof } from '@/domain/accounts/sign-in-provider';
import { Link } from '../ui/link';
import { Notice } from '../ui/notice';
import { rich } from '../words/rich';
import { PasswordField } from './auth-panel';
import { ProviderLinks } from './provider-links';

interface ProofFieldProps {
  proof: Proof;
  label: string;
  name: string;
  returnTo: string;
}

/** Asks for the user's password. Someone who has none is asked to sign in again, unless they have only just done so. */
export function ProofField({ proof, label, name, returnTo }: ProofFieldProps): ReactNode {
  const t = useTranslator();
  if (proof.hasPassword) return <PasswordField label={label} name={name} />;
  if (proof.isRecent) return null;
  return (
    <div className="space-y-3">
      <Notice tone="info">
        {rich(
          t,
          proof.providers.length > 0 ? 'password.firstSignInOrSetAPassword' : 'password.firstSetAPassword',
          {
            link: (text) => (
              <Link href="/reset-password" className="underline">
                {text}
              </Link>
            ),
          },
        )}
      </Notice>
      <ProviderLinks providers={proof.providers} next={returnTo} />
    </div>
  );
}
