import { z } from 'zod';
import { message, type Phrase } from '../shared/phrase';
import { emailAsSpelt, typedCode, typedLine } from '../shared/typed-text';

/** An OpenID Connect provider, without its secret. */
export interface SignInProvider {
  key: string;
  name: string;
  issuer: string;
  clientId: string;
}

export type ProviderName = Pick<SignInProvider, 'key' | 'name'>;

/** How someone who is signed in proves again who they are. With no password, they must have signed in recently. */
export type Proof =
  { hasPassword: true } | { hasPassword: false; isRecent: boolean; providers: ProviderName[] };

export const GOOGLE = 'google';

/** next-auth allows for Microsoft's issuer, which differs for each organisation, only under this key. */
export const MICROSOFT = 'microsoft-entra-id';

export const presets: Partial<Record<string, Pick<SignInProvider, 'name' | 'issuer'>>> = {
  [GOOGLE]: { name: 'Google', issuer: 'https://accounts.google.com' },
  [MICROSOFT]: { name: 'Microsoft', issuer: 'https://login.microsoftonline.com/common/v2.0' },
};

/** The keys of the providers that can be added next. A key is known beforehand, since the provider asks for the callback URL first. */
export function freeKeys(taken: string[]): string[] {
  let number = 1;
  while (taken.includes(`openid-${number}`)) number++;
  return [GOOGLE, MICROSOFT, `openid-${number}`].filter((key) => !taken.includes(key));
}

export function isProviderKey(key: string): boolean {
  return key === GOOGLE || key === MICROSOFT || /^openid-\d{1,4}$/.test(key);
}

export function providerPath(key: string): string {
  return `/sign-in/with/${key}`;
}

export function callbackPath(key: string): string {
  return `/sign-in/callback/${key}`;
}

/** What a provider says of a person is trusted because of the connection that it came over. */
export function isSecureUrl(text: unknown): boolean {
  if (typeof text !== 'string' || !URL.canParse(text)) return false;
  const { protocol, hostname, username, password } = new URL(text);
  const isLoopback = ['localhost', '127.0.0.1', '[::1]'].includes(hostname);
  return !username && !password && (protocol === 'https:' || (protocol === 'http:' && isLoopback));
}

export const DISCOVERY_PATH = '/.well-known/openid-configuration';

export const providerForm = z.object({
  key: typedCode('Choose a provider.').refine(isProviderKey, 'Choose a provider.'),
  name: typedLine('Enter the name for its button.', 40),
  issuer: typedCode('Enter the issuer.', 500)
    .overwrite((text) => text.replace(DISCOVERY_PATH, ''))
    .refine(
      (text) => isSecureUrl(text) && !/[?#]/.test(text),
      'Enter an address such as https://login.example.com.',
    ),
  clientId: typedCode('Enter the client ID.', 500),
  /** Left empty, it keeps the secret that is stored. */
  clientSecret: typedCode(undefined, 1_000).default(''),
});

export type ProviderForm = z.infer<typeof providerForm>;

const discovery = z.object({
  issuer: z.url().max(500),
  authorization_endpoint: z.string(),
  token_endpoint: z.string(),
  userinfo_endpoint: z.string(),
  token_endpoint_auth_methods_supported: z.array(z.string()).default(['client_secret_basic']),
});

/** Says why a provider's description of itself would not let anyone sign in, if it would not. */
export function discoveryFault(
  { key, issuer }: Pick<SignInProvider, 'key' | 'issuer'>,
  document: unknown,
): string | undefined {
  const found = discovery.safeParse(document).data;
  if (!found) return 'That address does not describe an OpenID Connect provider with a userinfo endpoint.';
  const tenant = new URL(issuer).pathname.split('/')[1] ?? '';
  const named = key === MICROSOFT ? found.issuer.replace('{tenantid}', tenant) : found.issuer;
  if (new URL(named).href !== new URL(issuer).href)
    return `The provider calls itself ${named}. Enter that, if it is the one that you mean.`;
  if (![found.authorization_endpoint, found.token_endpoint, found.userinfo_endpoint].every(isSecureUrl))
    return 'The provider gives an endpoint that does not use https.';
  if (!found.token_endpoint_auth_methods_supported.includes('client_secret_basic'))
    return 'The provider does not accept client_secret_basic, which is how the shop sends the secret.';
  return undefined;
}

/** A person, as a provider knows them. */
export interface Identity {
  provider: string;
  issuer: string;
  subject: string;
  name?: string;
  verifiedEmail?: string;
}

function verifiedEmailIn(key: string, claims: Record<string, unknown>): string | undefined {
  // Any organisation at Microsoft can put any address in `email`. Only `xms_edov` says that it owns the domain.
  const isVerified = key === MICROSOFT ? claims.xms_edov : claims.email_verified;
  if ((isVerified !== true && isVerified !== 'true') || typeof claims.email !== 'string') return undefined;
  // Tidying could turn the address that was verified into someone else's, as it turns the Kelvin sign into k.
  const claimed = claims.email.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return emailAsSpelt.safeParse(claimed).data === claimed ? claimed : undefined;
}

/** Reads the claims of a sign-in that next-auth has checked. */
export function readIdentity(
  { key, issuer }: Pick<SignInProvider, 'key' | 'issuer'>,
  claims: Record<string, unknown>,
): Identity {
  return {
    provider: key,
    issuer: key === MICROSOFT ? String(claims.iss) : issuer,
    subject: String(claims.sub),
    name: typedLine().safeParse(claims.name).data || undefined,
    verifiedEmail: verifiedEmailIn(key, claims),
  };
}

/** Why signing in through a provider failed. The sign-in page is sent only the code, so that a link cannot put words on it. */
export const providerProblems = {
  invalid: message('signIn.providerHasNotVerifiedEmail'),
  unavailable: message('signIn.providerDidNotAnswer'),
  conflict: message('signIn.cancelledOrTookTooLong'),
  forbidden: message('account.weCannotAcceptThisFromYou'),
  'rate-limited': message('signIn.tooManyAttempts'),
};

export function describeProviderProblem(code: string): Phrase | undefined {
  return Object.entries(providerProblems).find(([each]) => each === code)?.[1];
}
