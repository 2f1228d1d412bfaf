import { useState, type ReactNode } from 'react';
import { plainText } from '@/domain/content/plain-text';
import { fingerprintOf, type SourceText } from '@/domain/content/translate-content';
import { directionOf, englishName } from '@/domain/languages/language';
import { stateOf, type Translated } from '@/domain/languages/translations';
import { Button } from '../../ui/button';
import { Field, type FieldProps } from '../../ui/field';
import { RichTextField } from '../content/rich-text-field';
import { StateBadge } from './state-badge';

/** The language that is translated from, and the one that is translated into. */
export interface LanguagePair {
  from: string;
  into: string;
}

interface TranslationRowProps {
  source: SourceText;
  /** Names the input, where the source's own label would not tell it from others on the page. */
  label?: string;
  translated?: Translated;
  languages: LanguagePair;
  error?: string;
  onChange: (translated: Translated | undefined) => void;
}

function SourceView({ source, language }: { source: SourceText; language: string }): ReactNode {
  const { kind, text, picture } = source;
  const direction = { lang: language, dir: directionOf(language) };
  return (
    <div className="min-w-0">
      <p className="mb-1.5 font-medium text-muted">
        {source.label} in {englishName(language)}
      </p>
      <div className="flex items-start gap-3 rounded-lg bg-sand/60 px-3 py-2 wrap-anywhere">
        {picture?.startsWith('/') && <img src={picture} alt="" className="size-14 rounded object-cover" />}
        {kind === 'richText' && text ? (
          <div {...direction} className="rich-text min-w-0 py-2" dangerouslySetInnerHTML={{ __html: text }} />
        ) : (
          <p {...(text && direction)} className={`min-w-0 whitespace-pre-line ${text ? '' : 'text-muted'}`}>
            {text || 'Empty'}
          </p>
        )}
      </div>
    </div>
  );
}

interface InputProps {
  source: SourceText;
  field: FieldProps & { label: string };
  language: string;
  value: string;
  onChange: (text: string) => void;
}

function TranslationInput({ source, field, language, value, onChange }: InputProps): ReactNode {
  const direction = { lang: language, dir: directionOf(language) };
  if (source.kind === 'richText') {
    // An editor that has been emptied still holds one empty paragraph.
    const isEmpty = (html: string): boolean => !plainText(html) && !html.includes('<img');
    return (
      <RichTextField
        field={field}
        attributes={direction}
        value={value}
        onChange={(html) => onChange(isEmpty(html) ? '' : html)}
      />
    );
  }
  const Input = source.kind === 'longText' ? 'textarea' : 'input';
  return (
    <Field {...field}>
      {(control) => (
        <Input
          {...control}
          {...direction}
          maxLength={source.maxLength ?? 1_000}
          value={value}
          onChange={({ target }) => onChange(target.value)}
          className={`control ${Input === 'textarea' ? 'field-sizing-content min-h-16' : ''}`}
        />
      )}
    </Field>
  );
}

/** One text beside its translation. Whatever is typed counts as a translation of the source that is shown. */
export function TranslationRow({
  source,
  label = source.label,
  translated,
  languages,
  error,
  onChange,
}: TranslationRowProps): ReactNode {
  // The rich text editor reads its value only when it mounts, so copying the source has to mount it again.
  const [copies, setCopies] = useState(0);
  const current = fingerprintOf(source);
  const state = source.text || translated ? stateOf(translated, current) : undefined;
  const set = (text: string): void => onChange(text ? { text, source: current } : undefined);
  const name = `${label} in ${englishName(languages.into)}`;

  function copySource(): void {
    set(source.text);
    setCopies((count) => count + 1);
  }

  return (
    <div className="grid gap-x-6 gap-y-2 py-4 first:pt-0 last:pb-0 md:grid-cols-2">
      <SourceView source={source} language={languages.from} />
      <div className="min-w-0">
        <TranslationInput
          key={copies}
          source={source}
          field={{ label: name, error, aside: state && state !== 'current' && <StateBadge state={state} /> }}
          language={languages.into}
          value={translated?.text ?? ''}
          onChange={set}
        />
        {state === 'missing' && (
          <Button type="button" look="quiet" aria-label={`Copy the source to ${name}`} onClick={copySource}>
            Copy the source
          </Button>
        )}
        {state === 'outdated' && (
          <Button
            type="button"
            look="quiet"
            aria-label={`Mark as up to date: ${name}`}
            onClick={() => set(translated?.text ?? '')}
          >
            Mark as up to date
          </Button>
        )}
      </div>
    </div>
  );
}
