import type { ReactNode } from 'react';
import { encode } from 'uqr';
import { inGroupsOfFour, SECURITY_PATH, type SecondFactorState } from '@/domain/accounts/second-factor';
import type { Proof } from '@/domain/accounts/sign-in-provider';
import { plural } from '@/domain/shared/plural';
import { ActionForm, FormMessages, FormText, Submit } from '../ui/action-form';
import { Badge } from '../ui/badge';
import { Card } from '../ui/card';
import { Disclosure } from '../ui/disclosure';
import type { FormAction } from '../ui/form-state';
import { Notice } from '../ui/notice';
import { CodeField } from './auth-panel';
import { ProofField } from './proof-field';
import { RecoveryCodes } from './recovery-codes';

function QrCode({ text }: { text: string }): ReactNode {
  const { data, size } = encode(text, { border: 4 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg
      role="img"
      aria-label="QR code for your authenticator app"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      className="size-52 shrink-0 rounded-lg border"
    >
      <rect width={size} height={size} fill="white" />
      <path d={squares.join('')} fill="black" />
    </svg>
  );
}

function Off({ isRequired, proof }: { isRequired: boolean; proof: Proof }): ReactNode {
  return (
    <>
      {isRequired && (
        <Notice tone="info">
          This shop requires a second factor of its staff. Set yours up to use the admin.
        </Notice>
      )}
      <ProofField proof={proof} label="Your password" name="currentPassword" returnTo={SECURITY_PATH} />
      <FormMessages />
      <Submit name="step" value="start">
        Set it up
      </Submit>
    </>
  );
}

function Setup({ setup }: { setup: NonNullable<SecondFactorState['setup']> }): ReactNode {
  return (
    <>
      <div className="flex flex-col gap-5 sm:flex-row sm:items-center">
        <QrCode text={setup.uri} />
        <div className="min-w-0 space-y-3">
          <p>Scan this with an authenticator app, such as Google Authenticator or your password manager.</p>
          <p className="text-sm text-muted">Or type this key into the app:</p>
          <code className="block font-mono select-all">{inGroupsOfFour(setup.key, ' ')}</code>
        </div>
      </div>
      <FormText
        label="Code"
        name="secretCode"
        help="The six digits that the app now shows. Turning this on signs you out everywhere else."
        inputMode="numeric"
        autoComplete="one-time-code"
      />
      <FormMessages />
      <div className="flex gap-4">
        <Submit name="step" value="confirm">
          Turn it on
        </Submit>
        <Submit name="step" value="cancel" look="quiet">
          Cancel
        </Submit>
      </div>
    </>
  );
}

function On({ isRequired, recoveryCodesLeft }: SecondFactorState): ReactNode {
  return (
    <>
      <p>
        <Badge tone="good">On</Badge> You have {plural(recoveryCodesLeft, 'recovery code')} left.
      </p>
      <RecoveryCodes />
      <Disclosure label="Change your second factor">
        <CodeField />
        <FormMessages />
        <div className="flex flex-wrap gap-3">
          <Submit name="step" value="move" look="secondary">
            Move to a new phone
          </Submit>
          <Submit name="step" value="renew" look="secondary">
            Make new recovery codes
          </Submit>
          {!isRequired && (
            <Submit name="step" value="turn-off" look="quiet">
              Turn it off
            </Submit>
          )}
        </div>
      </Disclosure>
    </>
  );
}

/** Every step shares one form. Without JavaScript, only the form that was sent gets the answer with the recovery codes. */
export function SecondFactorCard({
  state,
  proof,
  change,
}: {
  state: SecondFactorState;
  proof: Proof;
  change: FormAction;
}): ReactNode {
  const { setup, isOn, isRequired } = state;
  return (
    <Card
      heading="Second factor"
      intro="Signing in also asks for a code from an app on your phone, so a stolen password is not enough."
    >
      <ActionForm action={change} resets aria-label="Second factor" className="space-y-4">
        {setup && <Setup setup={setup} />}
        {!setup && (isOn ? <On {...state} /> : <Off isRequired={isRequired} proof={proof} />)}
      </ActionForm>
    </Card>
  );
}
