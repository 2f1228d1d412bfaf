import { unstable_isUnrecognizedActionError, unstable_rethrow } from 'next/navigation';
import { useActionState, useState, useTransition, type SyntheticEvent } from 'react';
import { useTranslator } from '#translator';
import { BUSY, isBusy } from '@/domain/shared/busy';
import { message, type Phrase } from '@/domain/shared/phrase';
import type { Translator } from '@/domain/words/translator';
import { sentFields, type FormAction, type FormState } from './form-state';
import { recordTyping, reloadAfterUpgrade, type TypedField } from './reload-after-upgrade';

export interface FormControl {
  state: FormState;
  pending: boolean;
  /** For a form's `action`, which is what runs when there is no JavaScript. */
  action: (form: FormData) => void;
  /** Sends a form. `meanwhile` runs in the same transition, for optimistic updates. */
  send: (form: FormData, meanwhile?: () => void) => void;
}

/** The form element that each `FormData` was read from. */
const sourceForms = new WeakMap<FormData, HTMLFormElement>();

/** Prevents the browser's own submission, and returns the form's fields. */
export function interceptSubmit(event: SyntheticEvent<HTMLFormElement, SubmitEvent>): FormData {
  event.preventDefault();
  const form = new FormData(event.currentTarget, event.nativeEvent.submitter);
  sourceForms.set(form, event.currentTarget);
  return form;
}

function handleFailure(t: Translator, error: unknown, typed: TypedField[]): Phrase {
  unstable_rethrow(error);
  if (unstable_isUnrecognizedActionError(error)) return reloadAfterUpgrade(typed);
  if (isBusy(error)) return BUSY.detail;
  const refusal = t('forms.foreignForm');
  return error instanceof Error && error.message === refusal ? refusal : message('forms.unreachable');
}

/** Runs a server action without clearing the form, and turns a lost connection into a message. */
export function useFormAction(serverAction: FormAction): FormControl {
  const t = useTranslator();
  const [stateWithoutScript, action] = useActionState(serverAction, {});
  const [stateFromScript, setStateFromScript] = useState<FormState>();
  const [pending, startTransition] = useTransition();

  function send(form: FormData, meanwhile?: () => void): void {
    // Recorded now, since an optimistic update may take the form off the page.
    const typed = recordTyping(sourceForms.get(form));
    setStateFromScript({});
    startTransition(async () => {
      meanwhile?.();
      const answer = await serverAction({}, form).catch((error: unknown): FormState => ({
        problem: { code: 'unavailable', detail: t.say(handleFailure(t, error, typed)) },
        sent: sentFields(form),
      }));
      startTransition(() => setStateFromScript(answer));
    });
  }

  return { state: stateFromScript ?? stateWithoutScript, pending, action, send };
}
