import { Image } from '@tiptap/extension-image';
import { TableKit } from '@tiptap/extension-table';
import { EditorContent, useEditor } from '@tiptap/react';
import { StarterKit } from '@tiptap/starter-kit';
import { useState, type ReactNode } from 'react';
import { FieldGroup } from '../../ui/field';
import { useEditorTools } from './editor-tools';
import type { FieldInputProps } from './field-input-props';
import { RichTextToolbar } from './rich-text-toolbar';

const extensions = [
  StarterKit.configure({
    heading: { levels: [2, 3, 4] },
    link: { openOnClick: false, HTMLAttributes: { target: null, rel: null } },
  }),
  Image,
  TableKit,
];

/** The editor reads `value` only when it mounts. The HTML that it produces is sanitised on the server. */
export function RichTextField({
  field,
  value,
  onChange,
  attributes,
}: FieldInputProps<string> & { attributes?: Record<'lang' | 'dir', string> }): ReactNode {
  const [content] = useState(value);
  const editor = useEditor({
    extensions,
    content,
    editable: !useEditorTools().readOnly,
    immediatelyRender: false,
    editorProps: {
      attributes: {
        ...attributes,
        role: 'textbox',
        'aria-multiline': 'true',
        'aria-label': field.label,
        class:
          'rich-text min-h-64 rounded-b-lg p-4 -outline-offset-1 [&_.ProseMirror-selectednode]:outline-2 [&_:is(td,th)]:border [&_:is(td,th)]:px-2',
      },
    },
    onUpdate: ({ editor: changed }) => onChange(changed.getHTML()),
  });
  return (
    <FieldGroup {...field}>
      <div className="min-h-72 rounded-lg border border-edge bg-white">
        {editor && <RichTextToolbar editor={editor} />}
        <EditorContent editor={editor} />
      </div>
    </FieldGroup>
  );
}
