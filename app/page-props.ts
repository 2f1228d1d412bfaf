import { parsePageNumber } from '@/domain/catalogue/listing';

type Query = Record<string, string | string[] | undefined>;

export interface QueryProps {
  searchParams: Promise<Query>;
}

export interface ParamProps<Name extends string> {
  params: Promise<Record<Name, string>>;
}

/** One value of a page's query string, as text that PostgreSQL can take. */
export async function queryValue({ searchParams }: QueryProps, name: string): Promise<string> {
  const [value = ''] = [(await searchParams)[name]].flat();
  return value.replaceAll('\0', '').slice(0, 2_000);
}

export async function queryPage(props: QueryProps): Promise<number> {
  return parsePageNumber(await queryValue(props, 'page')) ?? 1;
}

export async function queryOf({ searchParams }: QueryProps): Promise<URLSearchParams> {
  return new URLSearchParams(
    Object.entries(await searchParams).flatMap(([name, values = []]) =>
      [values].flat().map((value) => [name, value]),
    ),
  );
}
