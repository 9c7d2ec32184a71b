import type {
  DisposableResult,
  QuickJSContext,
  QuickJSHandle,
  QuickJSRuntime,
  QuickJSWASMModule,
} from "quickjs-emscripten-core";
import { GUEST_SCRIPT, PROPERTIES_SCRIPT } from "virtual:checks";
import { RecentCache } from "../common/recent-cache";
import { OUTPUT_LINE_LENGTH, OUTPUT_LINES, RUN_STEPS } from "./limits";
import type { EmittedFile, PackageScript } from "./shapes";
import { PackageModules } from "./package-modules";
import { GUEST, HOST, LOADING, UNCAUGHT, UNHANDLED } from "./guest/protocol";
import { isPackLibrary, PACK_LIBRARY_PATH } from "../compiler/shapes";

export interface Thrown {
  readonly name: string;
  readonly message: string;
  readonly stack: string;
}

/** A realm's state at a time when none of an attempt's code had run. */
interface Snapshot {
  readonly memory: Uint32Array;
  readonly packages: readonly string[];
  readonly output: readonly string[];
}

/** One for each file of checks. */
const KEPT_SNAPSHOTS = 2;

/** Small enough that the engine reports recursion itself before a browser worker's real stack runs out. */
const STACK_BYTES = 192 * 1024;

/** The engine reports after this many steps: calls, branches, and moves of a regular expression. */
const STEPS_PER_REPORT = 10_000;
/** What a promise's job or a line of output is counted as, since the engine's own count leaves out most of their cost. */
const STEPS_PER_JOB = 50;

const STEPS_PER_TIMER = 300;
/** When the steps run out after so many timers in one wait, they are the likely cause. */
const MANY_TIMERS = 500;

const MESSAGE_LENGTH = 2_000;
const CHECKS_MODULE = `export const { typeTest, runTest, usesTest, shadowTest, editTest, assert, assertEqual, assertThrows } = ${GUEST}.checks;`;
const PROPERTIES_MODULE = `${CHECKS_MODULE} export const { propertyTest, some } = ${PROPERTIES_SCRIPT};`;
const NEVER_SETTLES: Thrown = {
  name: "AssertionError",
  message: "It waits for a promise that never settles.",
  stack: "",
};

/** A JavaScript world for tests to run in. It has an engine to itself, so that it can be made as good as new. */
export class Realm {
  output: string[] = [];
  #program: readonly EmittedFile[] = [];
  readonly #packages: PackageModules;
  readonly #runtime: QuickJSRuntime;
  readonly #context: QuickJSContext;
  readonly #guest: QuickJSHandle;
  readonly #finished = new Map<number, Thrown | undefined>();
  readonly #memory: WebAssembly.Memory;
  readonly #untouched: Snapshot;
  /** By the imports that have been loaded. Parsing a package takes longer than most tests do. */
  readonly #withImports = new RecentCache<string, Snapshot>(KEPT_SNAPSHOTS);
  readonly #rejections: Thrown[] = [];
  #wasInterrupted = false;
  #steps = 0;
  #timersFired = 0;

  constructor(engine: QuickJSWASMModule, memory: WebAssembly.Memory) {
    this.#runtime = engine.newRuntime();
    this.#runtime.setMaxStackSize(STACK_BYTES);
    this.#runtime.setInterruptHandler(() => {
      this.#steps += STEPS_PER_REPORT;
      return (this.#wasInterrupted = this.isOutOfSteps);
    });
    this.#runtime.setModuleLoader(
      (name) => this.#moduleNamed(name),
      (_importer, specifier) =>
        (isPackLibrary(specifier) ? PACK_LIBRARY_PATH : specifier).replace(/^\.?\/(.*?)(\.[jt]sx?)?$/, "$1"),
    );
    this.#context = this.#runtime.newContext();
    this.#installHost();
    this.#packages = new PackageModules(this.#context);
    this.#guest = this.#context.unwrapResult(
      this.#context.evalCode(GUEST_SCRIPT, "guest", { type: "global", strict: true }),
    );
    this.#memory = memory;
    this.#untouched = this.#snapshot();
  }

  /** Work is counted and not timed, so the answer is the same on a slow or a busy machine. */
  get isOutOfSteps(): boolean {
    return this.#steps > RUN_STEPS;
  }

  get hasFiredManyTimers(): boolean {
    return this.#timersFired > MANY_TIMERS;
  }

  /** Undoes all that has run, and evaluates the puzzle's files, which registers the tests. Without a `seed`, `Math.random` and the date are always the same. */
  load(
    program: readonly EmittedFile[],
    packages: readonly PackageScript[],
    seed?: string,
  ): Thrown | undefined {
    this.#packages.available = packages;
    this.#program = program;
    const imports = this.#packages.importsOf(program);
    const key = JSON.stringify([packages.map(({ id }) => id), imports]);
    this.#restore(
      imports.length > 0 ? this.#withImports.get(key, () => this.#preload(imports)) : this.#untouched,
    );
    this.#timersFired = 0;
    if (seed !== undefined) {
      const tell = (method: string, value: QuickJSHandle): void =>
        value.consume(() => this.#context.callMethod(this.#guest, method, [value]).dispose());
      tell("reseed", this.#context.newString(seed));
      tell("startClockAt", this.#context.newNumber(Date.now()));
    }
    for (const { name, code, isModule } of this.#program) {
      const result = isModule
        ? this.#context.evalCode(`import "./${name}";`, `load-${name}`, { type: "module" })
        : this.#context.evalCode(code, name, { type: "global", strict: true });
      if (result.error) return this.#thrownBy(result);
      const thrown = result.value.consume((loading) =>
        this.#await(LOADING, "load", isModule ? loading : this.#context.undefined),
      );
      if (thrown) return thrown;
    }
    return undefined;
  }

  run(goal: number): Thrown | undefined {
    return this.#context.newNumber(goal).consume((number) => this.#await(goal, "run", number));
  }

  /** Fires timers until none is left, as at the end of a program. */
  runOut(): Thrown | undefined {
    return this.#runUntil(() => false);
  }

  /** The rejections that nothing has handled by now. */
  unhandledRejections(): Thrown[] {
    const call = (method: string): unknown => {
      const result = this.#context.callMethod(this.#guest, method);
      const value: unknown = result.error ? undefined : this.#context.dump(result.value);
      result.dispose();
      return value;
    };
    if (call("listenForRejections") && !this.#runJobs()) call("reportRejections");
    return this.#rejections.splice(0);
  }

  #snapshot(): Snapshot {
    const memory = usedPartOf(new Uint32Array(this.#memory.buffer));
    return { memory, packages: [...this.#packages.defined], output: [...this.output] };
  }

  /** The engine's whole state is in its memory, and copying that is far quicker than a new realm. */
  #restore({ memory, packages, output }: Snapshot): void {
    new Uint32Array(this.#memory.buffer).set(memory);
    this.#packages.defined = new Set(packages);
    this.output = [...output];
    this.#finished.clear();
    this.#wasInterrupted = false;
    this.#steps = 0;
  }

  /** If a package cannot be loaded, none is, and the code that imports it meets that failure. */
  #preload(imports: readonly string[]): Snapshot {
    this.#restore(this.#untouched);
    new Uint32Array(this.#memory.buffer).fill(0, this.#untouched.memory.length);
    const code = imports.map((specifier) => `import ${JSON.stringify(specifier)};`).join("");
    const thrown = this.#thrownBy(this.#context.evalCode(code, "packages", { type: "module" }));
    return thrown ? this.#untouched : this.#snapshot();
  }

  /** Calls the guest, and runs what follows until it reports that `goal` has finished. */
  #await(goal: number, method: "load" | "run", argument: QuickJSHandle): Thrown | undefined {
    this.#finished.delete(goal);
    this.#finished.delete(UNCAUGHT);
    const isFinished = (): boolean => this.#finished.has(goal);
    return (
      this.#thrownBy(this.#context.callMethod(this.#guest, method, [argument])) ??
      this.#runUntil(isFinished) ??
      (isFinished() ? this.#finished.get(goal) : NEVER_SETTLES)
    );
  }

  /** The event loop: all promise jobs, then one timer, and again. */
  #runUntil(isFinished: () => boolean): Thrown | undefined {
    let timerStack = "";
    for (this.#timersFired = 0; ; this.#timersFired++) {
      const thrown = this.#runJobs() ?? this.#finished.get(UNCAUGHT);
      if (thrown) return { ...thrown, stack: thrown.stack + timerStack };
      // Inside a promise that nothing awaits, an interruption is only a rejection, and the test seems to end well.
      if (isFinished() && !this.#runtime.hasPendingJob() && !this.#wasInterrupted) return undefined;
      if (this.isOutOfSteps) return { ...NEVER_SETTLES, stack: timerStack };
      const fired = this.#context.callMethod(this.#guest, "tick");
      if (fired.error) {
        const stop = this.#thrownBy(fired);
        return stop && { ...stop, stack: stop.stack + timerStack };
      }
      const stack = fired.value.consume((value): unknown => this.#context.dump(value));
      if (typeof stack !== "string") return undefined;
      timerStack = stack;
      this.#steps += STEPS_PER_TIMER;
    }
  }

  #runJobs(): Thrown | undefined {
    let thrown: Thrown | undefined;
    while (!thrown && !this.isOutOfSteps && this.#runtime.hasPendingJob()) {
      const jobs = this.#runtime.executePendingJobs(100);
      if (!jobs.error) this.#steps += jobs.value * STEPS_PER_JOB;
      thrown = this.#thrownBy(jobs);
    }
    return thrown;
  }

  #thrownBy(result: DisposableResult<unknown, QuickJSHandle>): Thrown | undefined {
    const error: unknown = result.error && this.#context.dump(result.error);
    const failed = result.error !== undefined;
    result.dispose();
    if (!failed) return undefined;
    const {
      name = "",
      message = String(error),
      stack = "",
    } = Object(error) as Partial<Record<string, unknown>>;
    return { name: String(name), message: String(message).slice(0, MESSAGE_LENGTH), stack: String(stack) };
  }

  #moduleNamed(name: string): string | { error: Error } {
    if (name === "covary/checks") {
      const usesProperties = this.#program.some(({ code }) => /\bpropertyTest\b|[{,]\s*some\b/.test(code));
      return usesProperties ? PROPERTIES_MODULE : CHECKS_MODULE;
    }
    const file = this.#program.find((each) => each.name === name);
    if (!file)
      return this.#packages.codeOf(name) ?? { error: new Error(`There is no module "${name}" here.`) };
    return file.isModule ? file.code : "";
  }

  #installHost(): void {
    const context = this.#context;
    const text = (handle?: QuickJSHandle): string => (handle ? context.getString(handle) : "");
    const host = context.newObject();
    const define = (name: string, body: (...handles: QuickJSHandle[]) => void): void =>
      context.newFunction(name, body).consume((fn) => context.setProp(host, name, fn));

    define("print", (line) => {
      this.#steps += STEPS_PER_JOB;
      if (this.output.length > OUTPUT_LINES) return;
      const content =
        this.output.length < OUTPUT_LINES ? text(line) : `… (output stops after ${OUTPUT_LINES} lines)`;
      this.output.push(
        content.length > OUTPUT_LINE_LENGTH ? `${content.slice(0, OUTPUT_LINE_LENGTH)}…` : content,
      );
    });
    define("clear", () => void (this.output = []));
    define("finish", (goal, name?: QuickJSHandle, message?: QuickJSHandle, stack?: QuickJSHandle) => {
      const thrown = name && {
        name: text(name).slice(0, MESSAGE_LENGTH),
        message: text(message).slice(0, MESSAGE_LENGTH),
        stack: text(stack),
      };
      if (context.getNumber(goal) !== UNHANDLED) this.#finished.set(context.getNumber(goal), thrown);
      else if (thrown) this.#rejections.push(thrown);
    });
    host.consume((object) => context.setProp(context.global, HOST, object));
  }
}

/** The allocator marks the end of its heap, so what lies after the last word that is not zero has never been given out. */
function usedPartOf(words: Uint32Array): Uint32Array {
  let end = words.length;
  while (end > 0 && words[end - 1] === 0) end--;
  return words.slice(0, end);
}
