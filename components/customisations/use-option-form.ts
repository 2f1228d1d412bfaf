import { useMemo, useState } from 'react';
import { useTranslator } from '#translator';
import type { Context } from '@/domain/customisations/kind';
import { defaultFields, readOptionFields, type OptionFields } from '@/domain/customisations/option-fields';
import { configure, type Configuration } from '@/domain/pricing/configure';
import type { Product } from '@/domain/products/product';
import type { FormState } from '../ui/form-state';
import { useDebounced } from '../ui/use-debounced';

/** Long enough that "1" on the way to "135" is not called too small. */
const TYPING_PAUSE_MS = 800;

/** The state of a set of option inputs, wherever they are shown. */
export interface OptionForm {
  product: Product;
  context: Context;
  /** What the names of its inputs start with. */
  scope: string;
  fields: OptionFields;
  configuration: Configuration;
  /** True while a file is uploading, when the form must not be sent. */
  uploading: boolean;
  errorOf(key: string): string | undefined;
  set(changes: OptionFields): void;
  /** Shows every error, as when the shopper tries to send the form. */
  showAllErrors(): void;
  uploadStarted(): void;
  uploadEnded(upload?: { id: string; name: string }): void;
}

interface OptionFormSetup {
  product: Product;
  context: Context;
  initial?: OptionFields;
  /** The server's last answer to this form. The values that it sends back override `initial`. */
  answer?: FormState;
  scope?: string;
}

export function useOptionForm({
  product,
  context: given,
  initial,
  answer = {},
  scope = '',
}: OptionFormSetup): OptionForm {
  const t = useTranslator();
  const [typed, setTyped] = useState(() => ({ ...initial, ...readOptionFields(answer.sent ?? [], scope) }));
  const [submittedFields, setSubmittedFields] = useState<OptionFields>();
  const [uploads, setUploads] = useState<Context['uploads']>({});
  const [uploadsInProgress, setUploadsInProgress] = useState(0);

  const fields = useMemo(() => ({ ...defaultFields(product), ...typed }), [product, typed]);
  const settled = useDebounced(fields, TYPING_PAUSE_MS);
  const context = useMemo(
    () => ({ ...given, uploads: { ...given.uploads, ...answer.uploads, ...uploads } }),
    [given, answer.uploads, uploads],
  );
  const configuration = useMemo(() => configure(product, fields, context), [product, fields, context]);

  // The server's errors are shown only until the shopper changes something.
  const [refused, setRefused] = useState({ problem: answer.problem, typed });
  if (refused.problem !== answer.problem) setRefused({ problem: answer.problem, typed });

  function errorOf(key: string): string | undefined {
    const refusal = refused.typed === typed && answer.problem?.fields?.[scope + key];
    if (refusal) return refusal;
    const issue = configuration.issues[key];
    if (issue?.code === 'required') return (submittedFields ?? answer.problem) && t.say(issue.message);
    return fields[key] === settled[key] || fields === submittedFields ? t.say(issue?.message) : undefined;
  }

  return {
    product,
    context,
    scope,
    fields,
    configuration,
    uploading: uploadsInProgress > 0,
    errorOf,
    set: (changes) => setTyped((current) => ({ ...current, ...changes })),
    showAllErrors: () => setSubmittedFields(fields),
    uploadStarted: () => setUploadsInProgress((count) => count + 1),
    uploadEnded(upload) {
      setUploadsInProgress((count) => count - 1);
      if (upload) setUploads((known) => ({ ...known, [upload.id]: upload.name }));
    },
  };
}
