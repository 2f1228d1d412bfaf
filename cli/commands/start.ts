import { Command } from 'commander';
import { closeIdleConnections } from '@/db/connection-budget';
import { hasAdministrator } from '@/db/repositories/accounts/users';
import { startAndStopSales } from '@/db/repositories/pricing/listing-prices';
import { withSetupLock } from '@/db/repositories/settings/installation';
import {
  bucketSettings,
  databaseConnections,
  logLevel,
  siteUrl,
  smtpUrl,
  webhookAllowedAddresses,
  workerCount,
} from '@/infrastructure/environment';
import { checkPort } from '@/server/listen';
import { planForThisMachine } from '@/server/workers/plan';
import { checkNotifications } from '@/services/maintenance/open-database';
import { fillNewShop } from '@/services/settings/fill-new-shop';
import { buildIfStale } from '../build';
import { connectDatabase } from '../connect-database';
import { loadConfig } from '../load-config';
import { serveAlone, serveWithWorkers } from '../processes';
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
    for (const check of [
      smtpUrl,
      logLevel,
      bucketSettings,
      workerCount,
      databaseConnections,
      webhookAllowedAddresses,
    ])
      check();
    await loadConfig();
    await checkPort();
    await connectDatabase();
    await checkNotifications();
    const plan = await planForThisMachine({ dev });
    await fillNewShop({ demo });
    await startAndStopSales();
    if (!dev) await buildIfStale();

    if (plan.workers === 1) await serveAlone(plan, dev);
    else await serveWithWorkers(plan);
    await withSetupLock(async () => {
      if (!(await hasAdministrator())) await printNewPassword(FIRST_ADMINISTRATOR, 'administrator');
    });
    closeIdleConnections();
    console.log(`The shop is open at ${origin}`);
    // The command runs until a signal stops the process.
    await new Promise(() => undefined);
  });
