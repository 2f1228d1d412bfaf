import { useEffect, useState, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import { mediaUrl, type MediaItem } from '@/domain/media/media';
import { Button } from '../../ui/button';
import { Notice } from '../../ui/notice';
import { useDebounced } from '../../ui/use-debounced';
import { useEditorTools } from '../content/editor-tools';
import { attempt } from '../ui/attempt';
import { Dialog } from '../ui/dialog';
import { UploadButton } from './upload-button';

export function MediaPicker({
  onPick,
  onClose,
}: {
  onPick: (item: MediaItem) => void;
  onClose: () => void;
}): ReactNode {
  const t = useTranslator();
  const { listPictures } = useEditorTools();
  const [search, setSearch] = useState('');
  const [items, setItems] = useState<MediaItem[]>();
  const [refusal, setRefusal] = useState<string>();
  const settled = useDebounced(search, 250);

  useEffect(() => {
    void attempt(listPictures(settled)).then((found) =>
      'problem' in found ? setRefusal(t.say(found.problem.detail)) : setItems(found.items),
    );
  }, [listPictures, settled, t]);

  function pick(item: MediaItem): void {
    onClose();
    onPick(item);
  }

  return (
    <Dialog heading="Choose a picture" wide onClose={onClose}>
      <div className="flex flex-wrap gap-2">
        <input
          type="search"
          aria-label="Search pictures"
          placeholder="Name or description"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
          className="control w-auto min-w-40 flex-1"
        />
        <UploadButton kind="picture" onUploaded={pick} onRefused={setRefusal}>
          Upload a picture
        </UploadButton>
        <Button look="quiet" onClick={onClose}>
          Cancel
        </Button>
      </div>
      {refusal && (
        <Notice tone="bad" role="alert">
          {refusal}
        </Notice>
      )}
      {!items?.length && (
        <p className="py-10 text-center text-muted">
          {items ? 'No pictures here yet. Upload one.' : 'Loading…'}
        </p>
      )}
      <ul className="grid grid-cols-3 gap-3 empty:hidden sm:grid-cols-5">
        {items?.map((item) => (
          <li key={item.id}>
            <button onClick={() => pick(item)} className="w-full rounded-lg text-left hover:text-accent">
              <img
                src={`${mediaUrl(item.id)}?w=400`}
                alt=""
                loading="lazy"
                className="aspect-square w-full rounded-lg bg-sand object-cover"
              />
              <span className="mt-1 block truncate">{item.name}</span>
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
