import { cache } from 'react';
import { getPublicShop } from '@/db/repositories/settings/settings';

/** The shop's settings, read once for each page. */
export const currentShop = cache(() => getPublicShop());
