import { benchBrowser } from './browser';
import { benchBusy } from './busy';
import { benchCold } from './cold';
import { benchLimits } from './limits';
import { benchMillion } from './million';
import { benchCarts, benchImport } from './moving-in';
import { benchPaging } from './paging';
import { benchShop } from './shop';
import { benchStalls } from './stalls';

/** Each takes the sizes that follow its name, or uses its own. */
const benchmarks: Record<string, (sizes?: number[]) => Promise<void>> = {
  shop: benchShop,
  busy: benchBusy,
  stalls: benchStalls,
  cold: benchCold,
  million: benchMillion,
  limits: benchLimits,
  paging: benchPaging,
  browser: benchBrowser,
  carts: benchCarts,
  import: benchImport,
};

const [name = 'shop', ...sizes] = process.argv.slice(2);
const benchmark = benchmarks[name];
if (!benchmark)
  throw new Error(`There is no benchmark "${name}". Choose from: ${Object.keys(benchmarks).join(', ')}.`);
await benchmark(sizes.length > 0 ? sizes.map(Number) : undefined);
