import { openApiDocument } from '@/app/api/v1/openapi.json/openapi';
import { ok } from '@/domain/shared/result';
import { absoluteUrl } from '@/infrastructure/environment';
import { endpoint } from '../endpoint';

export const GET = endpoint(async () => ok(openApiDocument(absoluteUrl('/api/v1'))));
