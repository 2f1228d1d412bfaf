import { openApiDocument } from '@/domain/api/openapi';
import { ok } from '@/domain/result';
import { absoluteUrl } from '@/infrastructure/environment';
import { endpoint } from '../endpoint';

export const GET = endpoint(async () => ok(openApiDocument(absoluteUrl('/api/v1'))));
