import type { ReactNode } from 'react';
import { can, readableAreas, type PermissionHolder } from '@/domain/access/actor';
import { areas, isPermission, widerAreas, type Area, type Grant } from '@/domain/access/permissions';
import { FormSelect } from '../../ui/action-form';
import type { Choice } from '../../ui/choices';

function AreaHelp({ area }: { area: Area }): ReactNode {
  const words = areas[area];
  const wider = widerAreas[area];
  return (
    <>
      {words.read}.{' '}
      {'write' in words && `With change: ${words.write.charAt(0).toLowerCase()}${words.write.slice(1)}.`}{' '}
      {wider && `${areas[wider].name} includes this.`}
    </>
  );
}

/** The fields of `permissionsForm`. They offer only the permissions that the giver holds. */
export function PermissionFields({
  giver,
  granted = [],
}: {
  giver: PermissionHolder;
  granted?: Grant[];
}): ReactNode {
  return (
    <div className="grid gap-x-6 gap-y-4 sm:grid-cols-2">
      {readableAreas(giver).map((area) => {
        const write = `${area}:write`;
        const choices: Choice[] = [
          ['', 'No access'],
          [`${area}:read`, 'See'],
        ];
        if (isPermission(write) && can(giver, write)) choices.push([write, 'See and change']);
        return (
          <FormSelect
            key={area}
            label={areas[area].name}
            name={`grant.${area}`}
            choices={choices}
            defaultValue={choices.findLast(([value]) => granted.some((grant) => grant === value))?.[0]}
            help={<AreaHelp area={area} />}
          />
        );
      })}
    </div>
  );
}
