import { deleteFile } from '@/infrastructure/files/storage';

export type UploadSize = 'full' | 'preview';

export function uploadKey(id: string, size: UploadSize): string {
  return `uploads/${id}.${size}`;
}

export async function deleteUploadFiles(id: string): Promise<void> {
  await Promise.all([deleteFile(uploadKey(id, 'full')), deleteFile(uploadKey(id, 'preview'))]);
}
