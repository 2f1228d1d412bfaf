import { program, type Command } from 'commander';
import { exit, isExiting } from '@/infrastructure/lifetime';
import { PlainError } from '@/infrastructure/plain-error';
import { EXIT_TRY_LATER, faultExitCode } from './exit-codes.js';

const commands: Record<string, () => Promise<Command>> = {
  start: async () => (await import('./commands/start')).startCommand,
  import: async () => (await import('./commands/import')).importCommand,
  export: async () => (await import('./commands/export')).exportCommand,
  'migrate-carts': async () => (await import('./commands/migrate-carts')).migrateCartsCommand,
  backup: async () => (await import('./commands/backup')).backupCommand,
  restore: async () => (await import('./commands/restore')).restoreCommand,
  build: async () => (await import('./commands/build')).buildCommand,
  'receive-mail': async () => (await import('./commands/receive-mail')).receiveMailCommand,
  admin: async () => (await import('./commands/admin')).adminCommand,
};

// Only the one that is asked for is loaded. Help, or a mistake, needs them all.
const [asked = ''] = process.argv.slice(2);
program.name('bespoke').description('A shop for made-to-order goods.');
for (const [name, load] of Object.entries(commands))
  if (name === asked || !Object.hasOwn(commands, asked)) program.addCommand(await load());

// Being stopped is how serving ends, but it is a failure for any other command.
const stoppedCode = { start: 0, 'receive-mail': EXIT_TRY_LATER }[asked] ?? 130;
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void exit(stoppedCode));
// A reader that has had enough, such as `head`, must not keep the database from being stopped.
process.stdout.on('error', () => void exit(faultExitCode()));

try {
  await program.parseAsync();
  await exit(0);
} catch (error) {
  const isSystemError = error instanceof Error && 'syscall' in error;
  if (error instanceof PlainError && program.commands.some((command) => command.opts().json))
    console.log(JSON.stringify({ error: error.problem }));
  if (!isExiting()) console.error(error instanceof PlainError || isSystemError ? error.message : error);
  await exit((error instanceof PlainError && error.exitCode) || faultExitCode());
}
