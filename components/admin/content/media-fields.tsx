import { useState, type ReactNode } from 'react';
import { move } from '@/domain/catalogue/edit-offer';
import type { StoredFile } from '@/domain/content/check-document';
import { formatBytes, mediaUrl } from '@/domain/media/media';
import type { Image } from '@/domain/shared/field-schemas';
import { Photo } from '../../content/photo';
import { Button } from '../../ui/button';
import { FieldGroup, TextField } from '../../ui/field';
import { MediaPicker } from '../media/media-picker';
import { UploadButton } from '../media/upload-button';
import { MoveButtons } from '../ui/move-buttons';
import type { FieldInputProps } from './field-input-props';

export function ImagesField({
  field,
  value,
  onChange,
  single,
}: FieldInputProps<Image[]> & { single?: boolean }): ReactNode {
  const [picking, setPicking] = useState(false);
  return (
    <FieldGroup {...field}>
      <ul className="mb-2 space-y-2 empty:hidden">
        {value.map((image, index) => (
          <li key={index} className="flex flex-wrap items-end gap-x-2 rounded-lg border p-2">
            <Photo
              image={{ ...image, alt: '' }}
              sizes="4rem"
              className="aspect-square w-16! shrink-0 rounded-md"
            />
            <TextField
              label="Alt text"
              aside={!image.src.startsWith('/') && 'On another site, so not shown'}
              value={image.alt}
              onChange={({ target }) => onChange(value.with(index, { ...image, alt: target.value }))}
              className="min-w-36 flex-1"
            />
            {!single && (
              <MoveButtons
                name={`picture ${index + 1}`}
                index={index}
                count={value.length}
                onMove={(by) => onChange(move(value, index, by))}
              />
            )}
            <Button look="quiet" onClick={() => onChange(value.toSpliced(index, 1))}>
              Remove
            </Button>
          </li>
        ))}
      </ul>
      <Button look="secondary" onClick={() => setPicking(true)}>
        {single ? 'Choose a picture' : 'Add a picture'}
      </Button>
      {picking && (
        <MediaPicker
          onClose={() => setPicking(false)}
          onPick={(item) =>
            onChange([...(single ? [] : value), { src: mediaUrl(item.id), alt: item.alt }], item)
          }
        />
      )}
    </FieldGroup>
  );
}

export function FileField({ field, value, onChange }: FieldInputProps<StoredFile | null>): ReactNode {
  const [refusal, setRefusal] = useState<string>();
  return (
    <FieldGroup {...field} error={refusal ?? field.error}>
      <div className="flex flex-wrap items-center gap-3">
        <UploadButton
          kind="file"
          onUploaded={({ id, name, bytes }) => onChange({ id, name, bytes })}
          onRefused={setRefusal}
        >
          {value ? 'Replace the file' : 'Upload a file'}
        </UploadButton>
        {value && (
          <p className="min-w-0">
            {value.name} <span className="text-muted">{formatBytes(value.bytes)}</span>
          </p>
        )}
      </div>
    </FieldGroup>
  );
}
