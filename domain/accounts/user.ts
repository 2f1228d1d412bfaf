import type { Grant } from '../access/permissions';

/** The key of a role, such as `customer`, `editor`, `administrator` or one that the shop has made. */
export type Role = string;

/** A user's e-mail address is always verified. Before that, there is only a registration. */
export interface User {
  id: number;
  email: string;
  name: string;
  role: Role;
}

/** A user as an `Actor`, with the permissions that their role has at this request. */
export interface SignedInUser extends User {
  userId: number;
  permissions: Grant[];
  /** Set for staff who lack a second factor that the shop requires. They have no permissions until they set one up. */
  needsSecondFactor?: true;
}
