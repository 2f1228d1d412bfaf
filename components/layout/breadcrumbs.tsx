import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Crumb } from '@/db/repositories/content/navigation';
import { Link } from '../ui/link';

export function Breadcrumbs({ ancestors, current }: { ancestors: Crumb[]; current: string }): ReactNode {
  const t = useTranslator();
  return (
    <nav aria-label={t('layout.breadcrumb')} className="py-1 text-sm text-muted sm:py-3">
      <ol className="flex flex-wrap items-center gap-x-2">
        {[{ name: t('layout.home'), url: '/' }, ...ancestors].map(({ name, url }) => (
          <li key={url} className="flex items-center gap-2">
            <Link href={url} className="flex min-h-11 items-center hover:text-accent">
              {t.say(name)}
            </Link>
            <span aria-hidden className="text-edge">
              /
            </span>
          </li>
        ))}
        <li aria-current="page" className="min-w-8 flex-1 truncate text-ink">
          {current}
        </li>
      </ol>
    </nav>
  );
}
