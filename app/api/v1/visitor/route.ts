import { currentShopper } from '@/app/shopper';
import { countItems } from '@/db/repositories/basket/load-basket';
import { ok } from '@/domain/shared/result';
import { endpoint } from '../endpoint';

/** What the header of a cached page needs to know about the person looking at it. */
export const GET = endpoint(async () => ok({ items: await countItems(await currentShopper()) }));
