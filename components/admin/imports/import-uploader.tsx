'use client';

import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import { inMegabytes, limits } from '@/domain/shared/limits';
import { Field } from '../../ui/field';
import { sendFile } from '../../ui/send-file';

export function ImportUploader(): ReactNode {
  const t = useTranslator();
  const router = useRouter();
  const [progress, setProgress] = useState<number>();
  const [refusal, setRefusal] = useState<string>();

  async function upload(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    setRefusal(undefined);
    setProgress(0);
    const result = await sendFile<{ id: string }>('/admin/import/upload', file, setProgress);
    if (result.ok) return router.push(`/admin/import/${result.value.id}`);
    input.value = '';
    setProgress(undefined);
    setRefusal(t.say(result.problem.detail));
  }

  return (
    <Field
      label="File"
      error={refusal}
      help={`Up to ${inMegabytes(limits.uploadBytes)} MB here, and ${inMegabytes(limits.importBytes)} MB with the command bespoke import.`}
    >
      {(control) => (
        <div data-replay-input className="space-y-3 rounded-lg border border-dashed border-edge p-4">
          <input
            {...control}
            type="file"
            accept=".csv,.tsv,.txt,.json,.xml"
            onChange={({ target }) => void upload(target)}
            className="w-full file:mr-4 file:min-h-11 file:cursor-pointer file:rounded-full file:bg-accent file:px-6 file:font-semibold file:text-white"
          />
          {progress !== undefined && (
            <progress aria-label="Uploading" value={progress} className="w-full accent-accent" />
          )}
        </div>
      )}
    </Field>
  );
}
