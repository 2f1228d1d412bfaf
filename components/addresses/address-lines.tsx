import { useTranslator } from '#translator';
import type { ReactNode } from 'react';
import { addressLines, type Address } from '@/domain/addresses/address';

export function AddressLines({ address }: { address: Address }): ReactNode {
  const { locale } = useTranslator();
  return <p className="whitespace-pre-line">{addressLines(address, locale).join('\n')}</p>;
}
