import { useState, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import { UPLOAD_TYPES } from '@/domain/customisations/kinds/upload';
import type { MediaItem } from '@/domain/media/media';
import { buttonClass, Spinner } from '../../ui/button';
import { sendFile } from '../../ui/send-file';

interface UploadButtonProps {
  kind: 'picture' | 'file';
  look?: 'secondary' | 'quiet';
  multiple?: boolean;
  onUploaded: (item: MediaItem) => void;
  onRefused: (reason: string | undefined) => void;
  children: ReactNode;
}

/** A button that uploads files to the media library. */
export function UploadButton({
  kind,
  look = 'secondary',
  multiple,
  onUploaded,
  onRefused,
  children,
}: UploadButtonProps): ReactNode {
  const t = useTranslator();
  const [busy, setBusy] = useState(false);

  async function upload(input: HTMLInputElement): Promise<void> {
    setBusy(true);
    onRefused(undefined);
    for (const file of [...(input.files ?? [])]) {
      const result = await sendFile<MediaItem>(`/admin/uploads?kind=${kind}`, file, () => undefined);
      if (result.ok) onUploaded(result.value);
      else onRefused(`${file.name}: ${t.say(result.problem.detail)}`);
    }
    input.value = '';
    setBusy(false);
  }

  return (
    <label className={buttonClass(look, 'relative shrink-0 has-focus-visible:outline-2')}>
      {busy && <Spinner />}
      {children}
      <input
        type="file"
        multiple={multiple}
        accept={kind === 'picture' ? UPLOAD_TYPES : undefined}
        onChange={({ target }) => void upload(target)}
        className="sr-only"
      />
    </label>
  );
}
