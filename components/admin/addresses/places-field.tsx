import type { ReactNode } from 'react';
import { describePlaces, type Place } from '@/domain/addresses/places';
import { FormArea } from '../../ui/action-form';

export function PlacesField({ places = [], locale }: { places?: Place[]; locale: string }): ReactNode {
  return (
    <FormArea
      label="Places"
      name="places"
      rows={2}
      className="col-span-full"
      help="Countries, regions or postcodes, with commas between: France, United States / California, United Kingdom / IV*. Leave it empty for everywhere else."
      defaultValue={describePlaces(places, locale)}
    />
  );
}

export function placesInShort(places: Place[], locale: string): string {
  const more = places.length > 4 ? ` and ${places.length - 3} more` : '';
  return describePlaces(more ? places.slice(0, 3) : places, locale) + more || 'Everywhere else';
}
