import { notFound } from 'next/navigation';
import type { ParamProps } from '@/app/page-props';
import { redirect } from '@/app/redirect';
import { findProvider, type StoredProvider } from '@/db/repositories/accounts/sign-in-providers';
import { withReturn } from '@/domain/accounts/return-path';
import type { Failure } from '@/domain/shared/result';

export async function providerOf({ params }: ParamProps<'provider'>): Promise<StoredProvider> {
  return (await findProvider((await params).provider)) ?? notFound();
}

export function backToSignIn({ problem }: Failure, next?: string): never {
  redirect(withReturn(`/sign-in?problem=${problem.code}`, next));
}
