import { and, desc, eq } from 'drizzle-orm';
import { compareValues, type FieldChange, type ValueFormat } from '@/domain/content/changes';
import { moneyFieldNames, pickValues, versionFields, type Values } from '@/domain/content/fields';
import {
  changesSinceVersion,
  currencyOfVersion,
  priceAfter,
  type CurrencyHistory,
} from '@/domain/price-lists/currency-changes';
import { db, type Database } from '../../client';
import { definitionOf } from '../../content-types/registry';
import { contentVersions } from '../../schema/content';
import { authorName } from '../access/authors';
import { getShop } from '../settings/settings';

export interface VersionEntry {
  id: number;
  /** The number that editors see. Each piece of content counts its versions from 1. */
  number: number;
  type: string;
  name: string;
  who: string | null;
  createdAt: Date;
}

/** Lists the versions of a piece of content, newest first. */
export async function listVersions(contentId: number): Promise<VersionEntry[]> {
  const { id, type, name, createdAt } = contentVersions;
  const rows = await db()
    .select({ id, type, name, createdAt, who: authorName(contentVersions.authorId, contentVersions.keyId) })
    .from(contentVersions)
    .where(eq(contentVersions.contentId, contentId))
    .orderBy(desc(id));
  return rows.map((row, index) => ({ ...row, number: rows.length - index }));
}

export function findVersion(contentId: number, versionId: number): ReturnType<typeof readVersion> {
  return readVersion(db(), contentId, versionId);
}

/** Reads a version's values, and the type that the content had at the time. */
export async function readVersion(
  database: Database,
  contentId: number,
  versionId: number,
): Promise<{ type: string; values: Values } | undefined> {
  const [version] = await database
    .select()
    .from(contentVersions)
    .where(and(eq(contentVersions.id, versionId), eq(contentVersions.contentId, contentId)));
  if (!version) return undefined;
  const { table, info } = definitionOf(version.type);
  const [own] = await database.select().from(table).where(eq(table.versionId, versionId));
  return { type: version.type, values: pickValues(versionFields(info), { ...version, ...own }) };
}

/** Reads a version's values to use them again. Its prices go through each change of currency that the shop has made since. */
export async function readVersionToRestore(
  database: Database,
  contentId: number,
  versionId: number,
): Promise<Values | undefined> {
  const version = await readVersion(database, contentId, versionId);
  if (!version) return undefined;
  const changes = changesSinceVersion(await getShop(database), versionId);
  const values = { ...version.values };
  for (const name of moneyFieldNames(definitionOf(version.type).info)) {
    const price = values[name];
    if (typeof price === 'number') values[name] = priceAfter(changes, price);
  }
  return values;
}

/** Reads the values of the last version in which the content was of this type. */
export async function readLastOfType(
  database: Database,
  contentId: number,
  type: string,
): Promise<Values | undefined> {
  const [last] = await database
    .select({ id: contentVersions.id })
    .from(contentVersions)
    .where(and(eq(contentVersions.contentId, contentId), eq(contentVersions.type, type)))
    .orderBy(desc(contentVersions.id))
    .limit(1);
  return last && readVersionToRestore(database, contentId, last.id);
}

/** Lists the fields that differ between two versions. The versions may be of different types. */
export async function compareVersions(
  contentId: number,
  fromId: number,
  toId: number,
  valueFormat: ValueFormat & Partial<CurrencyHistory>,
): Promise<FieldChange[]> {
  const from = await readVersion(db(), contentId, fromId);
  const to = await readVersion(db(), contentId, toId);
  if (!from || !to) return [];
  const oldType = definitionOf(from.type).info;
  const newType = definitionOf(to.type).info;
  const formatOf = (id: number): ValueFormat => ({
    ...valueFormat,
    currency: currencyOfVersion({ currencyChanges: [], ...valueFormat }, id),
  });
  const fields = new Map(
    [...versionFields(oldType), ...versionFields(newType)].map((field) => [field.name, field]),
  );
  return [
    ...(oldType === newType
      ? []
      : [{ name: 'type', label: 'Type', before: oldType.name, after: newType.name }]),
    ...compareValues([...fields.values()], from.values, to.values, formatOf(toId), formatOf(fromId)),
  ];
}
