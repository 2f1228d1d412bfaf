import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { SavedAddress } from '@/db/repositories/accounts/addresses';
import { Link } from '../ui/link';

export function AddressPicker({ book, currentId }: { book: SavedAddress[]; currentId?: number }): ReactNode {
  const t = useTranslator();
  if (book.length < 2) return null;
  return (
    <nav aria-label={t('checkout.yourAddresses')} className="flex flex-wrap gap-2">
      {book.map(({ id, address }) => (
        <Link
          key={id}
          href={`/checkout?address=${id}`}
          replace
          scroll={false}
          aria-current={id === currentId}
          className="rounded-lg border border-edge/60 bg-white px-3 py-2 text-sm aria-[current=true]:border-ink aria-[current=true]:ring-1"
        >
          <span className="block font-medium">{address.line1}</span> {address.postcode || address.city}
        </Link>
      ))}
    </nav>
  );
}
