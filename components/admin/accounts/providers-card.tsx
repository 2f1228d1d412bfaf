import type { ReactNode } from 'react';
import {
  callbackPath,
  freeKeys,
  GOOGLE,
  MICROSOFT,
  presets,
  type SignInProvider,
} from '@/domain/accounts/sign-in-provider';
import { ActionForm, FormMessages, FormText, Submit } from '../../ui/action-form';
import { Badge } from '../../ui/badge';
import { Card } from '../../ui/card';
import { CopyField } from '../../ui/copy-field';
import { Disclosure } from '../../ui/disclosure';
import type { FormAction } from '../../ui/form-state';

const guides: Partial<Record<string, { steps: string; issuer: string }>> = {
  [GOOGLE]: {
    steps:
      'In the Google Cloud console, create an OAuth client for a web application, and add this address to its authorised redirect URIs.',
    issuer: 'Leave this as it is.',
  },
  [MICROSOFT]: {
    steps:
      'In Microsoft Entra, register an app with this address as its web redirect URI. Add the optional claims email and xms_edov to its ID token: without them, Microsoft does not say that an address is verified, and nobody can sign in.',
    issuer: 'To let in only your own organisation, put its tenant ID in place of “common”.',
  },
};

const otherGuide = {
  steps:
    'At any OpenID Connect provider, register a web application with this address as its redirect URI. Add only a provider that you trust, since it can sign in as anyone whose address it says is verified.',
  issuer: 'The provider’s own address. It is checked when you save.',
};

interface Shared {
  origin: string;
  save: FormAction;
  remove: FormAction;
}

function ProviderRow({
  providerKey: key,
  saved,
  origin,
  save,
  remove,
}: Shared & { providerKey: string; saved?: SignInProvider }): ReactNode {
  const { name, issuer } = saved ?? presets[key] ?? {};
  const guide = guides[key] ?? otherGuide;
  const heading = name ?? 'Another provider';
  return (
    <li aria-label={heading} className={`relative pt-3 pb-1 ${saved ? '' : 'in-data-read-only:hidden'}`}>
      <p className="pr-20 font-medium">
        {heading} {saved && <Badge tone="good">On</Badge>}
      </p>
      <ActionForm action={save} values={{ key }}>
        <Disclosure label={saved ? 'Change' : 'Set up'}>
          <p className="max-w-prose text-muted">{guide.steps}</p>
          <CopyField label="Callback address" value={origin + callbackPath(key)} />
          <div className="grid gap-4 sm:grid-cols-2">
            <FormText label="Client ID" name="clientId" defaultValue={saved?.clientId} autoComplete="off" />
            <FormText
              label="Client secret"
              name="clientSecret"
              type="password"
              autoComplete="new-password"
              required={!saved}
              help={saved && 'Leave this empty to keep the one that is saved.'}
            />
            <FormText label="Issuer" name="issuer" type="url" defaultValue={issuer} help={guide.issuer} />
            <FormText
              label="Name"
              name="name"
              defaultValue={name}
              help="Its button says “Continue with” and this."
            />
          </div>
          <Submit>Check and save</Submit>
        </Disclosure>
        <FormMessages className="mb-2" />
      </ActionForm>
      {saved && (
        <ActionForm action={remove} values={{ key }} className="absolute top-0.5 right-0">
          <Submit
            look="quiet"
            asks={`Remove ${heading}? Anyone who has no password will need “Forgotten your password?” to sign in.`}
          >
            Remove
          </Submit>
        </ActionForm>
      )}
    </li>
  );
}

export function ProvidersCard({ providers, ...shared }: Shared & { providers: SignInProvider[] }): ReactNode {
  const taken = providers.map(({ key }) => key);
  // A row keeps its place when it is saved, so that its form still gets the answer without JavaScript.
  const keys = [...taken, ...freeKeys(taken)].sort();
  return (
    <Card
      heading="Sign in with another account"
      intro="Each provider that you set up gets a button on the sign-in page. Staff are still asked for their second factor."
    >
      <ul className="divide-y border-t">
        {keys.map((key) => (
          <ProviderRow
            key={key}
            providerKey={key}
            saved={providers.find((each) => each.key === key)}
            {...shared}
          />
        ))}
      </ul>
    </Card>
  );
}
