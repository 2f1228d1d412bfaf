import { Command } from 'commander';
import { hasAdministrator } from '@/db/repositories/accounts/users';
import { startAndStopSales } from '@/db/repositories/pricing/listing-prices';
import { withSetupLock } from '@/db/repositories/settings/installation';
import { bucketSettings, logLevel, siteUrl, smtpUrl } from '@/infrastructure/environment';
import { onExit } from '@/infrastructure/lifetime';
import { checkPort, serve } from '@/server/serve';
import { checkNotifications } from '@/services/maintenance/open-database';
import { startWorker } from '@/services/maintenance/worker';
import { fillNewShop } from '@/services/settings/fill-new-shop';
import { buildIfStale } from '../build';
import { connectDatabase } from '../connect-database';
import { printNewPassword } from './admin';

const FIRST_ADMINISTRATOR = 'admin@example.com';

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

    // The settings, the port and the database are checked before the build, which takes a while.
    for (const check of [smtpUrl, logLevel, bucketSettings]) check();
    await checkPort();
    await connectDatabase();
    await checkNotifications();
    await fillNewShop({ demo });
    await startAndStopSales();
    if (!dev) await buildIfStale();

    const worker = await startWorker();
    onExit(() => worker.stop());
    await serve({ dev });
    await withSetupLock(async () => {
      if (!(await hasAdministrator())) await printNewPassword(FIRST_ADMINISTRATOR, 'administrator');
    });
    console.log(`The shop is open at ${origin}`);
    // The command runs until a signal stops the process.
    await new Promise(() => undefined);
  });
