import { Command } from 'commander';
import { fillNewShop } from '@/services/first-run';
import { siteUrl } from '@/services/settings';
import { holdDatabase } from '../lifetime';
import { buildIfStale } from '../server/build';
import { checkPort, serve } from '../server/serve';

export const startCommand = new Command('start')
  .description('Start the database, migrate it, and serve the shop until stopped.')
  .option('--no-demo', 'leave a new shop empty')
  .option('--dev', 'reload pages as their source changes')
  .action(async ({ demo, dev = false }: { demo: boolean; dev?: boolean }) => {
    Object.assign(process.env, {
      NODE_ENV: dev ? 'development' : 'production',
      NEXT_TELEMETRY_DISABLED: '1',
    });
    const { origin } = siteUrl();

    // What can fail at once goes before the build, which takes a while.
    await checkPort();
    await holdDatabase();
    await fillNewShop({ demo });
    if (!dev) await buildIfStale();

    await serve({ dev });
    console.log(`The shop is open at ${origin}`);
    await new Promise(() => undefined);
  });
