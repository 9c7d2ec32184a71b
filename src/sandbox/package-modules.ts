import type { QuickJSContext, QuickJSHandle } from "quickjs-emscripten-core";
import { PACKAGES_SCRIPT } from "virtual:checks";
import { messageOf } from "../common/problem";
import { packageNameOf, specifiersIn } from "../compiler/shapes";
import type { EmittedFile, PackageScript } from "./shapes";

const LOADER = "__packages";

/** Makes modules of carried packages. The engine wants a module's names before it runs it, so the package is loaded first. */
export class PackageModules {
  /** What the code that runs next may import. */
  available: readonly PackageScript[] = [];
  /** The names of those that the engine has been given. */
  defined = new Set<string>();
  readonly #context: QuickJSContext;
  /** It lasts as long as the engine, since the host would forget a function that one run had freed. */
  readonly #borrow: QuickJSHandle;

  constructor(context: QuickJSContext) {
    this.#context = context;
    this.#borrow = context.newFunction("borrow", (...handles) => {
      const [name, text = "", base] = handles.map((each) =>
        context.typeof(each) === "string" ? context.getString(each) : undefined,
      );
      return context.newString(
        JSON.stringify(name === "url" ? partsOfUrl(text, base) : name === "atob" ? atob(text) : btoa(text)),
      );
    });
  }

  /** What these files import from packages, in their order. */
  importsOf(program: readonly EmittedFile[]): string[] {
    const all = new Set(program.flatMap(({ code }) => specifiersIn(code)));
    return [...all].filter((specifier) =>
      this.available.some(({ name }) => name === packageNameOf(specifier)),
    );
  }

  /** Nothing if it names no package that is here. */
  codeOf(specifier: string): string | { error: Error } | undefined {
    const name = packageNameOf(specifier);
    const found = this.available.find((each) => each.name === name);
    if (!found) return undefined;
    // A package that has no script says why when it is defined.
    if (found.script !== undefined && !found.entries.includes(specifier)) {
      const entries = found.entries.map((each) => `"${each}"`).join(", ");
      return refusal(
        `"${specifier}" cannot run here, because its code was not carried into the sandbox, which has no DOM and no Node. These entries of the package can be run: ${entries}.`,
      );
    }
    const namespace = `${LOADER}.namespaceOf(${JSON.stringify(specifier)})`;
    try {
      if (this.defined.size === 0) this.#start();
      this.#define(name);
      const names = this.#evaluate(`Object.keys(${namespace})`) as string[];
      const exported = names.map(
        (each, at) =>
          `const $${at} = all[${JSON.stringify(each)}]; export { $${at} as ${JSON.stringify(each)} };`,
      );
      return `const all = ${namespace}; ${exported.join("")}`;
    } catch (error) {
      return refusal(`The package "${name}" cannot run in the sandbox where tests run: ${messageOf(error)}.`);
    }
  }

  #start(): void {
    const context = this.#context;
    const loader = `Object.defineProperty(globalThis, "${LOADER}", { value: Object.freeze(${PACKAGES_SCRIPT}) }).${LOADER}`;
    context
      .unwrapResult(context.evalCode(loader, "package", { type: "global" }))
      .consume((handle) =>
        context.unwrapResult(context.callMethod(handle, "start", [this.#borrow])).dispose(),
      );
  }

  #define(name: string): void {
    const found = this.available.find((each) => each.name === name);
    if (!found || this.defined.has(name)) return;
    this.defined.add(name);
    if (found.script === undefined) throw new Error(found.whyNoScript);
    // One that has no script may be needed only for its types. If not, it is missed when it is asked for.
    for (const needed of found.needs)
      if (this.available.some((each) => each.name === needed && each.script !== undefined))
        this.#define(needed);
    this.#evaluate(`${LOADER}.define(function (module, exports, require) {${found.script}\n})`);
  }

  #evaluate(code: string): unknown {
    const context = this.#context;
    return context
      .unwrapResult(context.evalCode(code, "package", { type: "global" }))
      .consume((value): unknown => context.dump(value));
  }
}

function refusal(message: string): { error: Error } {
  return { error: Object.assign(new Error(message), { name: "AssertionError" }) };
}

function partsOfUrl(text: string, base?: string): object {
  const { href, origin, protocol, username, password, host, hostname, port, pathname, search, hash } =
    new URL(text, base);
  return { href, origin, protocol, username, password, host, hostname, port, pathname, search, hash };
}
