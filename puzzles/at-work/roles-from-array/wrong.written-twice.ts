// This is where the code started. Add a name to the list, and the union
// knows nothing of it. Work the type out from the value.
export const ROLES = ["viewer", "editor", "admin"] as const;

export type Role = "viewer" | "editor" | "admin";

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
