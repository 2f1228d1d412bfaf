import { and, eq, getTableColumns, ne, sql } from 'drizzle-orm';
import type { Author } from '@/domain/access/actor';
import type { Department } from '@/domain/help-desk/ticket';
import { fail, ok, type Result } from '@/domain/shared/result';
import { db } from '../../client';
import { departments } from '../../schema/help-desk';
import { transaction } from '../../transaction';
import { logChange } from '../access/authors';
import { textIn } from '../languages/translated';

export function listDepartments(language?: string): Promise<Department[]> {
  const name = textIn(
    departments.name,
    { subject: 'department', key: sql`departments.id`, field: 'name' },
    language,
  );
  return db()
    .select({ ...getTableColumns(departments), name })
    .from(departments)
    .orderBy(name);
}

/** Adds a department, or changes the one with this id. */
export async function saveDepartment(
  fields: Omit<Department, 'id'>,
  id = 0,
  author?: Author,
): Promise<Result<undefined>> {
  if (await db().$count(departments, and(eq(departments.address, fields.address), ne(departments.id, id))))
    return fail('invalid', 'Another department has that address.', 'address');
  await transaction(async (tx) => {
    await (id
      ? tx.update(departments).set(fields).where(eq(departments.id, id))
      : tx.insert(departments).values(fields));
    await logChange(tx, author, 'settings', `${id ? 'Changed' : 'Added'} the department ${fields.name}`);
  });
  return ok(undefined);
}

/** The department's tickets move to the default department. */
export function deleteDepartment(id: number, author?: Author): Promise<void> {
  return transaction(async (tx) => {
    const [deleted] = await tx.delete(departments).where(eq(departments.id, id)).returning();
    if (deleted) await logChange(tx, author, 'settings', `Deleted the department ${deleted.name}`);
  });
}
