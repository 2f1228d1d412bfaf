import type { GetICUArgs } from '@schummar/icu-type-parser';
import type { messages } from './en-GB';

type Source = typeof messages;

/** A group of messages that belong together. The browser is sent whole sections. */
export type Section = keyof Source;

/** Such as `basket.addToBasket`: a section, and a message in it. */
export type MessageKey = { [S in Section]: `${S}.${keyof Source[S] & string}` }[Section];

type SourceText<Key> = Key extends `${infer S extends Section}.${infer Name}`
  ? Source[S][Name & keyof Source[S]] & string
  : never;

type TagsIn<Text> = Text extends `${string}</${infer Tag}>${infer Rest}` ? Tag | TagsIn<Rest> : never;

/** The names of a message's tags, such as `link` in `Read <link>the terms</link>`. */
export type TagOf<Key> = TagsIn<SourceText<Key>>;

/** A message's placeholders. Those that count or choose take a number or a string, and the others take `Value`. */
export type PlaceholdersOf<Key, Value> = GetICUArgs<
  SourceText<Key>,
  { ICUArgument: Value; ICUNumberArgument: number; ICUDateArgument: never }
>;
