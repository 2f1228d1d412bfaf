import { currentSession } from '@/app/viewer';
import { findCatalogueProduct } from '@/db/repositories/catalogue/export-catalogue';
import { pathFromSegments } from '@/domain/shared/paths';
import { fail, ok } from '@/domain/shared/result';
import { endpoint } from '../../endpoint';

export const GET = endpoint<{ path: string[] }>(async (_request, params) => {
  const path = pathFromSegments(params.path);
  const product = path && (await findCatalogueProduct(path, (await currentSession())?.user.id));
  return product ? ok(product) : fail('not-found', 'There is no such product.');
});
