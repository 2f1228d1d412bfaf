import { currentShopper, rememberShopper } from '@/app/shopper';
import { limitUploads } from '@/services/uploads/limit-uploads';
import { saveUpload } from '@/services/uploads/save-upload';
import { endpoint } from '../endpoint';
import { readFile } from '../read-body';

export const POST = endpoint(async (request) => {
  const file = (await limitUploads(await currentShopper())) ?? (await readFile(request));
  return file.ok ? saveUpload(await rememberShopper(), file.value) : file;
}, 201);
