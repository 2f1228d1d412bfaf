import { z } from 'zod';
import { storableText } from '../shared/field-schemas';
import { readId } from '../shared/ids';
import { message, numeral } from '../shared/phrase';
import { schemaError } from '../shared/schema-error';
import { typedLine } from '../shared/typed-text';

const MAX_LENGTH = 4_000;

const words = storableText
  .trim()
  .normalize('NFC')
  .max(MAX_LENGTH, schemaError(message('input.tooLong', { max: numeral(MAX_LENGTH) })));
const contentId = z.string().transform(readId);

export const newComment = z.object({
  contentId,
  name: typedLine(message('account.enterYourName'), 80),
  body: words.min(1, schemaError(message('comments.writeYourComment'))),
  /** Hidden from people. Only a program fills it in. */
  website: z.string().optional(),
});

export const newRating = z.object({
  contentId,
  stars: z
    .enum(['1', '2', '3', '4', '5'], schemaError(message('ratings.chooseFromOneToFiveStars')))
    .transform(Number),
  body: words.default(''),
});

export interface Comment {
  id: number;
  name: string;
  body: string;
  /** Set when it is a rating, with `body` as its review. */
  stars: number | null;
  /** Whether its writer has bought the product. */
  verified: boolean;
  date: string;
}

export interface Discussion {
  comments: Comment[];
  reviews: Comment[];
  rating?: { average: number; count: number };
  /** The viewer's own rating, approved or not. */
  own?: { stars: number; body: string };
}
