import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { parseChanges } from '@/domain/content/check-document';
import type { Editable, SaveAnswer, SaveRequest } from '@/domain/content/editing';
import type { Values } from '@/domain/content/fields';
import type { FieldErrors, Problem } from '@/domain/shared/result';
import { attempt } from '../ui/attempt';
import { useLeaveWarning } from '../ui/use-leave-warning';
import { useUnsavedWork } from '../ui/use-unsaved-work';

const AUTOSAVE_EVERY_MS = 1_500;

type Intent = Pick<SaveRequest, 'then' | 'publishAt'>;

export interface DocumentStore {
  load(id: number): Promise<Editable | undefined>;
  save(request: SaveRequest): Promise<SaveAnswer>;
}

export interface DocumentControl {
  /** The document as it was last saved. */
  saved: Editable;
  /** The fields that have been changed since then. */
  edits: Values;
  /** The errors of edits that are not valid. Autosave leaves those edits out and saves the rest. */
  unsavable: FieldErrors;
  /** Goes up whenever `adopt` replaces the values. It is part of each input's key, so inputs with their own state are reset. */
  resetCount: number;
  saving: boolean;
  problem?: Problem;
  /** What someone else has saved meanwhile. Nothing more is saved until the editor has chosen. */
  theirs?: Editable;
  edit(changes: Values): void;
  /** Saves the edits, and says whether that was accepted. */
  submit(intent: Intent): Promise<boolean>;
  /** Switches to a newer state of the document. Unsaved edits stay on top of it if `keepEdits` is true. */
  adopt(next: Editable, keepEdits: boolean): void;
  dismissProblem(): void;
}

function without<T>(values: Record<string, T>, drop: (name: string, value: T) => boolean): Record<string, T> {
  return Object.fromEntries(Object.entries(values).filter(([name, value]) => !drop(name, value)));
}

export function useDocument(initial: Editable, { load, save }: DocumentStore): DocumentControl {
  const [saved, setSaved] = useState(initial);
  const [edits, setEdits] = useState<Values>({});
  const [resetCount, setResetCount] = useState(0);
  const [savesInFlight, setSavesInFlight] = useState(0);
  const [refusal, setRefusal] = useState<{ problem: Problem; theirs?: Editable; then: Intent['then'] }>();
  const revision = useRef(initial.revision);
  // Saves go one at a time, since each needs the revision that the last one returned.
  const queue = useRef(Promise.resolve(true));

  const checked = parseChanges(saved.info, edits);
  const unsavable = checked.ok ? {} : (checked.problem.fields ?? {});
  const savable = without(edits, (name) => name in unsavable);
  const needsAutosave = Object.keys(savable).length > 0 && !refusal?.theirs;

  function adopt(next: Editable, keepEdits: boolean): void {
    revision.current = next.revision;
    setSaved(next);
    if (!keepEdits) setEdits({});
    setRefusal(undefined);
    setResetCount((count) => count + 1);
  }

  async function send(intent: Intent, changes: Values): Promise<boolean> {
    const answer = await attempt(
      save({ id: initial.id, type: saved.info.type, revision: revision.current, changes, ...intent }),
    );
    setSavesInFlight((count) => count - 1);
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
      setEdits((current) => without(current, (name, value) => value === changes[name]));
      // An autosave does not clear the errors from publishing, so they stay in view while the editor fixes them.
      setRefusal((last) => (intent.then === 'keep' && last?.then !== 'keep' ? last : undefined));
    }
    return answer.ok;
  }

  function changesFor({ then }: Intent): Values {
    if (then === 'discard') return {};
    return then === 'keep' ? savable : edits;
  }

  function submit(intent: Intent): Promise<boolean> {
    const changes = changesFor(intent);
    setSavesInFlight((count) => count + 1);
    queue.current = queue.current.then(() => send(intent, changes));
    return queue.current;
  }

  // Autosave runs on an interval and is not debounced, so that steady typing is saved and a failed save is tried again.
  const autosave = useEffectEvent(() => {
    if (savesInFlight === 0) void submit({ then: 'keep' });
  });
  useEffect(() => {
    if (!needsAutosave) return;
    const timer = setInterval(autosave, AUTOSAVE_EVERY_MS);
    return () => clearInterval(timer);
  }, [needsAutosave]);

  // The Back button shows the page as it was first sent, before any autosave, so the document is loaded again on mount.
  const reload = useEffectEvent(async () => {
    const current = await load(initial.id).catch(() => undefined);
    if (current && current.revision !== revision.current) adopt(current, true);
    return true;
  });
  useEffect(() => {
    queue.current = queue.current.then(() => reload());
  }, []);

  // The router drops an action that starts once a link has been followed, so the save goes first.
  const hasEdits = Object.keys(edits).length > 0;
  const canSaveAll = !refusal && Object.keys(unsavable).length === 0;
  useLeaveWarning(hasEdits, canSaveAll ? () => void submit({ then: 'keep' }) : undefined);
  // The Back button leaves no chance to save, so the edits are kept in the browser and restored if the revision still matches.
  useUnsavedWork(
    `edits-${initial.id}`,
    hasEdits ? { revision: saved.revision, edits } : undefined,
    (kept) => {
      queue.current = queue.current.then(async () => {
        const current = await load(initial.id).catch(() => undefined);
        if (current?.revision !== kept.revision) return true;
        setEdits((typed) => ({ ...kept.edits, ...typed }));
        adopt(current, true);
        return true;
      });
    },
  );

  function edit(changes: Values): void {
    setEdits((current) => ({ ...current, ...changes }));
    setRefusal((last) => {
      if (!last?.problem.fields) return last;
      const fields = without(last.problem.fields, (name) => name in changes);
      const [detail] = Object.values(fields);
      return detail ? { ...last, problem: { ...last.problem, detail, fields } } : undefined;
    });
  }

  return {
    saved,
    edits,
    unsavable,
    resetCount,
    edit,
    submit,
    adopt,
    saving: savesInFlight > 0 || needsAutosave,
    problem: refusal?.problem,
    theirs: refusal?.theirs,
    dismissProblem: () => setRefusal((last) => (last?.theirs ? last : undefined)),
  };
}
