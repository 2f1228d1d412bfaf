import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Editable, SaveAnswer, SaveRequest } from '@/domain/content/editing';
import type { Values } from '@/domain/content/fields';
import type { Problem } from '@/domain/result';
import { attempt } from '../attempt';

const AUTOSAVE_PAUSE_MS = 1_200;

type Intent = Pick<SaveRequest, 'then' | 'publishAt'>;

export interface DocumentControl {
  /** As it was last saved. */
  saved: Editable;
  /** What has been changed since. */
  edits: Values;
  /** Goes up when the values are replaced from outside, so that inputs which hold their own text start again. */
  epoch: number;
  saving: boolean;
  problem?: Problem;
  /** What someone else has saved meanwhile. Nothing more is saved until the editor has chosen. */
  theirs?: Editable;
  edit(changes: Values): void;
  /** Saves the edits, and says whether that was accepted. */
  submit(intent: Intent): Promise<boolean>;
  /** Takes a newer state of the document, keeping the unsaved edits on top of it or not. */
  adopt(next: Editable, keepEdits: boolean): void;
}

export function useDocument(
  initial: Editable,
  save: (request: SaveRequest) => Promise<SaveAnswer>,
): DocumentControl {
  const [saved, setSaved] = useState(initial);
  const [edits, setEdits] = useState<Values>({});
  const [epoch, setEpoch] = useState(0);
  const [underWay, setUnderWay] = useState(0);
  const [refusal, setRefusal] = useState<{ problem: Problem; theirs?: Editable; then: Intent['then'] }>();
  const revision = useRef(initial.revision);
  // Saves go one at a time, since each needs the revision that the last one gave.
  const queue = useRef(Promise.resolve(true));

  function adopt(next: Editable, keepEdits: boolean): void {
    revision.current = next.revision;
    setSaved(next);
    setEdits((current) => (keepEdits ? { ...current } : {}));
    setRefusal(undefined);
    setEpoch((count) => count + 1);
  }

  async function send(intent: Intent, changes: Values): Promise<boolean> {
    const answer = await attempt(
      save({ id: initial.id, type: saved.info.type, revision: revision.current, changes, ...intent }),
    );
    setUnderWay((count) => count - 1);
    if (!answer.ok) setRefusal({ ...answer, then: intent.then });
    else if (intent.then === 'discard') adopt(answer.value, false);
    else {
      revision.current = answer.value.revision;
      // The server trims what it is sent, which must not move the text of a field that is still being typed in.
      setSaved(
        intent.then === 'keep'
          ? { ...answer.value, values: { ...answer.value.values, ...changes } }
          : answer.value,
      );
      setEdits((current) =>
        Object.fromEntries(Object.entries(current).filter(([name, value]) => value !== changes[name])),
      );
      // What stopped it being published stays in view while the editor mends it.
      setRefusal((last) => (intent.then === 'keep' && last?.then !== 'keep' ? last : undefined));
    }
    return answer.ok;
  }

  function submit(intent: Intent): Promise<boolean> {
    setUnderWay((count) => count + 1);
    queue.current = queue.current.then(() => send(intent, intent.then === 'discard' ? {} : edits));
    return queue.current;
  }

  const autosave = useEffectEvent(() => refusal?.theirs ?? void submit({ then: 'keep' }));
  useEffect(() => {
    if (Object.keys(edits).length === 0) return;
    const timer = setTimeout(autosave, AUTOSAVE_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [edits]);

  function edit(changes: Values): void {
    setEdits((current) => ({ ...current, ...changes }));
    setRefusal((last) => {
      if (!last?.problem.fields) return last;
      const fields = Object.entries(last.problem.fields).filter(([name]) => !(name in changes));
      return (
        fields[0] && {
          ...last,
          problem: { ...last.problem, detail: fields[0][1], fields: Object.fromEntries(fields) },
        }
      );
    });
  }

  return {
    saved,
    edits,
    epoch,
    saving: underWay > 0,
    problem: refusal?.problem,
    theirs: refusal?.theirs,
    edit,
    submit,
    adopt,
  };
}
