/** Direction marks, zero-width spaces, joiners, soft hyphens, variation selectors and fillers. */
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cf}]/gu;

/**
 * Removes the characters that come along unseen when text is pasted. Use it on text with a fixed format, such as
 * a phone number or a code. Never use it on names or personal text, where joiners shape Persian words and emoji.
 */
export function withoutInvisible(text: string): string {
  return text.replace(INVISIBLE, '');
}
