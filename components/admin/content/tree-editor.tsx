'use client';

import { useEffect, useRef, useState, useTransition, type DragEvent, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import { editUrl } from '@/domain/content/editing';
import type { TypeInfo } from '@/domain/content/fields';
import {
  flatten,
  placeAfter,
  placeOneStep,
  type Direction,
  type Placement,
  type TreeNode,
} from '@/domain/content/tree';
import type { Result } from '@/domain/shared/result';
import { Badge } from '../../ui/badge';
import { Icon, type IconName } from '../../ui/icon';
import { Notice } from '../../ui/notice';
import { attempt } from '../ui/attempt';
import { RowLink } from '../ui/table';

const moves: [direction: Direction, icon: IconName, words: string][] = [
  ['up', 'up', 'up'],
  ['down', 'down', 'down'],
  ['out', 'left', 'out a level'],
  ['in', 'right', 'into the one above'],
];

type DropZone = 'before' | 'inside' | 'after';

const dropZoneClasses: Record<DropZone, string> = {
  before: 'shadow-[inset_0_3px_0_var(--color-accent)]',
  inside: 'bg-sand',
  after: 'shadow-[inset_0_-3px_0_var(--color-accent)]',
};

function dropZoneOf({ clientY, currentTarget }: DragEvent<HTMLElement>): DropZone {
  const { top, height } = currentTarget.getBoundingClientRect();
  const fraction = (clientY - top) / height;
  if (fraction < 0.28) return 'before';
  return fraction > 0.72 ? 'after' : 'inside';
}

interface TreeEditorProps {
  info: TypeInfo;
  nodes: TreeNode[];
  move: (id: number, placement: Placement) => Promise<Result<unknown>>;
}

export function TreeEditor({ info, nodes, move }: TreeEditorProps): ReactNode {
  const t = useTranslator();
  const [over, setOver] = useState<{ id: number; zone: DropZone }>();
  const [outcome, setOutcome] = useState<{ text: string; refused: boolean }>();
  const [pending, startTransition] = useTransition();
  // A button loses the focus when its row is moved in the DOM, so this gives the focus back.
  const pressedButton = useRef<HTMLElement>(null);
  useEffect(() => pressedButton.current?.focus(), [nodes]);

  function place(node: TreeNode | undefined, placement: Placement | undefined): void {
    if (!node || !placement || placement.beforeId === node.id || pending) return;
    startTransition(async () => {
      const answer = await attempt(move(node.id, placement));
      setOutcome({
        text: answer.ok ? `${node.name} has moved.` : t.say(answer.problem.detail),
        refused: !answer.ok,
      });
    });
  }

  function drop(event: DragEvent<HTMLElement>, target: TreeNode): void {
    event.preventDefault();
    setOver(undefined);
    pressedButton.current = null;
    const dragged = nodes.find(({ id }) => String(id) === event.dataTransfer.getData('text/plain'));
    const placements = {
      before: { parentId: target.parentId, beforeId: target.id },
      inside: { parentId: target.id },
      after: placeAfter(nodes, target),
    };
    if (dragged?.id !== target.id) place(dragged, placements[dropZoneOf(event)]);
  }

  return (
    <div className="max-w-3xl space-y-3">
      <ul
        aria-label={info.plural}
        aria-busy={pending}
        className="divide-y overflow-hidden rounded-xl border bg-white empty:hidden"
      >
        {flatten(nodes).map((node) => (
          <li
            key={node.id}
            aria-label={node.name}
            draggable
            onDragStart={({ dataTransfer }) => dataTransfer.setData('text/plain', String(node.id))}
            onDragOver={(event) => {
              event.preventDefault();
              setOver({ id: node.id, zone: dropZoneOf(event) });
            }}
            onDragEnd={() => setOver(undefined)}
            onDrop={(event) => drop(event, node)}
            style={{ paddingLeft: `${0.5 + node.depth * 1.5}rem` }}
            className={`flex cursor-grab items-center gap-x-1 py-1.5 pr-2 ${over?.id === node.id ? dropZoneClasses[over.zone] : ''}`}
          >
            <Icon name="grip" className="size-5 stroke-[3] text-edge" />
            <p className="min-w-0 flex-1">
              <RowLink href={editUrl({ id: node.id, type: info.type })}>{node.name}</RowLink>{' '}
              {!node.active && <Badge>Draft</Badge>} {!node.inMenu && <Badge>Not in the menu</Badge>}{' '}
              {node.restricted && <Badge>Restricted</Badge>}{' '}
              {node.exempt && <Badge tone="warn">Ignores the restriction above</Badge>}
              <span className="block truncate text-xs text-muted">
                {info.prefix}/{node.path}
              </span>
            </p>
            {moves.map(([direction, icon, words]) => (
              <button
                key={direction}
                aria-label={`Move ${node.name} ${words}`}
                title={`Move ${words}`}
                aria-disabled={!placeOneStep(nodes, node, direction)}
                onClick={({ currentTarget }) => {
                  pressedButton.current = currentTarget;
                  place(node, placeOneStep(nodes, node, direction));
                }}
                className="flex size-8 shrink-0 items-center justify-center rounded-md text-muted hover:bg-sand aria-disabled:opacity-30"
              >
                <Icon name={icon} className="size-4" />
              </button>
            ))}
          </li>
        ))}
      </ul>
      {nodes.length === 0 && <p className="text-muted">There is nothing to arrange yet.</p>}
      <div role="status" className="sticky bottom-3">
        {outcome && <Notice tone={outcome.refused ? 'bad' : 'good'}>{outcome.text}</Notice>}
      </div>
    </div>
  );
}
