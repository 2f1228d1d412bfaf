'use client';

import { usePathname } from 'next/navigation';
import { useEffect, useState, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import { Icon } from '../ui/icon';
import { Link } from '../ui/link';
import { rich } from '../words/rich';
import { hidden } from '../words/tags';

const COUNT_EVENT = 'basket-count';

/** Lets a page that knows the count tell the header. */
export function announceBasketCount(count: number): void {
  dispatchEvent(new CustomEvent(COUNT_EVENT, { detail: count }));
}

/** The header is cached for everyone, so the count is fetched by the browser. */
export function BasketLink(): ReactNode {
  const t = useTranslator();
  const [count, setCount] = useState(0);
  const pathname = usePathname();

  useEffect(() => {
    const controller = new AbortController();
    let announced = false;
    addEventListener(
      COUNT_EVENT,
      (event) => {
        announced = true;
        setCount((event as CustomEvent<number>).detail);
      },
      controller,
    );
    fetch('/api/v1/visitor', controller)
      .then((response) => response.json() as Promise<{ items?: number }>)
      .then(({ items = 0 }) => {
        if (!announced) setCount(items);
      })
      // The link works without its count.
      .catch(() => undefined);
    return () => controller.abort();
  }, [pathname]);

  return (
    <Link
      href="/basket"
      className="relative flex size-11 items-center justify-center rounded-full hover:bg-sand"
    >
      <Icon name="basket" className="size-6" />
      <span className="sr-only">{t('layout.basket')}</span>
      {count > 0 && (
        <span className="absolute end-0 top-0.5 min-w-5 rounded-full bg-accent px-1 text-center text-xs leading-5 font-semibold text-white">
          {rich(t, 'layout.basketCount', { count, hidden })}
        </span>
      )}
    </Link>
  );
}
