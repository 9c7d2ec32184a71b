import { assertEqual, editTest, runTest, typeTest, usesTest, type Equal, type Expect } from "covary/checks";
import type { Service } from "./library";
import { billingAttempts, requestLine, services, type ServiceName } from "./puzzle";

typeTest("the compiler remembers which names there are", () => {
  type Names = Expect<Equal<ServiceName, "search" | "billing">>;
  // @ts-expect-error
  services.shipping;
});

usesTest("`ServiceName` follows the table", "ServiceName", "services");

typeTest("the compiler remembers each entry's method, and whether it retries", () => {
  const method: "POST" = services.billing.method;
  const once: false = services.search.retry;
  const wait: number = services.billing.retry.waitMs;
});

typeTest("every entry is a `Service`", () => {
  const all: Service[] = [services.search, services.billing];
});

editTest("a misspelt setting is refused for search", 'path: "/search"', 'path: "/search", timeoutMS: 100', "refused");

editTest("a misspelt setting is refused for billing", 'path: "/charges"', 'path: "/charges", timeoutMS: 100', "refused");

typeTest("`requestLine` takes only the name of a service", () => {
  function choose(name: ServiceName, typedIn: string) {
    requestLine(name);
    // @ts-expect-error
    requestLine(typedIn);
    // @ts-expect-error
    requestLine(undefined);
  }
});

runTest("the settings stay as they are", () => {
  assertEqual(services, {
    search: { path: "/search", method: "GET", retry: false },
    billing: {
      path: "/charges",
      method: "POST",
      retry: { times: 3, waitMs: 200 },
      timeoutMs: 5000,
    },
  });
});

runTest("the functions' results stay as they are", () => {
  const line: string = requestLine("billing");
  const attempts: number = billingAttempts();
  assertEqual([line, attempts], ["POST /charges", 4]);
});

usesTest("billing's attempts are still read from the table", "billingAttempts", "services");

usesTest("a request line is still read from the table", "requestLine", "services");
