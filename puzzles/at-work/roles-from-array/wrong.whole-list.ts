// This is the type of the whole list, and a role is one element of it. Ask
// what you get by indexing the list with a number.
export const ROLES = ["viewer", "editor", "admin"] as const;

export type Role = typeof ROLES;

export interface Member {
  name: string;
  role: Role;
}

/** The roles are listed from the least trusted to the most. */
export function atLeast(member: Member, needed: Role): boolean {
  return ROLES.indexOf(member.role) >= ROLES.indexOf(needed);
}

export function canPublish(member: Member): boolean {
  return atLeast(member, "editor");
}
