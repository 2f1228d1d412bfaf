'use client';

import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Link as MenuLink } from '@/db/repositories/content/navigation';
import { Link } from '../ui/link';
import type { FooterLinks } from './footer-links';

function Column({ heading, links }: { heading: string; links: MenuLink[] }): ReactNode {
  if (links.length === 0) return null;
  return (
    <div>
      <h2 className="eyebrow text-line">{heading}</h2>
      <ul className="mt-2">
        {links.map(({ name, url }) => (
          <li key={url}>
            <Link
              href={url}
              className="flex min-h-11 items-center underline-offset-4 hover:underline lg:min-h-9"
            >
              {name}
            </Link>
          </li>
        ))}
      </ul>
    </div>
  );
}

function LegalRow({ links }: { links: MenuLink[] }): ReactNode {
  const t = useTranslator();
  if (links.length === 0) return null;
  return (
    <nav aria-label={t('layout.legal')} className="page">
      <ul className="flex flex-wrap gap-x-7 border-t border-paper/20 py-4 text-sm">
        {links.map(({ name, url }) => (
          <li key={url}>
            <Link href={url} className="flex min-h-11 items-center underline-offset-4 hover:underline">
              {name}
            </Link>
          </li>
        ))}
      </ul>
    </nav>
  );
}

interface FooterProps {
  name: string;
  tagline: string;
  links: FooterLinks;
}

/** A client component, for the same reason as `Header`. */
export function Footer({ name, tagline, links }: FooterProps): ReactNode {
  const t = useTranslator();
  return (
    <footer className="mt-20 bg-ink text-paper **:outline-paper print:hidden">
      <div className="page grid gap-10 py-14 lg:grid-cols-[2fr_3fr]">
        <div>
          <p className="font-serif text-3xl">{name}</p>
          <p className="mt-3 max-w-xs text-line">{tagline}</p>
        </div>
        <nav aria-label={t('layout.footer')} className="grid grid-cols-2 gap-6 sm:grid-cols-3">
          <Column heading={t('layout.shop')} links={links.shop} />
          <Column heading={t('layout.discover')} links={links.discover} />
          <Column heading={t('layout.information')} links={links.information} />
        </nav>
      </div>
      <LegalRow links={links.legal} />
    </footer>
  );
}
