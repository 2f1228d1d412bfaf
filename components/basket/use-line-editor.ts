import type { SyntheticEvent } from 'react';
import { flushSync } from 'react-dom';
import type { ReviewedLine } from '@/domain/basket/review';
import { toLineFields, type OptionFields } from '@/domain/customisations/option-fields';
import type { Problem } from '@/domain/shared/result';
import { useOptionForm, type OptionForm } from '../customisations/use-option-form';
import { focusInvalid } from '../ui/focus-invalid';
import { sentValue, type FormState } from '../ui/form-state';
import { interceptSubmit } from '../ui/use-form-action';
import { useBasket } from './basket-context';

/** The server's answer, if it is a refusal of this editor's form. */
export function useRefusal(editorId: string): (FormState & { problem: Problem }) | undefined {
  const { state } = useBasket();
  return state.problem && sentValue(state, 'editor') === editorId
    ? { ...state, problem: state.problem }
    : undefined;
}

/** Closes the editor that contains an element, and returns the focus to the control that opened it. */
export function closeEditor(inside: HTMLElement): void {
  const editor = inside.closest('details');
  editor?.removeAttribute('open');
  editor?.querySelector('summary')?.focus();
}

interface LineEditor {
  form: OptionForm;
  /** The line's options as they stand. */
  current: OptionFields;
  /** Sends the form if it is `valid`, and otherwise focuses the first invalid field. */
  submit(event: SyntheticEvent<HTMLFormElement, SubmitEvent>, valid: boolean): void;
}

/** Option inputs that start from a line, or from what was typed if the server has just refused that. */
export function useLineEditor({ product, today }: ReviewedLine, editorId: string): LineEditor {
  const { basket, send } = useBasket();
  const current = toLineFields(product, today.selections);
  const form = useOptionForm({
    product,
    context: basket.context,
    initial: current,
    answer: useRefusal(editorId),
  });

  function submit(event: SyntheticEvent<HTMLFormElement, SubmitEvent>, valid: boolean): void {
    const element = event.currentTarget;
    const data = interceptSubmit(event);
    if (form.uploading) return;
    flushSync(form.showAllErrors);
    if (!valid) return focusInvalid(element);
    closeEditor(element);
    send(data);
  }

  return { form, current, submit };
}

/** Stops a link from leaving while an open editor holds a change, and takes the shopper to it. */
export function preventLeavingUnsaved(event: SyntheticEvent): void {
  const editor = document.querySelector('details[open] > form[data-unsaved]');
  if (!editor) return;
  event.preventDefault();
  const save = editor.querySelector<HTMLElement>('button:not([type="button"])');
  save?.focus({ preventScroll: true });
  save?.scrollIntoView({ block: 'center' });
}
