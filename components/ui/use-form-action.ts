import { unstable_rethrow } from 'next/navigation';
import { useActionState, useState, useTransition, type SyntheticEvent } from 'react';
import { echo, type FormAction, type FormState } from './form-state';

export interface FormControl {
  state: FormState;
  pending: boolean;
  /** For a form's `action`, which is what runs when there is no JavaScript. */
  action: (form: FormData) => void;
  /** Sends a form. `meanwhile` runs in the same transition, for optimistic updates. */
  send: (form: FormData, meanwhile?: () => void) => void;
}

const UNREACHABLE =
  'We could not reach the shop, so that may not have been saved. Please check your connection and try again.';

/** Stops the browser sending a form itself, and gives its fields. */
export function takeOver(event: SyntheticEvent<HTMLFormElement, SubmitEvent>): FormData {
  event.preventDefault();
  return new FormData(event.currentTarget, event.nativeEvent.submitter);
}

/** Runs a server action without clearing the form, and turns a lost connection into a message. */
export function useFormAction(serverAction: FormAction): FormControl {
  const [posted, action] = useActionState(serverAction, {});
  const [answered, setAnswered] = useState<FormState>();
  const [pending, startTransition] = useTransition();

  function send(form: FormData, meanwhile?: () => void): void {
    setAnswered({});
    startTransition(async () => {
      meanwhile?.();
      const answer = await serverAction({}, form).catch((error: unknown): FormState => {
        unstable_rethrow(error);
        return { problem: { code: 'unavailable', detail: UNREACHABLE }, sent: echo(form) };
      });
      startTransition(() => setAnswered(answer));
    });
  }

  return { state: answered ?? posted, pending, action, send };
}
