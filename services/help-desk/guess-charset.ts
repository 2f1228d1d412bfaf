import { analyse } from 'chardet';

/** Enough to tell a charset by, however long the text. */
const SAMPLE_BYTES = 32 * 1024;

/** Out of 100. The detector gives 10 to any multi-byte charset in which the bytes are merely valid. */
const LIKELY = 15;
const VERY_LIKELY = 70;

/** The detector needs a sentence of Japanese or Korean, but a word or two shows in the bytes: a run of kana, or nothing but Hangul. */
const SHORT_SIGNS = {
  shift_jis: /(?:\x82[\x9f-\xf1]|\x83[\x40-\x96]){3}/,
  'euc-jp': /(?:[\xa4\xa5][\xa1-\xf6]){4}/,
  'euc-kr': /^\p{ASCII}*(?:[\xb0-\xc8][\xa1-\xfe]\p{ASCII}*){5,}$/u,
};

/** Nothing but the common characters and punctuation of Chinese. Other scripts can look like this, so it is tried last. */
const CHINESE_SIGNS = {
  gbk: /^\p{ASCII}*(?:[\xa1\xa3\xb0-\xd7][\xa1-\xfe]\p{ASCII}*){3,}$/u,
  big5: /^\p{ASCII}*(?:[\xa1\xa4-\xc6][\x40-\x7e\xa1-\xfe]\p{ASCII}*){3,}$/u,
};

/** The charsets that bytes may be in, the likeliest first. */
export function guessCharsets(bytes: Buffer): string[] {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const matches = analyse(sample);
  const detected = (least: number): string[] =>
    matches.filter(({ confidence }) => confidence >= least).map(({ name }) => name);
  const shownBy = (signs: Record<string, RegExp>): string[] =>
    Object.entries(signs).flatMap(([name, sign]) => (sign.test(sample.toString('latin1')) ? name : []));
  // A text that is mostly bytes beyond ASCII is in no Latin alphabet, whatever the detector makes of its few letters.
  const isLatin = sample.filter((byte) => byte >= 0x80).length * 2 < sample.length;
  return [
    ...detected(VERY_LIKELY),
    ...shownBy(SHORT_SIGNS),
    ...detected(LIKELY),
    ...shownBy(CHINESE_SIGNS),
  ].filter((name) => isLatin || !/^(ISO-8859-[129]|windows-125[0247])$/.test(name));
}
