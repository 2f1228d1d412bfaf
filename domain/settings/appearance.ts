import { z } from 'zod';
import { hexColour, localImage } from '../shared/field-schemas';
import { typedCode, typedLine } from '../shared/typed-text';

export const features = {
  comments: 'Comments',
  ratings: 'Ratings and reviews',
  tags: 'Tags',
  search: 'Search',
  maps: 'Map links',
} as const;

export type Feature = keyof typeof features;

export function isOn({ featuresOff }: { featuresOff: Feature[] }, feature: Feature): boolean {
  return !featuresOff.includes(feature);
}

function luminance(hex: string): number {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((start) => {
    const channel = parseInt(hex.slice(start, start + 2), 16) / 255;
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The contrast ratio of two colours, as WCAG defines it. Text needs at least 4.5. */
export function contrast(one: string, other: string): number {
  const a = luminance(one) + 0.05;
  const b = luminance(other) + 0.05;
  return Math.max(a, b) / Math.min(a, b);
}

/** Darkens a colour by a fraction from 0 to 1. */
export function darken(hex: string, fraction: number): string {
  return hex.replace(/[0-9a-f]{2}/gi, (channel) =>
    Math.round(parseInt(channel, 16) * (1 - fraction))
      .toString(16)
      .padStart(2, '0'),
  );
}

/** The fixed sections of the home page. `home` may also name a content type, to show its latest items. */
export const homeSections = {
  products: 'Featured products',
  body: 'The home page’s text',
  categories: 'Categories with a picture',
} as const;

const MUTED_TEXT = '#675c51';
export const PANEL_SHADE = 0.045;

const link = z.object({
  name: typedLine('Give each link a name.', 40),
  url: typedCode('Give each link an address.', 2_000).regex(
    /^(\/(?![/\\])|https?:\/\/|mailto:)\S*$/,
    'Start an address with / or https://.',
  ),
});

export const appearance = z
  .object({
    logo: localImage.optional(),
    accent: hexColour,
    paper: hexColour,
    home: z.array(z.string().max(40)).max(30),
    menuCategories: z.int('Enter a whole number.').min(0).max(12),
    menuTypes: z.array(z.string().max(40)).max(30),
    menuLinks: z.array(link).max(10),
  })
  .superRefine(({ accent, paper }, context) => {
    const panel = darken(paper, PANEL_SHADE);
    if (contrast(MUTED_TEXT, panel) < 4.5 || luminance(paper) < 0.5)
      context.addIssue({
        code: 'custom',
        path: ['paper'],
        message: 'Choose a paler background, so that text can be read on it.',
      });
    else if (contrast(accent, panel) < 4.5)
      context.addIssue({
        code: 'custom',
        path: ['accent'],
        message: 'Choose a darker accent, so that links and buttons can be read.',
      });
  });

export type Appearance = z.infer<typeof appearance>;

export const defaultAppearance: Appearance = {
  accent: '#9c3d25',
  paper: '#faf6ef',
  home: ['products', 'body', 'categories', 'event', 'post'],
  menuCategories: 4,
  menuTypes: [],
  menuLinks: [],
};

export const shopIdentity = z.object({ name: typedLine('Give the shop a name.', 80), tagline: typedLine() });
