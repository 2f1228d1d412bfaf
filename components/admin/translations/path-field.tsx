import { useState, type ReactNode } from 'react';
import { englishName, prefixOf } from '@/domain/languages/language';
import { slugify } from '@/domain/shared/paths';
import { Button } from '../../ui/button';
import { TextField } from '../../ui/field';

interface PathFieldProps {
  language: string;
  /** The start of the URLs of its type, such as `/products`. */
  prefix: string;
  /** Its path in the first language, which it has in this one too until it is given another. */
  sourcePath: string;
  /** The path that its translated name would make, if it has one. */
  suggestion?: string;
  path: string;
  onChange: (path: string) => void;
}

function toPath(typed: string): string {
  return typed.split('/').map(slugify).filter(Boolean).join('/');
}

/** The input keeps what is typed until it is left, while what is saved is always a valid path. */
export function PathField({
  language,
  prefix,
  sourcePath,
  suggestion,
  path,
  onChange,
}: PathFieldProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  return (
    <div className="max-w-xl">
      <TextField
        label={`Address in ${englishName(language)}`}
        help={`Shoppers find it at ${prefixOf(language)}${prefix}/${path || sourcePath}. An old address redirects.`}
        placeholder={sourcePath}
        maxLength={200}
        value={typed ?? path}
        onChange={({ target }) => {
          setTyped(target.value);
          onChange(toPath(target.value));
        }}
        onBlur={() => setTyped(undefined)}
      />
      {suggestion && suggestion !== (path || sourcePath) && (
        <Button look="quiet" onClick={() => onChange(suggestion)}>
          Use “{suggestion}”
        </Button>
      )}
    </div>
  );
}
