import { z } from 'zod';
import { typedLine } from '../shared/typed-text';
import { isPermission, permissions } from './permissions';

/** The form for a role or a key. It has one field for each area, `grant.<area>`, which is empty or a permission. */
export const permissionsForm = z
  .object({
    name: typedLine('Give it a name.', 60),
    grant: z.record(z.string(), z.literal(['', ...permissions])).default({}),
  })
  .transform(({ name, grant }) => ({
    name,
    permissions: [...new Set(Object.values(grant).filter(isPermission))],
  }));
