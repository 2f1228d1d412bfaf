import { refresh } from 'next/cache';
import { z } from 'zod';
import { handleForm } from '@/app/form-action';
import type { FormState } from '@/components/ui/form-state';
import type { Actor } from '@/domain/access/actor';
import { ticked } from '@/domain/shared/form-fields';
import { typedCode } from '@/domain/shared/typed-text';
import { savePlugin } from '@/services/plugins/save-settings';

const switchForm = z.object({ code: typedCode(), enabled: ticked });

/** Answers the form of one of `PluginCards`, for an action that has checked who is asking. */
export function handlePluginForm(
  kind: Parameters<typeof savePlugin>[0],
  form: FormData,
  actor: Actor,
): Promise<FormState> {
  refresh();
  const typed = Object.fromEntries(form);
  return handleForm(form, switchForm, (input) => savePlugin(kind, input, typed, actor), 'Saved.');
}
