import { Command } from 'commander';
import { createApiKey } from '@/db/repositories/integrations/api-keys';
import { EVERYTHING, isPermission, permissions, type Grant } from '@/domain/access/permissions';
import { keyName } from '@/domain/integrations/api-key';
import { parse } from '@/domain/shared/parse';
import { inEnglish } from '@/domain/words/english';
import { PlainError } from '@/infrastructure/plain-error';
import { connectDatabase } from '../connect-database';

function readScopes(scopes: string[] | undefined): Grant[] {
  if (!scopes) return [EVERYTHING];
  return [...new Set(scopes)].map((scope) => {
    if (isPermission(scope)) return scope;
    throw new PlainError(`"${scope}" is not a scope. The scopes are ${permissions.join(', ')}.`);
  });
}

export const apiKeyCommand = new Command('api-key')
  .description('Make a key for the admin API, and print it once.')
  .argument('<name>', 'what the key is for, which the change log shows')
  .option(
    '--scope <scope>',
    'a permission such as orders:read; repeat it for more, or leave it out for all',
    (scope: string, earlier: string[] = []) => [...earlier, scope],
  )
  .option('--json', 'print the key as JSON')
  .action(async (typed: string, { scope, json }: { scope?: string[]; json?: boolean }) => {
    const name = parse(keyName, typed);
    if (!name.ok) throw new PlainError(`That name cannot be used. ${inEnglish(name.problem.detail)}`);
    const granted = readScopes(scope);
    await connectDatabase();
    const made = await createApiKey({ name: name.value, permissions: granted });
    if (!made.ok) throw new PlainError(inEnglish(made.problem.detail));
    const { key } = made.value;
    console.log(json ? JSON.stringify({ key }) : `The key is shown only this once.\nKey: ${key}`);
  });
