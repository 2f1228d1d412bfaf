import { benchLimits } from './limits';
import { benchShop } from './shop';
import { benchCarts, benchImport } from './moving-in';

/** Each takes the sizes that follow its name, or uses its own. */
const benchmarks: Record<string, (sizes?: number[]) => Promise<void>> = {
  shop: benchShop,
  limits: benchLimits,
  carts: benchCarts,
  import: benchImport,
};

const [name = 'shop', ...sizes] = process.argv.slice(2);
const benchmark = benchmarks[name];
if (!benchmark)
  throw new Error(`There is no benchmark "${name}". Choose from: ${Object.keys(benchmarks).join(', ')}.`);
await benchmark(sizes.length > 0 ? sizes.map(Number) : undefined);
