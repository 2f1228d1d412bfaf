import { useState, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import { UPLOAD_TYPES, uploadUrl } from '@/domain/customisations/kinds/upload';
import { uploadFieldName } from '@/domain/customisations/option-fields';
import { inMegabytes, limits } from '@/domain/shared/limits';
import { Button } from '../../ui/button';
import { Field } from '../../ui/field';
import { useApiUrl } from '../../ui/language-prefix';
import { sendFile } from '../../ui/send-file';
import { rich } from '../../words/rich';
import { hidden } from '../../words/tags';
import type { InputProps } from './input-props';

export function UploadInput({ option, form, name, values: [id], onChange, field }: InputProps): ReactNode {
  const [progress, setProgress] = useState<number>();
  const t = useTranslator();
  const [refusal, setRefusal] = useState<string>();
  const uploadsUrl = useApiUrl('/uploads');
  const fileName = id && form.context.uploads[id];

  async function upload(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    setRefusal(undefined);
    setProgress(0);
    form.uploadStarted();
    const result = await sendFile<{ id: string; name: string }>(uploadsUrl, file, setProgress);
    // Emptied, so that the file is not sent a second time with the form.
    input.value = '';
    setProgress(undefined);
    form.uploadEnded(result.ok ? result.value : undefined);
    if (result.ok) onChange(result.value.id);
    else setRefusal(t.say(result.problem.detail));
  }

  const help = (
    <>
      {field.help} {t('options.uploadHelp', { megabytes: inMegabytes(limits.uploadBytes) })}
    </>
  );
  return (
    <Field {...field} help={help} error={refusal ?? field.error}>
      {(control) => (
        <div className="space-y-3 rounded-lg border border-dashed border-edge bg-white p-3">
          <input type="hidden" name={name} value="" />
          {fileName && (
            <div className="flex items-center gap-3">
              <img src={uploadUrl(id)} alt="" className="size-14 rounded-md object-cover" />
              <span className="min-w-0 flex-1 truncate text-sm">{fileName}</span>
              <Button type="button" look="quiet" className="noscript:hidden" onClick={() => onChange('')}>
                {rich(t, 'options.removeFile', { file: fileName, hidden })}
              </Button>
              <label className="hidden min-h-11 items-center gap-2 text-sm noscript:flex">
                <input
                  type="checkbox"
                  name={name}
                  value={id}
                  defaultChecked
                  className="size-6 accent-accent"
                />{' '}
                {t('options.keepFile')}
              </label>
            </div>
          )}
          <input
            {...control}
            type="file"
            name={form.scope + uploadFieldName(option.key)}
            accept={UPLOAD_TYPES}
            onChange={({ target }) => void upload(target)}
            className="block w-full text-sm text-white/0 file:me-3 file:min-h-11 file:cursor-pointer file:rounded-full file:border file:border-edge file:bg-paper file:px-5 file:font-semibold file:text-ink noscript:text-muted"
          />
          {progress !== undefined && (
            <progress
              aria-label={t('options.uploading')}
              value={progress < 1 ? progress : undefined}
              className="w-full accent-accent"
            />
          )}
        </div>
      )}
    </Field>
  );
}
