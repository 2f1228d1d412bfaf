import { cache } from 'react';
import { getShop } from '@/db/repositories/settings/settings';

/** The shop's settings, read once for each page. */
export const currentShop = cache(() => getShop());
