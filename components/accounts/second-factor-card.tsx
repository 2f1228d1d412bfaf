import type { ReactNode } from 'react';
import { encode } from 'uqr';
import { useTranslator } from '#translator';
import { inGroupsOfFour, SECURITY_PATH, type SecondFactorState } from '@/domain/accounts/second-factor';
import type { Proof } from '@/domain/accounts/sign-in-provider';
import { ActionForm, FormMessages, FormText, Submit } from '../ui/action-form';
import { Badge } from '../ui/badge';
import { Card } from '../ui/card';
import { Disclosure } from '../ui/disclosure';
import type { FormAction } from '../ui/form-state';
import { Notice } from '../ui/notice';
import { Messages } from '../words/messages';
import { CodeField } from './auth-panel';
import { ProofField } from './proof-field';
import { RecoveryCodes } from './recovery-codes';

function QrCode({ text }: { text: string }): ReactNode {
  const t = useTranslator();
  const { data, size } = encode(text, { border: 4 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg
      role="img"
      aria-label={t('secondFactor.qrCode')}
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
  const t = useTranslator();
  return (
    <>
      {isRequired && <Notice tone="info">{t('secondFactor.requiredOfStaff')}</Notice>}
      <ProofField
        proof={proof}
        label={t('password.yourPassword')}
        name="currentPassword"
        returnTo={SECURITY_PATH}
      />
      <FormMessages />
      <Submit name="step" value="start">
        {t('secondFactor.setItUp')}
      </Submit>
    </>
  );
}

function Setup({ setup }: { setup: NonNullable<SecondFactorState['setup']> }): ReactNode {
  const t = useTranslator();
  return (
    <>
      <div className="flex flex-col gap-5 sm:flex-row sm:items-center">
        <QrCode text={setup.uri} />
        <div className="min-w-0 space-y-3">
          <p>{t('secondFactor.scanThisWithAnAuthenticatorApp')}</p>
          <p className="text-sm text-muted">{t('secondFactor.orTypeThisKeyIntoTheApp')}</p>
          <code className="block font-mono select-all">{inGroupsOfFour(setup.key, ' ')}</code>
        </div>
      </div>
      <FormText
        label={t('secondFactor.code')}
        name="secretCode"
        help={t('secondFactor.digitsThatTheAppNowShows')}
        inputMode="numeric"
        autoComplete="one-time-code"
      />
      <FormMessages />
      <div className="flex gap-4">
        <Submit name="step" value="confirm">
          {t('secondFactor.turnItOn')}
        </Submit>
        <Submit name="step" value="cancel" look="quiet">
          {t('secondFactor.cancel')}
        </Submit>
      </div>
    </>
  );
}

function On({ isRequired, recoveryCodesLeft }: SecondFactorState): ReactNode {
  const t = useTranslator();
  return (
    <>
      <p>
        <Badge tone="good">{t('secondFactor.on')}</Badge>{' '}
        {t('secondFactor.recoveryCodesLeft', { count: recoveryCodesLeft })}
      </p>
      <Messages sections={['secondFactor']}>
        <RecoveryCodes />
      </Messages>
      <Disclosure label={t('secondFactor.changeYourSecondFactor')}>
        <CodeField />
        <FormMessages />
        <div className="flex flex-wrap gap-3">
          <Submit name="step" value="move" look="secondary">
            {t('secondFactor.moveToANewPhone')}
          </Submit>
          <Submit name="step" value="renew" look="secondary">
            {t('secondFactor.makeNewRecoveryCodes')}
          </Submit>
          {!isRequired && (
            <Submit name="step" value="turn-off" look="quiet">
              {t('secondFactor.turnItOff')}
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
  const t = useTranslator();
  const { setup, isOn, isRequired } = state;
  return (
    <Card heading={t('secondFactor.secondFactor')} intro={t('secondFactor.aStolenPasswordIsNotEnough')}>
      <ActionForm action={change} resets aria-label={t('secondFactor.secondFactor')} className="space-y-4">
        {setup && <Setup setup={setup} />}
        {!setup && (isOn ? <On {...state} /> : <Off isRequired={isRequired} proof={proof} />)}
      </ActionForm>
    </Card>
  );
}
