import type { ReactNode } from 'react';
import { addressLines, type Address } from '@/domain/addresses/address';

export function AddressLines({ address, locale }: { address: Address; locale: string }): ReactNode {
  return <p className="whitespace-pre-line">{addressLines(address, locale).join('\n')}</p>;
}
