import type { ReactNode } from 'react';
import { AccountFrame } from '@/components/accounts/account-frame';
import { listOrganisationsOf } from '@/db/repositories/accounts/membership';
import type { SignedInUser } from '@/domain/accounts/user';
import { signOutAction } from '../sign-in/actions';

export async function AccountPage(props: {
  user: SignedInUser;
  heading: string;
  children: ReactNode;
}): Promise<ReactNode> {
  return (
    <AccountFrame
      {...props}
      organisations={await listOrganisationsOf(props.user.id)}
      signOut={signOutAction}
    />
  );
}
