import { currentShopper } from '@/app/shopper';
import { endpoint } from '../../endpoint';
import { totalsJson } from './totals-json';

export const GET = endpoint(async ({ nextUrl }) => totalsJson(await currentShopper(), nextUrl.searchParams));
