'use client';

import type { ComponentProps, ReactNode } from 'react';
import { useLocalPath } from './language-prefix';

/** A form that opens a page with its fields as the query. It stays in the page's language. */
export function QueryForm({ action, ...props }: ComponentProps<'form'> & { action: string }): ReactNode {
  return <form {...props} action={useLocalPath()(action)} />;
}
