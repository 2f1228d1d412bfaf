import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import type { ParamProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { TreeEditor } from '@/components/admin/content/tree-editor';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { findDefinition } from '@/db/content-types/registry';
import { listTree } from '@/db/repositories/content/tree';
import { areaOfType } from '@/domain/access/permissions';
import { moveAction } from '../../actions';

export const metadata = { title: 'Arrange' };

export default async function TreePage({ params }: ParamProps<'type'>): Promise<ReactNode> {
  const { type } = await params;
  await requirePermission(`${areaOfType(type)}:write`, `/admin/content/${type}/tree`);
  const info = findDefinition(type)?.info;
  if (!info?.hierarchical) notFound();
  return (
    <AdminPage
      heading={`Arrange ${info.plural.toLowerCase()}`}
      intro="Drag a row between others or onto one, or use its arrows. The menu follows at once, and old addresses redirect."
      parent={{ name: info.plural, url: `/admin/content/${type}` }}
    >
      <TreeEditor info={info} nodes={await listTree(type)} move={moveAction} />
    </AdminPage>
  );
}
