import type { ReactNode } from 'react';
import { Icon } from '../../ui/icon';

interface MoveButtonsProps {
  name: string;
  index: number;
  count: number;
  onMove: (by: -1 | 1) => void;
}

export function MoveButtons({ name, index, count, onMove }: MoveButtonsProps): ReactNode {
  return ([-1, 1] as const).map((by) => {
    const direction = by < 0 ? 'up' : 'down';
    return (
      <button
        key={by}
        type="button"
        aria-label={`Move ${name} ${direction}`}
        aria-disabled={index + by < 0 || index + by >= count}
        onClick={() => onMove(by)}
        className="flex size-8 shrink-0 items-center justify-center rounded-md text-muted hover:bg-sand aria-disabled:opacity-30"
      >
        <Icon name={direction} className="size-4" />
      </button>
    );
  });
}
