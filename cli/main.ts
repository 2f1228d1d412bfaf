import { program } from 'commander';
import { PlainError } from '@/services/plain-error';
import { adminCommand } from './commands/admin';
import { exportCommand } from './commands/export';
import { importCommand } from './commands/import';
import { migrateCartsCommand } from './commands/migrate-carts';
import { startCommand } from './commands/start';
import { exit, isExiting } from './lifetime';

program
  .name('bespoke')
  .description('A shop for made-to-order goods.')
  .addCommand(startCommand)
  .addCommand(importCommand)
  .addCommand(exportCommand)
  .addCommand(migrateCartsCommand)
  .addCommand(adminCommand);

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  // Being stopped is how serving ends, but it is a failure for any other command.
  process.on(signal, () => void exit(program.args[0] === startCommand.name() ? 0 : 130));
}
// A reader that has had enough, such as `head`, must not keep the database from being stopped.
process.stdout.on('error', () => void exit(1));

try {
  await program.parseAsync();
  await exit(0);
} catch (error) {
  const isSystemError = error instanceof Error && 'syscall' in error;
  if (!isExiting()) console.error(error instanceof PlainError || isSystemError ? error.message : error);
  await exit(1);
}
