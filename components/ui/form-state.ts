import type { Problem } from '@/domain/shared/result';

/** What every form's server action returns. */
export interface FormState {
  problem?: Problem<string>;
  notices?: string[];
  /** A new key or link, which is stored only as a hash and so cannot be shown again. */
  shownOnce?: string;
  /** The submitted fields, so that a browser without JavaScript gets them back in the new page. */
  sent?: [name: string, value: string][];
  /** The names of files that came with the form, by upload id. */
  uploads?: Record<string, string>;
}

export type FormAction = (previous: FormState, form: FormData) => Promise<FormState>;

/**
 * Whether React added this hidden field to name the form's action. Next's guide to forms gives the prefix, and
 * e2e/server/next-internals.spec.ts fails if an upgrade changes it.
 */
export function isReactField(name: string): boolean {
  return name.startsWith('$ACTION');
}

export function isSecretField(name: string): boolean {
  return /password|secret/i.test(name);
}

/** A form's text fields, without React's own and without passwords or secrets. */
export function sentFields(form: FormData): NonNullable<FormState['sent']> {
  return [...form].flatMap(([name, value]) =>
    typeof value === 'string' && !isReactField(name) && !isSecretField(name) ? [[name, value]] : [],
  );
}

export function sentValue({ sent }: FormState, name: string): string | undefined {
  return sent?.find(([field]) => field === name)?.[1];
}

export function textField(form: FormData, name: string): string {
  const value = form.get(name);
  return typeof value === 'string' ? value : '';
}

/** The files chosen in a field. A field with none chosen still sends one empty file, which is left out. */
export function fileFields(form: FormData, name: string): File[] {
  return form.getAll(name).filter((value): value is File => value instanceof File && value.size > 0);
}

/** A form's fields as an object, with those named `<group>.<part>` gathered under their group. */
export function formFields(form: FormData): Record<string, unknown> {
  const groups = new Map<string, [string, unknown][]>();
  for (const [name, value] of form) {
    const [group = '', part] = name.split('.');
    if (!part) continue;
    const parts = groups.get(group) ?? [];
    parts.push([part, value]);
    groups.set(group, parts);
  }
  return Object.fromEntries([
    ...form,
    ...[...groups].map(([group, parts]) => [group, Object.fromEntries(parts)]),
  ]);
}
