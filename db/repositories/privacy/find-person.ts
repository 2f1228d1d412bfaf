import { eq } from 'drizzle-orm';
import type { User } from '@/domain/accounts/user';
import { db } from '../../client';
import { users } from '../../schema/accounts';
import { people } from '../../schema/customers';

/** A customer's e-mail address, and their user if they have an account. */
export async function findPerson(
  entityId: number,
): Promise<{ email: string; user: User | null } | undefined> {
  const [person] = await db()
    .select({
      email: people.email,
      user: { id: users.id, email: users.email, name: users.name, role: users.role },
    })
    .from(people)
    .leftJoin(users, eq(users.email, people.email))
    .where(eq(people.entityId, entityId));
  return person;
}
