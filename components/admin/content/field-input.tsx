import { useId, useSyncExternalStore, type ReactNode } from 'react';
import type { StoredFile } from '@/domain/content/check-document';
import type { ContentField } from '@/domain/content/fields';
import type { Image } from '@/domain/shared/field-schemas';
import { CheckField, Field, SelectField, TextField } from '../../ui/field';
import { NumberField } from '../ui/number-field';
import { useEditorTools } from './editor-tools';
import type { FieldInputProps } from './field-input-props';
import { TagsField, CheckboxListField } from './list-fields';
import { FileField, ImagesField } from './media-fields';
import { RichTextField } from './rich-text-field';

function TimeZoneField({ field, value, onChange }: FieldInputProps<string>): ReactNode {
  const listId = useId();
  // The browser's list of zones can differ from the server's, which would break hydration, so only the browser renders it.
  const inBrowser = useSyncExternalStore(
    () => () => undefined,
    () => true,
    () => false,
  );
  return (
    <div>
      <TextField {...field} list={listId} value={value} onChange={({ target }) => onChange(target.value)} />
      <datalist id={listId}>
        {inBrowser && Intl.supportedValuesOf('timeZone').map((zone) => <option key={zone} value={zone} />)}
      </datalist>
    </div>
  );
}

/** The input for a field of any kind. A value always has the shape of its field's kind. */
export function FieldInput({
  definition: { kind, choices = [], required },
  ...props
}: FieldInputProps<unknown> & { definition: ContentField }): ReactNode {
  const { valueFormat, categories, groups } = useEditorTools();
  const { field, value, onChange } = props;
  const text = {
    value: String(value ?? ''),
    onChange: ({ target }: { target: { value: string } }) =>
      onChange(kind === 'date' ? target.value || null : target.value),
  };

  switch (kind) {
    case 'text':
    case 'date':
    case 'time':
      return <TextField {...field} type={kind} {...text} />;
    case 'longText':
      return (
        <Field {...field}>
          {(control) => <textarea {...control} rows={2} {...text} className="control" />}
        </Field>
      );
    case 'select':
      return (
        <SelectField {...field} {...text}>
          {(!required || !value) && <option value="">Choose…</option>}
          {choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </SelectField>
      );
    case 'money':
    case 'integer':
    case 'decimal':
      return (
        <NumberField
          {...field}
          currency={kind === 'money' ? valueFormat.currency : undefined}
          value={(value as number | null) ?? undefined}
          onChange={(number) => onChange(number ?? null)}
        />
      );
    case 'boolean':
      return (
        <CheckField {...field} checked={Boolean(value)} onChange={({ target }) => onChange(target.checked)} />
      );
    case 'richText':
      return <RichTextField {...props} value={text.value} />;
    case 'timeZone':
      return <TimeZoneField {...props} value={text.value} />;
    case 'image':
      return (
        <ImagesField
          field={field}
          single
          value={value ? [value as Image] : []}
          onChange={([image = null], picked) => onChange(image, picked)}
        />
      );
    case 'images':
      return <ImagesField {...props} value={value as Image[]} />;
    case 'file':
      return <FileField {...props} value={value as StoredFile | null} />;
    case 'tags':
      return <TagsField {...props} value={value as string[]} />;
    case 'categories':
      return (
        <CheckboxListField
          {...props}
          value={value as number[]}
          choices={categories}
          empty="There are no categories yet."
        />
      );
    case 'groups':
      return (
        <CheckboxListField
          {...props}
          value={value as number[]}
          choices={groups}
          empty="An administrator can add groups."
        />
      );
    // The editor gives these two one input, `WeightField`.
    case 'weight':
    case 'typedWeight':
    case 'data':
      return null;
  }
}
