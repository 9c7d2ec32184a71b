export const ROLES = ["viewer", "editor", "admin"];

export type Role = ROLES[number];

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
