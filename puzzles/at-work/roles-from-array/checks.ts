import { assertEqual, runTest, typeTest } from "covary/checks";
import { atLeast, canPublish, ROLES, type Role } from "./puzzle";

typeTest("a role is one of the names in the list", () => {
  const known: Role[] = ["viewer", "editor", "admin"];
  // @ts-expect-error
  const misspelt: Role = "editer";
});

runTest("the list is still there to fill a menu", () => {
  const menu: Role[] = [...ROLES];
  assertEqual(menu, ["viewer", "editor", "admin"]);
});

runTest("a higher role can do what a lower one can", () => {
  assertEqual(atLeast({ name: "Ana", role: "admin" }, "viewer"), true);
  assertEqual(canPublish({ name: "Bo", role: "editor" }), true);
  assertEqual(canPublish({ name: "Cy", role: "viewer" }), false);
});
