'use client';

import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { Notice } from '../../ui/notice';
import { UploadButton } from './upload-button';

export function MediaUploader(): ReactNode {
  const router = useRouter();
  const [refusal, setRefusal] = useState<string>();
  return (
    <div data-replay-input className="flex max-w-md flex-col items-end gap-2">
      <UploadButton kind="picture" multiple onUploaded={() => router.refresh()} onRefused={setRefusal}>
        Upload pictures
      </UploadButton>
      {refusal && (
        <Notice tone="bad" role="alert">
          {refusal}
        </Notice>
      )}
    </div>
  );
}
