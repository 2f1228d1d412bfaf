import { z } from 'zod';
import { ping } from '@/db/repositories/settings/health';
import { fail, ok } from '@/domain/shared/result';
import { anyone } from '../access';
import { route } from '../route';

export const healthRoute = route({
  method: 'GET',
  path: '/health',
  summary: 'Whether the database answers',
  access: anyone,
  answer: z.object({ status: z.literal('ok') }),
  handle: () =>
    ping().then(
      () => ok({ status: 'ok' as const }),
      () => fail('unavailable', 'The database cannot be reached.'),
    ),
});
