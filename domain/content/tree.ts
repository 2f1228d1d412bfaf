export interface TreeNode {
  id: number;
  parentId: number | null;
  path: string;
  name: string;
  active: boolean;
  inMenu: boolean;
  /** It is restricted by its own setting, or by an ancestor's. */
  restricted?: boolean;
  /** Its parent is restricted, and it does not inherit that. */
  exempt?: boolean;
}

/** Where to put a node: under `parentId`, and before the sibling `beforeId`. Without `beforeId`, it goes last. */
export interface Placement {
  parentId: number | null;
  beforeId?: number;
}

export type Direction = 'up' | 'down' | 'in' | 'out';

function childrenOf(nodes: TreeNode[], parentId: number | null): TreeNode[] {
  return nodes.filter((node) => node.parentId === parentId);
}

/** Lists the nodes depth first, as a tree is drawn, each with its depth. */
export function flatten(
  nodes: TreeNode[],
  parentId: number | null = null,
  depth = 0,
): (TreeNode & { depth: number })[] {
  return childrenOf(nodes, parentId).flatMap((node) => [
    { ...node, depth },
    ...flatten(nodes, node.id, depth + 1),
  ]);
}

export function placeAfter(nodes: TreeNode[], { id, parentId }: TreeNode): Placement {
  const siblings = childrenOf(nodes, parentId);
  return { parentId, beforeId: siblings[siblings.findIndex((node) => node.id === id) + 1]?.id };
}

/** Where a node goes when it is moved one step, or undefined if it can go no further in that direction. */
export function placeOneStep(nodes: TreeNode[], node: TreeNode, direction: Direction): Placement | undefined {
  const siblings = childrenOf(nodes, node.parentId);
  const index = siblings.findIndex(({ id }) => id === node.id);
  const previous = siblings[index - 1];
  const next = siblings[index + 1];
  const parent = nodes.find(({ id }) => id === node.parentId);
  return {
    up: previous && { parentId: node.parentId, beforeId: previous.id },
    down: next && placeAfter(nodes, next),
    in: previous && { parentId: previous.id },
    out: parent && placeAfter(nodes, parent),
  }[direction];
}
