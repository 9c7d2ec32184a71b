import { assertEqual, editTest, runTest, typeTest, usesTest, type Equal, type Expect } from "covary/checks";
import { atLeast, canPublish, ROLES, type Member, type Role } from "./puzzle";

typeTest("`Role` accepts the names in the list and nothing else", () => {
  type Exact = Expect<Equal<Role, "viewer" | "editor" | "admin">>;
});

usesTest("`Role` is worked out from the list", "Role", "ROLES");

editTest("`Role` follows when a name is added to the list", '"editor", "admin"', '"editor", "admin", "owner"', () => {
  const roles: Role[] = [...ROLES];
});

typeTest("the compiler knows the list exactly", () => {
  const first: "viewer" = ROLES[0];
  const last: "admin" = ROLES[2];
});

typeTest("a member still has a name and a role", () => {
  function read(member: Member) {
    const name: string = member.name;
    const role: Role = member.role;
  }
  // @ts-expect-error
  const owner: Member = { name: "Ana", role: "owner" };
});

typeTest("the functions take no other string for a role", () => {
  function ask(member: Member, typedIn: string) {
    // @ts-expect-error
    atLeast(member, typedIn);
    // @ts-expect-error
    atLeast(member, undefined);
    // @ts-expect-error
    atLeast({ name: "Ana", role: typedIn }, "viewer");
    // @ts-expect-error
    canPublish({ name: "Ana", role: typedIn });
  }
});

runTest("the functions work as they did, for every role", () => {
  const ranked = ["viewer", "editor", "admin"] as const;
  ranked.forEach((role, has) => {
    const member = { name: "Dee", role };
    const publishes: boolean = canPublish(member);
    assertEqual(publishes, has >= 1, `canPublish(${role})`);
    ranked.forEach((needed, needs) => {
      const enough: boolean = atLeast(member, needed);
      assertEqual(enough, has >= needs, `atLeast(${role}, ${needed})`);
    });
  });
  assertEqual([...ROLES], ranked, "ROLES");
});
