import { findProvider, storeProvider } from '@/db/repositories/accounts/sign-in-providers';
import type { Author } from '@/domain/access/actor';
import { DISCOVERY_PATH, discoveryFault, type ProviderForm } from '@/domain/accounts/sign-in-provider';
import { fail, ok, type Result } from '@/domain/shared/result';
import { seal, unseal } from '@/infrastructure/seal';

export const PROVIDER_TIMEOUT_MS = 10_000;

/** Real descriptions are a few kilobytes. */
const LARGEST_DESCRIPTION = 200_000;

/** Returns undefined for a body that is too long, or is not JSON. */
async function readJson({ body }: Response): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  const collect = new WritableStream<Uint8Array>({
    write(chunk) {
      bytes += chunk.length;
      if (bytes > LARGEST_DESCRIPTION) throw new RangeError('The body is too long.');
      chunks.push(chunk);
    },
  });
  try {
    await body?.pipeTo(collect);
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    return undefined;
  }
}

/** A private address is allowed, since a shop may run its own provider, and only an administrator gets this far. */
async function issuerFault(provider: ProviderForm): Promise<string | undefined> {
  const url = provider.issuer.replace(/\/$/, '') + DISCOVERY_PATH;
  const options = { redirect: 'manual', signal: AbortSignal.timeout(PROVIDER_TIMEOUT_MS) } as const;
  const response = await fetch(url, options).catch(() => undefined);
  if (!response) return `The shop could not reach ${url}.`;
  const document = await readJson(response);
  return response.status === 200
    ? discoveryFault(provider, document)
    : `${url} answered with the status ${response.status}, so that is not the issuer.`;
}

/** The stored secret is kept only for the same issuer. Otherwise, changing the issuer would send it to someone else. */
async function storedSecret({ key, issuer }: ProviderForm): Promise<string | undefined> {
  const stored = await findProvider(key);
  return stored?.issuer === issuer ? unseal(stored.sealedSecret) : undefined;
}

/** Saves a provider, once its issuer has answered as one. */
export async function saveProvider(form: ProviderForm, author: Author): Promise<Result<undefined>> {
  const { clientSecret, ...provider } = form;
  const secret = clientSecret || (await storedSecret(form));
  if (!secret) return fail('invalid', 'Enter the client secret.', 'clientSecret');
  const fault = await issuerFault(form);
  if (fault) return fail('invalid', fault, 'issuer');
  await storeProvider({ ...provider, sealedSecret: seal(secret) }, author);
  return ok(undefined);
}
