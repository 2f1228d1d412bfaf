'use client';

import { createContext, use, useEffect, useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import { Button } from './button';
import type { Choice } from './choices';
import { CheckField, Field, SelectField, TextField, type FieldProps } from './field';
import { focusInvalid } from './focus-invalid';
import { sentValue, type FormAction, type FormState } from './form-state';
import { Notice } from './notice';
import { interceptSubmit, useFormAction } from './use-form-action';

const FormContext = createContext({ state: {} as FormState, pending: false, edited: [] as string[] });

/** What the server action of the enclosing `ActionForm` last returned. */
export function useFormAnswer(): FormState {
  return use(FormContext).state;
}

/** The enclosing form's errors by field. A field's error is dropped once the field has been edited. */
export function useErrors(): Partial<Record<string, string>> {
  const { state, edited } = use(FormContext);
  return Object.fromEntries(
    Object.entries(state.problem?.fields ?? {}).filter(([name]) => !edited.includes(name)),
  );
}

/** Whether the enclosing form has edits that have not been saved, or that were refused. */
export function useIsUnsaved(): boolean {
  const { state, edited } = use(FormContext);
  return edited.length > 0 || Boolean(state.problem?.fields);
}

interface ActionFormProps extends Omit<ComponentProps<'form'>, 'action' | 'hidden'> {
  action: FormAction;
  /** Fields that are sent without being shown. */
  values?: Record<string, string | number | undefined>;
  /** Resets the form after a successful submission. */
  resets?: boolean;
  /** Maps an input's name to the key of its error, where the two differ. */
  fieldOf?: (name: string) => string;
}

/** A form that works with or without JavaScript, keeps what was typed, and marks its errors in place. */
export function ActionForm({
  action: serverAction,
  values = {},
  resets,
  fieldOf = (name) => name,
  children,
  ...rest
}: ActionFormProps): ReactNode {
  const { state, pending, action, send } = useFormAction(serverAction);
  // The edited fields are stored with the state that they were edited in, so a new response clears them.
  const [edits, setEdits] = useState({ state, edited: [] as string[] });
  const edited = edits.state === state ? edits.edited : [];
  const element = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (state.problem) focusInvalid(element.current);
    else if (state.notices && resets) element.current?.reset();
  }, [state, resets]);

  return (
    <form
      // A field's error is cleared when the field is edited, even if that was before the script arrived.
      data-replay-input={state.problem ? true : undefined}
      {...rest}
      ref={element}
      action={action}
      noValidate
      onChange={(event) => {
        const name = fieldOf((event.target as { name?: string }).name ?? '');
        if (!edited.includes(name)) setEdits({ state, edited: [...edited, name] });
        rest.onChange?.(event);
      }}
      onSubmit={(event) => {
        const data = interceptSubmit(event);
        if (pending) return;
        rest.onSubmit?.(event);
        send(data);
      }}
    >
      <FormContext value={{ state, pending, edited }}>{children}</FormContext>
      {Object.entries(values).map(
        ([name, value]) =>
          value !== undefined && <input key={name} type="hidden" name={name} value={value} />,
      )}
    </form>
  );
}

export function FormText({
  name,
  defaultValue,
  ...rest
}: FieldProps & ComponentProps<'input'> & { name: string }): ReactNode {
  const state = useFormAnswer();
  return (
    <TextField
      required
      {...rest}
      name={name}
      defaultValue={sentValue(state, name) ?? defaultValue}
      error={useErrors()[name]}
    />
  );
}

export function FormSelect({
  name,
  defaultValue,
  choices,
  ...rest
}: FieldProps & ComponentProps<'select'> & { name: string; choices: Choice[] }): ReactNode {
  const state = useFormAnswer();
  return (
    <SelectField
      {...rest}
      name={name}
      defaultValue={sentValue(state, name) ?? defaultValue}
      error={useErrors()[name]}
    >
      {choices.map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </SelectField>
  );
}

export function FormCheck({
  name,
  defaultChecked,
  ...rest
}: FieldProps & ComponentProps<'input'> & { name: string }): ReactNode {
  const state = useFormAnswer();
  return (
    <CheckField
      {...rest}
      name={name}
      value="true"
      defaultChecked={state.sent ? Boolean(sentValue(state, name)) : defaultChecked}
    />
  );
}

export function FormArea({
  label,
  aside,
  help,
  className,
  name,
  defaultValue,
  ...rest
}: FieldProps & ComponentProps<'textarea'> & { name: string }): ReactNode {
  const state = useFormAnswer();
  return (
    <Field label={label} aside={aside} help={help} className={className} error={useErrors()[name]}>
      {(control) => (
        <textarea
          {...control}
          rows={4}
          {...rest}
          name={name}
          defaultValue={sentValue(state, name) ?? defaultValue}
          className="control"
        />
      )}
    </Field>
  );
}

export function FormMessages({ className }: { className?: string }): ReactNode {
  const t = useTranslator();
  const { problem, notices } = useFormAnswer();
  const isCorrected = Object.keys(useErrors()).length === 0 && problem?.fields;
  if (problem && !isCorrected)
    return (
      <Notice tone="bad" role="alert" className={className}>
        {problem.fields && problem.field !== 'body' ? t('forms.checkWhatIsMarked') : problem.detail}
      </Notice>
    );
  return notices?.map((notice) => (
    <Notice key={notice} tone="good" role="status" className={className}>
      {notice}
    </Notice>
  ));
}

/** A submit button. With `asks`, the user must confirm that question first. */
export function Submit({ asks, ...props }: ComponentProps<typeof Button> & { asks?: string }): ReactNode {
  return (
    <Button
      onClick={(event) => {
        if (asks && !confirm(asks)) event.preventDefault();
      }}
      {...props}
      busy={use(FormContext).pending}
    />
  );
}

/** Shows its children until the form has been submitted successfully, and `then` afterwards. */
export function UntilAccepted({ then, children }: { then: ReactNode; children: ReactNode }): ReactNode {
  return useFormAnswer().notices ? <div role="status">{then}</div> : children;
}

/** What was last sent in one of the form's fields. */
export function SentValue({ name }: { name: string }): ReactNode {
  return <strong className="font-semibold">{sentValue(useFormAnswer(), name)}</strong>;
}
