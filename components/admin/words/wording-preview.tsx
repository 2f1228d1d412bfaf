import { useEffect, useState, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Language } from '@/domain/languages/language';
import type { Result } from '@/domain/shared/result';
import type { WordingPreview as Preview } from '@/domain/words/wordings';
import { useDebounced } from '../../ui/use-debounced';
import { attempt } from '../ui/attempt';

export type PreviewAction = (language: string, key: string, text: string) => Promise<Result<Preview>>;

interface PreviewProps {
  language: Language;
  messageKey: string;
  text: string;
  preview: PreviewAction;
}

const PAUSE_MS = 400;

function MailPreview({ subject, html }: NonNullable<Preview['mail']>): ReactNode {
  return (
    <figure className="overflow-hidden rounded-lg border bg-white">
      <figcaption className="border-b px-3 py-2 text-sm">
        <span className="text-muted">Subject:</span> <bdi>{subject}</bdi>
      </figcaption>
      <iframe
        title="The mail, with made-up details"
        sandbox=""
        // The sandbox opens no new windows, so the sample's links lead nowhere.
        srcDoc={html.replace('<body', '<base target="_blank"><body')}
        className="h-120 w-full"
      />
    </figure>
  );
}

/** Follows what is being typed. */
export function WordingPreview({ language, messageKey, text, preview }: PreviewProps): ReactNode {
  const t = useTranslator();
  const settled = useDebounced(text, PAUSE_MS);
  const [answer, setAnswer] = useState<Result<Preview>>();
  const { tag, direction } = language;
  useEffect(() => {
    // Next runs actions one after another, so the answers come in order.
    void attempt(preview(tag, messageKey, settled)).then(setAnswer);
  }, [preview, tag, messageKey, settled]);

  return (
    <section aria-label={`Preview of ${messageKey}`} className="min-w-0 space-y-2">
      <h2 className="font-sans text-sm font-normal text-muted">Preview</h2>
      {answer?.ok === false && <p className="text-muted">{t.say(answer.problem.detail)}</p>}
      {answer?.ok &&
        answer.value.examples.map((example) => (
          <p
            key={example}
            lang={tag}
            dir={direction}
            className="rounded-lg border bg-white px-3 py-2 whitespace-pre-line"
          >
            {example}
          </p>
        ))}
      {answer?.ok && answer.value.mail && <MailPreview {...answer.value.mail} />}
    </section>
  );
}
