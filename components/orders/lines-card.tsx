import type { ReactNode } from 'react';
import type { Layer } from '@/domain/products/picture';
import { LivePicture } from '../products/live-picture';
import { ButtonLink } from '../ui/button';
import { Link } from '../ui/link';

const MAX_PICTURES = 3;

interface LinesCardProps {
  heading: string;
  url: string;
  badge?: ReactNode;
  summary: string;
  lines: { name: string; quantity: number; picture: Layer[] }[];
  reorderLabel: string;
}

/** An order or a saved order in a list. */
export function LinesCard({ heading, url, badge, summary, lines, reorderLabel }: LinesCardProps): ReactNode {
  return (
    <li
      aria-label={heading}
      className="flex gap-x-6 gap-y-4 rounded-2xl border bg-white p-4 max-sm:flex-col sm:items-center sm:p-5"
    >
      <div className="min-w-0 flex-1">
        <div className="flex flex-wrap items-center gap-x-3">
          <h2 className="min-w-0 text-xl">
            <Link
              href={url}
              className="block py-1.5 underline decoration-line underline-offset-4 hover:text-accent"
            >
              {heading}
            </Link>
          </h2>
          {badge}
        </div>
        <p className="text-sm text-muted">{summary}</p>
        <p className="mt-1 line-clamp-2 text-sm">
          {lines.map(({ quantity, name }) => `${quantity} × ${name}`).join(', ')}
        </p>
      </div>
      <div className="flex gap-2">
        {lines.slice(0, MAX_PICTURES).map(({ name, picture }, index) => (
          <LivePicture key={index} layers={picture} label={name} className="w-18 rounded-lg" />
        ))}
      </div>
      {lines.length > 0 && (
        <ButtonLink look="secondary" href={`${url}/reorder`}>
          {reorderLabel}
        </ButtonLink>
      )}
    </li>
  );
}
