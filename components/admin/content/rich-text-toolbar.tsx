import { useEditorState, type ChainedCommands, type Editor } from '@tiptap/react';
import { useState, type ReactNode } from 'react';
import { mediaUrl } from '@/domain/media/media';
import { withoutInvisible } from '@/domain/shared/invisible';
import { Button } from '../../ui/button';
import { TextField } from '../../ui/field';
import { MediaPicker } from '../media/media-picker';
import { Dialog } from '../ui/dialog';

type Command = (chain: ChainedCommands) => ChainedCommands;

/** A button. It looks pressed while the selection has the node or mark that `activeWhen` names. */
type Tool = [label: string, command: Command, activeWhen?: [name: string, attributes?: object]];

const textTools: Tool[] = [
  ['Heading', (chain) => chain.toggleHeading({ level: 2 }), ['heading', { level: 2 }]],
  ['Subheading', (chain) => chain.toggleHeading({ level: 3 }), ['heading', { level: 3 }]],
  ['Bold', (chain) => chain.toggleBold(), ['bold']],
  ['Italic', (chain) => chain.toggleItalic(), ['italic']],
  ['List', (chain) => chain.toggleBulletList(), ['bulletList']],
  ['Numbers', (chain) => chain.toggleOrderedList(), ['orderedList']],
  ['Quote', (chain) => chain.toggleBlockquote(), ['blockquote']],
];

const tableTools: Tool[] = [
  ['Add row', (chain) => chain.addRowAfter()],
  ['Add column', (chain) => chain.addColumnAfter()],
  ['Delete row', (chain) => chain.deleteRow()],
  ['Delete column', (chain) => chain.deleteColumn()],
  ['Delete table', (chain) => chain.deleteTable()],
];

const newTable: Tool = ['Table', (chain) => chain.insertTable({ rows: 3, cols: 3, withHeaderRow: true })];

const TOOL_CLASS =
  'min-h-8 rounded-md px-2 font-medium hover:bg-sand aria-pressed:bg-ink aria-pressed:text-white';

/** Asks for one line of text. */
function PromptDialog({
  heading,
  label,
  help,
  initial,
  onDone,
}: Record<'heading' | 'label' | 'help' | 'initial', string> & {
  onDone: (text?: string) => void;
}): ReactNode {
  const [text, setText] = useState(initial);
  return (
    <Dialog heading={heading} onClose={() => onDone()}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onDone(text.trim());
        }}
        className="space-y-4"
      >
        <TextField label={label} help={help} value={text} onChange={({ target }) => setText(target.value)} />
        <Button>Apply</Button>
      </form>
    </Dialog>
  );
}

export function RichTextToolbar({ editor }: { editor: Editor }): ReactNode {
  const [dialog, setDialog] = useState<'link' | 'picture' | 'alt'>();
  const state = useEditorState({
    editor,
    selector: () => ({
      pressed: textTools.map(([, , activeWhen]) => activeWhen && editor.isActive(...activeWhen)),
      inTable: editor.isActive('table'),
      onImage: editor.isActive('image'),
    }),
  });

  function apply(command: Command): void {
    command(editor.chain().focus()).run();
  }

  function setLink(answer?: string): void {
    setDialog(undefined);
    if (answer === undefined) return;
    const typed = withoutInvisible(answer).trim();
    const href = /^(\/|#|https?:|mailto:|tel:)/i.test(typed) ? typed : `https://${typed}`;
    if (!typed) apply((chain) => chain.extendMarkRange('link').unsetLink());
    else if (editor.state.selection.empty && !editor.isActive('link'))
      apply((chain) =>
        chain.insertContent({ type: 'text', text: typed, marks: [{ type: 'link', attrs: { href } }] }),
      );
    else apply((chain) => chain.extendMarkRange('link').setLink({ href }));
  }

  function setAlt(alt?: string): void {
    setDialog(undefined);
    if (alt !== undefined) apply((chain) => chain.updateAttributes('image', { alt }));
  }

  return (
    <div
      role="group"
      aria-label="Formatting"
      className="sticky top-0 z-10 flex flex-wrap gap-0.5 rounded-t-lg border-b bg-paper p-1"
    >
      {[...textTools, ...(state.inTable ? tableTools : [newTable])].map(([label, command], index) => (
        <button
          key={label}
          type="button"
          aria-pressed={state.pressed[index]}
          onClick={() => apply(command)}
          className={TOOL_CLASS}
        >
          {label}
        </button>
      ))}
      <button type="button" onClick={() => setDialog('link')} className={TOOL_CLASS}>
        Link
      </button>
      <button
        type="button"
        onClick={() => setDialog(state.onImage ? 'alt' : 'picture')}
        className={TOOL_CLASS}
      >
        {state.onImage ? 'Alt text' : 'Picture'}
      </button>
      {dialog === 'link' && (
        <PromptDialog
          heading="Link"
          label="Links to"
          help="Such as /help/delivery. Empty removes the link."
          initial={String(editor.getAttributes('link').href ?? '')}
          onDone={setLink}
        />
      )}
      {dialog === 'alt' && (
        <PromptDialog
          heading="Describe the picture"
          label="Alt text"
          help="For people who cannot see it."
          initial={String(editor.getAttributes('image').alt ?? '')}
          onDone={setAlt}
        />
      )}
      {dialog === 'picture' && (
        <MediaPicker
          onClose={() => setDialog(undefined)}
          onPick={({ id, alt }) => apply((chain) => chain.setImage({ src: mediaUrl(id), alt }))}
        />
      )}
    </div>
  );
}
