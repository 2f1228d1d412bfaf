'use client';

import { useState, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import { Button } from './button';
import { TextField } from './field';

export function CopyField({ label, value }: { label: string; value: string }): ReactNode {
  const t = useTranslator();
  const [copied, setCopied] = useState(false);
  return (
    <div className="flex items-end gap-2">
      <TextField
        label={label}
        readOnly
        value={value}
        onFocus={({ target }) => target.select()}
        className="min-w-0 flex-1"
      />
      <Button
        type="button"
        look="secondary"
        className="px-4! noscript:hidden"
        onClick={() => void navigator.clipboard?.writeText(value).then(() => setCopied(true))}
      >
        {t(copied ? 'ui.copied' : 'ui.copy')}
      </Button>
    </div>
  );
}
