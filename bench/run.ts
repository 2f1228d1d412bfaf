import { benchBrowser } from './browser';
import { benchLibrary } from './library';
import { benchLimits } from './limits';
import { benchCarts, benchImport } from './moving-in';
import { benchShop } from './shop';

/** Each takes the sizes that follow its name, or uses its own. */
const benchmarks: Record<string, (sizes?: number[]) => Promise<void>> = {
  shop: benchShop,
  limits: benchLimits,
  library: benchLibrary,
  browser: benchBrowser,
  carts: benchCarts,
  import: benchImport,
};

const [name = 'shop', ...sizes] = process.argv.slice(2);
const benchmark = benchmarks[name];
if (!benchmark)
  throw new Error(`There is no benchmark "${name}". Choose from: ${Object.keys(benchmarks).join(', ')}.`);
await benchmark(sizes.length > 0 ? sizes.map(Number) : undefined);
