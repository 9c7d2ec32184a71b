import { assertEqual, runTest, typeTest, usesTest } from "covary/checks";
import { billingAttempts, requestLine, services } from "./puzzle";

runTest("the settings are read as before", () => {
  assertEqual(requestLine("search"), "GET /search");
  assertEqual(billingAttempts(), 4);
});

typeTest("a name that is not in the table is refused", () => {
  // @ts-expect-error
  requestLine("biling");
});

typeTest("the compiler remembers what an entry says", () => {
  const method: "GET" = services.search.method;
});

usesTest("every entry is still checked", "services", "Service");
