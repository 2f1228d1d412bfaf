'use client';

import { useSearchParams } from 'next/navigation';
import type { ReactNode, SyntheticEvent } from 'react';
import { withReturn } from '@/domain/accounts/return-path';
import { pathIn, withoutPrefix } from '@/domain/languages/addresses';
import { Icon } from '../ui/icon';
import { usePageLanguage, usePlainPath } from '../ui/language-prefix';

const COUNTRY_PATH = '/basket/country';

/**
 * Names the currency of the page's prices, and leads to the choice of country. It cannot name the country, because a
 * cached page is shared by every country in a price list.
 */
export function CurrencyLink({ currency, label }: { currency: string; label: string }): ReactNode {
  const language = usePageLanguage();
  const path = usePlainPath();
  const query = useSearchParams().toString();
  const addressFrom = (here: string): string =>
    pathIn(language, path === COUNTRY_PATH ? here : withReturn(COUNTRY_PATH, here));

  // A product's page keeps its design in the address without telling Next's router.
  function catchUp({ currentTarget }: SyntheticEvent<HTMLAnchorElement>): void {
    currentTarget.href = addressFrom(withoutPrefix(language, location.pathname + location.search));
  }

  return (
    <a
      href={addressFrom(path + (query && `?${query}`))}
      rel="nofollow"
      onPointerDown={catchUp}
      onClick={catchUp}
      className="ms-2 flex min-h-11 shrink-0 items-center gap-1 font-semibold hover:text-accent lg:min-h-9"
    >
      <span aria-hidden>{currency}</span>
      <span className="sr-only">{label}</span>
      <Icon name="chevron" className="size-4" />
    </a>
  );
}
