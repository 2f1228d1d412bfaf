import { useState, type ReactNode } from 'react';
import { mediaUrl } from '@/domain/media/media';
import { Field, type FieldProps } from '../../ui/field';
import { UploadButton } from './upload-button';

interface PictureFieldProps extends FieldProps {
  label: string;
  value: string | undefined;
  onChange: (value: string | undefined) => void;
  /** Allows a colour in place of a picture, as a swatch does. */
  orColour?: boolean;
}

/** A field for the URL of a picture on this site. The editor can type it, or upload a picture to fill it in. */
export function PictureField({
  value = '',
  onChange,
  orColour,
  error,
  ...field
}: PictureFieldProps): ReactNode {
  const [refusal, setRefusal] = useState<string>();
  const isPictureUrl = /^\/\w.*\.\w{3,4}$/.test(value);

  return (
    <Field {...field} error={refusal ?? error}>
      {(control) => (
        <div className="flex items-center gap-2">
          {isPictureUrl ? (
            <img src={value} alt="" className="size-9 shrink-0 rounded-md border bg-sand object-cover" />
          ) : (
            orColour && (
              <input
                type="color"
                aria-label={`Pick ${field.label}`}
                value={/^#[\da-f]{6}$/i.test(value) ? value : '#ffffff'}
                onChange={({ target }) => onChange(target.value)}
                className="size-9 shrink-0 cursor-pointer rounded-md border border-edge bg-white p-0.5"
              />
            )
          )}
          <input
            {...control}
            value={value}
            placeholder="None"
            spellCheck={false}
            onChange={({ target }) => onChange(target.value.trim() || undefined)}
            className="control min-w-0"
          />
          <UploadButton
            kind="picture"
            look="quiet"
            onUploaded={({ id }) => onChange(mediaUrl(id))}
            onRefused={setRefusal}
          >
            Upload <span className="sr-only">a picture for {field.label}</span>
          </UploadButton>
        </div>
      )}
    </Field>
  );
}
