import { RecentCache } from "../common/recent-cache";
import type { OnPhase, RunOutcome, EmittedFile, PackageScript } from "./shapes";
import { describeRejections, failureOf, type Failure, type FindMissing } from "./failures";
import { RUN_BYTES } from "./limits";
import { LoadingError } from "../common/loading-error";
import type { Place } from "../compiler/shapes";
import { Realm, type Thrown } from "./realm";

/** Gives the compiled QuickJS engine. */
export type LoadWasm = () => Promise<WebAssembly.Module>;

export interface Printed {
  readonly output: readonly string[];
  /** What kept the files from running to their end. */
  readonly failure?: { readonly message: string; readonly place?: Place };
}

export interface RunResult extends Printed {
  /** By goal number. Goals after one that passed a limit are missing. */
  readonly outcomes: ReadonlyMap<number, RunOutcome>;
  /** Its output names lines of the source, which may move while the JavaScript stays the same. */
  readonly namesLines: boolean;
}

interface Engine {
  readonly realm: Realm;
  readonly memory: WebAssembly.Memory;
}

/** For each file of checks. */
const KEPT_PASSES = 24;
const MAX_KEPT_LENGTH = 20_000;
const PAGE = 65_536;
const INITIAL_BYTES = 16 * 1024 * 1024;
/** The engine's own stack and data, which come out of the same memory as the attempt's objects. */
const ENGINE_BYTES = 6 * 1024 * 1024;

/** Runs tests in QuickJS, a JavaScript engine compiled to WebAssembly that has no way to reach its host. */
export class Sandbox {
  /** What the code that runs next may import. */
  packages: readonly PackageScript[] = [];
  readonly #loadWasm: LoadWasm;
  /** Most edits change only types, and the same JavaScript passes again. A failure is not kept, since its place may move. */
  readonly #passes = new WeakMap<EmittedFile, RecentCache<string, RunResult>>();
  #wasm?: WebAssembly.Module;
  #engine?: Engine;
  #starting?: Promise<Engine>;

  constructor(loadWasm: LoadWasm) {
    this.#loadWasm = loadWasm;
  }

  /** If it fails, the run that needs the engine tries again. */
  prepare(): void {
    if (!this.#engine) (this.#starting ??= this.#start()).catch(() => (this.#starting = undefined));
  }

  /** Runs `goals`, given by number with the place to blame when an error has none, with new globals. */
  async run(
    program: readonly EmittedFile[],
    goals: ReadonlyMap<number, Place>,
    onPhase: OnPhase,
  ): Promise<RunResult> {
    const checks = program.find(({ role }) => role === "checks");
    const passes = (checks && this.#passes.get(checks)) ?? new RecentCache(KEPT_PASSES);
    if (checks) this.#passes.set(checks, passes);
    const key = JSON.stringify([
      program.map((file) => (file === checks ? "" : file)),
      [...goals.keys()],
      this.packages.map(({ id }) => id),
    ]);
    const result = passes.take(key) ?? (await this.#run(program, goals, onPhase));
    const isPass = [...result.outcomes.values()].every(({ state }) => state === "met");
    return isPass && !result.namesLines && key.length < MAX_KEPT_LENGTH ? passes.set(key, result) : result;
  }

  /** Runs the files from top to bottom and then their timers, but no test. A `seed` brings new numbers from `Math.random`, and the real date. */
  async load(
    program: readonly EmittedFile[],
    onPhase: OnPhase,
    seed?: string,
    findMissing?: FindMissing,
  ): Promise<Printed> {
    const { output, failure } = await this.#run(program, new Map(), onPhase, seed, findMissing);
    return { output, failure };
  }

  async #run(
    program: readonly EmittedFile[],
    goals: ReadonlyMap<number, Place>,
    onPhase: OnPhase,
    seed?: string,
    findMissing?: FindMissing,
  ): Promise<RunResult> {
    if (!this.#engine) onPhase("loading");
    const engine =
      this.#engine ??
      (await (this.#starting ?? this.#start())
        .catch(LoadingError.throwFor)
        .finally(() => (this.#starting = undefined)));
    // It is kept again only after a clean run: a limit can leave the engine's heap or stack in any state.
    this.#engine = undefined;
    onPhase("running");

    const { realm } = engine;
    const outcomes = new Map<number, RunOutcome>();
    let clean = true;
    const attempt = (step: () => Thrown | undefined): Failure | undefined => {
      const failure = failureOf(step, realm, engine.memory, program, findMissing);
      if (failure?.isLimit) clean = false;
      return failure;
    };

    const loading = attempt(
      () => realm.load(program, this.packages, seed) ?? (goals.size === 0 ? realm.runOut() : undefined),
    );
    for (const [goal, place] of goals) {
      const failure = loading ?? attempt(() => realm.run(goal));
      outcomes.set(
        goal,
        failure
          ? {
              state: "failed",
              message: failure.message,
              place: failure.place ?? place,
              checkPlace: failure.checkPlace,
            }
          : { state: "met" },
      );
      if (!loading && failure?.isFatal) break;
    }
    // They fail no test, as they stop no page in a browser.
    const rejections = clean ? describeRejections(realm.unhandledRejections(), program, findMissing) : [];
    if (clean && engine.memory.buffer.byteLength === INITIAL_BYTES) this.#engine = engine;
    return {
      outcomes,
      output: [...realm.output, ...rejections],
      failure: loading,
      namesLines: rejections.length > 0,
    };
  }

  async #start(): Promise<Engine> {
    const [{ newQuickJSWASMModuleFromVariant, newVariant }, { default: variant }, wasmModule] =
      await Promise.all([
        import("quickjs-emscripten-core"),
        import("@jitl/quickjs-wasmfile-release-sync"),
        Promise.resolve(this.#wasm ?? this.#loadWasm()),
      ]);
    this.#wasm = wasmModule;
    // QuickJS's own memory limit does not hold in this build; the size of its WebAssembly memory does.
    const memory = new WebAssembly.Memory({
      initial: INITIAL_BYTES / PAGE,
      maximum: (RUN_BYTES + ENGINE_BYTES) / PAGE,
    });
    // An engine that aborts is simply replaced, so it need not say so on the console.
    const emscriptenModule = { wasmMemory: memory, printErr: (): void => undefined };
    const quickjs = await newQuickJSWASMModuleFromVariant(
      newVariant(variant, { wasmModule, wasmMemory: memory, emscriptenModule }),
    );
    return { realm: new Realm(quickjs, memory), memory };
  }
}
