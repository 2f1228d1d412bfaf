'use client';

import { useRouter } from 'next/navigation';
import { useEffect } from 'react';

/** Fetches the page again every second, for as long as it is shown. */
export function AutoRefresh(): null {
  const router = useRouter();
  useEffect(() => {
    const timer = setInterval(() => router.refresh(), 1_000);
    return () => clearInterval(timer);
  }, [router]);
  return null;
}
