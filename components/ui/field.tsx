import { useId, type ComponentProps, type ReactNode } from 'react';

/** The attributes that tie a control to its label, help and error. */
export interface ControlProps {
  id: string;
  'aria-describedby'?: string;
  'aria-invalid'?: true;
}

export interface FieldProps {
  label: ReactNode;
  /** A short note at the far end of the label's line. */
  aside?: ReactNode;
  help?: ReactNode;
  error?: string;
  className?: string;
}

function useControl({ help, error }: FieldProps): [ControlProps, ReactNode] {
  const id = useId();
  const notes = (
    <div id={`${id}-notes`} className="text-sm">
      {help && <p className="mt-1.5 text-muted">{help}</p>}
      <div aria-live="polite">{error && <p className="mt-1.5 font-medium text-bad">{error}</p>}</div>
    </div>
  );
  return [{ id, 'aria-describedby': `${id}-notes`, 'aria-invalid': error ? true : undefined }, notes];
}

const LABEL_ROW = 'mb-1.5 flex w-full items-baseline justify-between gap-3 font-medium';

function Aside({ children }: { children: ReactNode }): ReactNode {
  return children && <span className="shrink-0 text-sm font-normal text-muted">{children}</span>;
}

/** One labelled control. */
export function Field(props: FieldProps & { children: (control: ControlProps) => ReactNode }): ReactNode {
  const [control, notes] = useControl(props);
  return (
    <div className={props.className}>
      <div className={LABEL_ROW}>
        <label htmlFor={control.id}>{props.label}</label>
        <Aside>{props.aside}</Aside>
      </div>
      {props.children(control)}
      {notes}
    </div>
  );
}

/** Several controls that answer one question. */
export function FieldGroup(props: FieldProps & { children: ReactNode }): ReactNode {
  const [control, notes] = useControl(props);
  return (
    <fieldset
      aria-describedby={control['aria-describedby']}
      data-invalid={control['aria-invalid']}
      className={props.className}
    >
      <legend className={LABEL_ROW}>
        <span>{props.label}</span>
        <Aside>{props.aside}</Aside>
      </legend>
      {props.children}
      {notes}
    </fieldset>
  );
}

export function TextField({
  label,
  aside,
  help,
  error,
  className,
  ...input
}: FieldProps & ComponentProps<'input'>): ReactNode {
  return (
    <Field label={label} aside={aside} help={help} error={error} className={className}>
      {(control) => <input {...control} {...input} className="control" />}
    </Field>
  );
}

export function SelectField({
  label,
  aside,
  help,
  error,
  className,
  ...select
}: FieldProps & ComponentProps<'select'>): ReactNode {
  return (
    <Field label={label} aside={aside} help={help} error={error} className={className}>
      {(control) => <select {...control} {...select} className="control" />}
    </Field>
  );
}

export function CheckField({
  label,
  aside,
  help,
  error,
  className,
  ...input
}: FieldProps & ComponentProps<'input'>): ReactNode {
  const [control, notes] = useControl({ label, help, error });
  return (
    <div className={className}>
      <div className="flex items-center justify-between gap-3">
        <label className="flex min-h-11 flex-1 items-center gap-3 font-medium">
          <input type="checkbox" {...control} {...input} className="size-6 shrink-0 accent-accent" />
          {label}
        </label>
        <Aside>{aside}</Aside>
      </div>
      <div className="ps-9 [&_p]:mt-0">{notes}</div>
    </div>
  );
}
