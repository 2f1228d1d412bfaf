import { openApiDocument } from '@/domain/api/openapi';
import { ok } from '@/domain/result';
import { absoluteUrl } from '@/services/settings';
import { endpoint } from '../endpoint';

export const GET = endpoint(async () => ok(openApiDocument(absoluteUrl('/api/v1'))));
