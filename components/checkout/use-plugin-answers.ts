'use client';

import { useEffect, useState } from 'react';
import { NO_ANSWERS, type PluginAnswers } from '@/domain/basket/plugin-answers';
import { useFormAnswer } from '../ui/action-form';
import type { FormState } from '../ui/form-state';

/** The checkout's action sends these back too, which is how a browser without JavaScript gets them. */
export interface CheckoutState extends FormState {
  answers?: PluginAnswers;
}

export interface Plugins {
  /** The answers for the address that the page starts with. */
  answers: PluginAnswers;
  ask(form: FormData): Promise<PluginAnswers | undefined>;
}

const ASKED_FIELDS = /^(address\.|shippingMethod$|vatNumber$)/;

const TYPING_PAUSE_MS = 500;

/**
 * Follows what is typed with plug-ins' answers, which only the server can get. The total may lag for a moment, but
 * the server refuses an order at any total other than the one on the page.
 */
export function usePluginAnswers(
  plugins: Plugins | undefined,
  typed: Partial<Record<string, string>>,
  basket: unknown,
): { answers: PluginAnswers; isUpdating: boolean } {
  const state: CheckoutState = useFormAnswer();
  const ask = plugins?.ask;
  const fields = Object.entries(typed).filter(([name]) => ASKED_FIELDS.test(name));
  const question = ask ? JSON.stringify([fields, basket]) : '';
  const [fetched, setFetched] = useState({ question, state, answers: state.answers });
  const isUpdating = fetched.question !== question;

  useEffect(() => {
    if (!ask || !isUpdating) return undefined;
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const form = new FormData();
      for (const [name, value] of (JSON.parse(question) as [[string, string][]])[0]) form.set(name, value);
      const answers = await ask(form).catch(() => undefined);
      if (isCurrent) setFetched({ question, state, answers: answers ?? NO_ANSWERS });
    }, TYPING_PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [ask, isUpdating, question, state]);

  const newest = fetched.state === state ? fetched.answers : (state.answers ?? fetched.answers);
  return { answers: newest ?? plugins?.answers ?? NO_ANSWERS, isUpdating };
}
