import { createContext, use } from 'react';
import type { ValueFormat } from '@/domain/content/changes';
import type { Paged } from '@/domain/content/item';
import type { MediaItem } from '@/domain/media/media';
import type { UnitSystem } from '@/domain/shared/weights';

/** The data and actions that the fields of a content form need. */
export interface EditorTools {
  valueFormat: ValueFormat;
  categories: { id: number; name: string; depth: number }[];
  groups: { id: number; name: string }[];
  units?: UnitSystem;
  readOnly?: boolean;
  listPictures(search: string): Promise<Paged<MediaItem>>;
}

export const EditorToolsContext = createContext<EditorTools | undefined>(undefined);

export function useEditorTools(): EditorTools {
  const tools = use(EditorToolsContext);
  if (!tools) throw new Error('A content field is outside its editor.');
  return tools;
}
