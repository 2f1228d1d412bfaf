import type { ComponentProps, ReactNode } from 'react';
import { useTranslator } from '#translator';
import { Icon } from '../../ui/icon';
import { Swatch } from '../swatch';

interface TileProps extends ComponentProps<'input'> {
  label: string;
  note?: string;
  /** Marks the editor's replacement for something retired. */
  suggested?: boolean;
  swatch?: string;
}

// The real input is invisible and covers the whole tile, so touch, keyboard and screen readers all work natively.
const INPUT = 'peer absolute inset-0 size-full cursor-pointer appearance-none opacity-0';
const FOCUS =
  'relative has-focus-visible:outline-2 has-focus-visible:outline-offset-2 has-focus-visible:outline-ink';

export const TILE_GRID = 'grid grid-cols-[repeat(auto-fill,minmax(9.25rem,1fr))] gap-2';

export function Tile({ label, note, suggested, swatch, ...input }: TileProps): ReactNode {
  const t = useTranslator();
  return (
    <label
      className={`${FOCUS} flex min-h-12 min-w-12 items-center gap-2 rounded-lg border border-edge/60 bg-white px-2.5 py-1.5 hover:border-ink has-checked:border-ink has-checked:ring-1 has-checked:ring-ink forced-colors:has-checked:border-4`}
    >
      <input {...input} className={INPUT} />
      {input.type === 'checkbox' && (
        <span className="flex size-5 shrink-0 items-center justify-center rounded border border-edge text-white peer-checked:border-ink peer-checked:bg-ink">
          <Icon name="check" className="size-4" />
        </span>
      )}
      {swatch && <Swatch swatch={swatch} className="size-8" />}
      <span className="min-w-0 leading-tight">
        <span className="block text-[0.9375rem] font-medium hyphens-auto">{label}</span>{' '}
        {suggested && (
          <span className="block text-[0.8125rem] font-semibold text-good">{t('options.suggested')}</span>
        )}{' '}
        {note && <span className="block text-[0.8125rem] text-muted">{note}</span>}
      </span>
    </label>
  );
}

/** A value shown only as a dot of its colour. */
export function Dot({
  label,
  note: _note,
  suggested: _suggested,
  swatch = '',
  ...input
}: TileProps): ReactNode {
  return (
    <label
      title={label}
      className={`${FOCUS} flex size-11 items-center justify-center rounded-full border-2 border-white/0 hover:border-edge has-checked:border-ink`}
    >
      <input {...input} className={INPUT} />
      <Swatch swatch={swatch} className="size-8.5" />
      <span className="sr-only">{label}</span>
    </label>
  );
}
