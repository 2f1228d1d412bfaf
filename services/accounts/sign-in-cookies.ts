import { cookies } from 'next/headers';
import { siteUrl } from '@/infrastructure/environment';
import { hostCookieName } from './session-cookie';

/** The cookies that last only from one step of signing in to the next. None of them signs anyone in. */
type Name = 'pending' | 'return' | 'state' | 'nonce' | 'verifier';

export function signInCookieName(name: Name): string {
  return hostCookieName(`sign-in-${name}`);
}

export async function setSignInCookie(name: Name, value: string, minutes: number): Promise<void> {
  (await cookies()).set(signInCookieName(name), value, {
    httpOnly: true,
    sameSite: 'lax',
    secure: siteUrl().protocol === 'https:',
    maxAge: minutes * 60,
  });
}

export async function readSignInCookie(name: Name): Promise<string> {
  return (await cookies()).get(signInCookieName(name))?.value ?? '';
}

export async function clearSignInCookies(...names: Name[]): Promise<void> {
  for (const name of names) await setSignInCookie(name, '', 0);
}
