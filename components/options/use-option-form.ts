import { useMemo, useState } from 'react';
import type { Product } from '@/domain/catalogue/product';
import { configure, type Configuration } from '@/domain/options/configure';
import type { Context } from '@/domain/options/kind';
import { defaultFields, type OptionFields } from '@/domain/options/option-fields';
import type { FieldErrors } from '@/domain/result';
import { useSettled } from '../ui/use-settled';

/** Long enough that "1" on the way to "135" is not called too small. */
const TYPING_PAUSE_MS = 800;

/** The state of a set of option inputs, wherever they are shown. */
export interface OptionForm {
  product: Product;
  context: Context;
  fields: OptionFields;
  configuration: Configuration;
  /** True while a file is on its way, when the form must not be sent. */
  uploading: boolean;
  errorOf(key: string): string | undefined;
  set(changes: OptionFields): void;
  /** Shows every error, as when the shopper tries to send the form. */
  insist(): void;
  uploadStarted(): void;
  uploadEnded(upload?: { id: string; name: string }): void;
}

export function useOptionForm(
  product: Product,
  shopContext: Context,
  initial: OptionFields,
  refusals: FieldErrors = {},
): OptionForm {
  const [fields, setFields] = useState(() => ({ ...defaultFields(product), ...initial }));
  const [insisted, setInsisted] = useState<OptionFields>();
  const [uploads, setUploads] = useState<Context['uploads']>({});
  const [uploadsUnderWay, setUploadsUnderWay] = useState(0);
  const [sentFields, setSentFields] = useState(fields);
  const settled = useSettled(fields, TYPING_PAUSE_MS);

  const context = useMemo(
    () => ({ ...shopContext, uploads: { ...shopContext.uploads, ...uploads } }),
    [shopContext, uploads],
  );
  const configuration = useMemo(() => configure(product, fields, context), [product, fields, context]);

  function errorOf(key: string): string | undefined {
    const issue = configuration.issues[key];
    if (fields === sentFields && refusals[key]) return refusals[key];
    if (issue?.code === 'required') return insisted && issue.message;
    return fields[key] === settled[key] || fields === insisted ? issue?.message : undefined;
  }

  return {
    product,
    context,
    fields,
    configuration,
    uploading: uploadsUnderWay > 0,
    errorOf,
    set: (changes) => setFields((current) => ({ ...current, ...changes })),
    insist() {
      setInsisted(fields);
      setSentFields(fields);
    },
    uploadStarted: () => setUploadsUnderWay((count) => count + 1),
    uploadEnded(upload) {
      setUploadsUnderWay((count) => count - 1);
      if (upload) setUploads((known) => ({ ...known, [upload.id]: upload.name }));
    },
  };
}
