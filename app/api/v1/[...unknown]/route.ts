import { fail } from '@/domain/shared/result';
import { endpoint } from '../endpoint';

const notFound = endpoint(async () => fail('not-found', 'The API has no such route.'));

export { notFound as DELETE, notFound as GET, notFound as PATCH, notFound as POST, notFound as PUT };
