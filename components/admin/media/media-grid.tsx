import type { ReactNode } from 'react';
import { formatBytes, mediaUrl, type MediaItem } from '@/domain/media/media';
import { ActionForm, FormMessages, FormText, Submit } from '../../ui/action-form';
import type { FormAction } from '../../ui/form-state';

export function MediaGrid({ items, change }: { items: MediaItem[]; change: FormAction }): ReactNode {
  if (items.length === 0)
    return (
      <p className="rounded-xl border border-dashed border-edge/60 p-8 text-center text-muted">
        Nothing here. Upload a picture to begin.
      </p>
    );
  return (
    <ul className="grid gap-4 sm:grid-cols-2 lg:grid-cols-3 xl:grid-cols-4">
      {items.map(({ id, name, alt, bytes, width, height }) => (
        <li key={id} aria-label={name} className="overflow-hidden rounded-xl border bg-white">
          {width ? (
            <img
              src={`${mediaUrl(id)}?w=400`}
              alt={alt}
              loading="lazy"
              className="aspect-4/3 w-full bg-sand object-contain"
            />
          ) : (
            <p className="flex aspect-4/3 items-center justify-center bg-sand font-serif text-2xl text-muted">
              File
            </p>
          )}
          <ActionForm action={change} values={{ id }} className="space-y-2 p-3">
            <p className="truncate font-medium">{name}</p>
            <p className="text-muted">
              {width && `${width} × ${height} · `}
              {formatBytes(bytes)}
            </p>
            {width && <FormText label="Alt text" name="alt" required={false} defaultValue={alt} />}
            <FormMessages />
            <div className="flex justify-between">
              {width && <Submit look="quiet">Save</Submit>}
              <Submit look="quiet" name="delete" value="true" asks={`Delete ${name} for good?`}>
                Delete
              </Submit>
            </div>
          </ActionForm>
        </li>
      ))}
    </ul>
  );
}
