/** From least trusted to most. Each role may do all that those before it may. */
export const roles = ['customer', 'editor', 'administrator'] as const;

export type Role = (typeof roles)[number];

/** A user's e-mail address is always verified. Before that, there is only a registration. */
export interface User {
  id: number;
  email: string;
  name: string;
  role: Role;
}

export function hasRole(user: Pick<User, 'role'> | undefined, least: Role): boolean {
  return user !== undefined && roles.indexOf(user.role) >= roles.indexOf(least);
}
