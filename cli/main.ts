import { program, type Command } from 'commander';
import { exit, isExiting } from '@/infrastructure/lifetime';
import { PlainError } from '@/infrastructure/plain-error';
import { EXIT_TRY_LATER, faultExitCode } from './exit-codes.js';
import { loadConfig } from './load-config';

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
  'api-key': async () => (await import('./commands/api-key')).apiKeyCommand,
};

// Only the requested command is loaded. Showing help, or rejecting an unknown command, needs them all.
const [requested = ''] = process.argv.slice(2);
program.name('bespoke').description('A shop for made-to-order goods.');
for (const [name, load] of Object.entries(commands))
  if (name === requested || !Object.hasOwn(commands, requested)) program.addCommand(await load());

// A signal is the normal way for `start` to end, but it is a failure for any other command.
const signalExitCode = { start: 0, 'receive-mail': EXIT_TRY_LATER }[requested] ?? 130;
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void exit(signalExitCode));
// If a reader such as `head` closes the pipe, the database must still be stopped cleanly.
process.stdout.on('error', () => void exit(faultExitCode()));

// `start` loads the plug-ins itself, and stops if it cannot. A backup, or a way back in, must not depend on them.
program.hook('preAction', async () => {
  if (requested !== 'start')
    await loadConfig().catch((error: Error) => console.error(`Warning: ${error.message}`));
});

try {
  await program.parseAsync();
  await exit(0);
} catch (error) {
  const isSystemError = error instanceof Error && 'syscall' in error;
  if (error instanceof PlainError && program.commands.some((command) => command.opts().json))
    console.log(JSON.stringify({ error: error.problem }));
  if (!isExiting()) console.error(error instanceof PlainError || isSystemError ? error.message : error);
  const exitCode = error instanceof PlainError ? error.exitCode : undefined;
  await exit(exitCode ?? faultExitCode());
}
