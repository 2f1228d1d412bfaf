import { findKeyActor } from '@/db/repositories/integrations/api-keys';
import { canAny, type Actor } from '@/domain/access/actor';
import type { Permission } from '@/domain/access/permissions';
import { bearerToken } from '@/domain/integrations/api-key';
import { fail, ok } from '@/domain/shared/result';
import type { Access } from '../route';

/** For an API key that has any one of these scopes. Cookies count for nothing, so no other site can borrow a sign-in. */
export function keyWith(scopes: Permission[]): Access<Actor> {
  return {
    security: { name: 'apiKey', scheme: { type: 'http', scheme: 'bearer' }, scopes },
    async identify({ request, response }) {
      const key = bearerToken(request.headers.authorization);
      const actor = await findKeyActor(key);
      if (!actor) {
        response.setHeader('WWW-Authenticate', 'Bearer');
        return fail(
          'unauthorised',
          key
            ? 'That API key is unknown or has been revoked.'
            : 'Send an API key, as “Authorization: Bearer KEY”.',
        );
      }
      return canAny(actor, scopes)
        ? ok(actor)
        : fail('forbidden', `This needs a key with the scope ${scopes.join(' or ')}.`);
    },
  };
}
