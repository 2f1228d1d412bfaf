import type { OptionKind } from './option';

export const kindNames: Record<OptionKind, string> = {
  choice: 'One choice',
  multi: 'Several choices',
  toggle: 'Yes or no',
  measure: 'Measurement',
  text: 'Text',
  colour: 'Any colour',
  date: 'Date',
  upload: 'Photo upload',
};

export const optionKinds = Object.keys(kindNames) as OptionKind[];

export function hasValues(kind: OptionKind): boolean {
  return kind === 'choice' || kind === 'multi';
}
