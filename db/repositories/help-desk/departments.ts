import { and, eq, ne } from 'drizzle-orm';
import type { Department } from '@/domain/help-desk/ticket';
import { fail, ok, type Result } from '@/domain/shared/result';
import { db } from '../../client';
import { departments } from '../../schema/help-desk';

export function listDepartments(): Promise<Department[]> {
  return db().select().from(departments).orderBy(departments.name);
}

/** Adds a department, or changes the one with this id. */
export async function saveDepartment(fields: Omit<Department, 'id'>, id = 0): Promise<Result<undefined>> {
  if (await db().$count(departments, and(eq(departments.address, fields.address), ne(departments.id, id))))
    return fail('invalid', 'Another department has that address.', 'address');
  await (id
    ? db().update(departments).set(fields).where(eq(departments.id, id))
    : db().insert(departments).values(fields));
  return ok(undefined);
}

/** The department's tickets move to the default department. */
export async function deleteDepartment(id: number): Promise<void> {
  await db().delete(departments).where(eq(departments.id, id));
}
