import { messageOf } from "../../common/problem";
import { Store } from "../../common/store";
import { findFixes } from "../../explain/fixes/find-fixes";
import type { FoundFixes } from "../../explain/fixes/shapes";
import type { Diagnostic } from "../../explain/shapes";
import type { JudgeClient } from "../../worker/client";
import type { LooseCode } from "../../worker/code";
import type { FixStep } from "../../worker/protocol";

/** How far the search for one error's fixes has come. */
export interface Progress extends Pick<FoundFixes, "fixes" | "cast"> {
  readonly isDone: boolean;
  /** Why it ended before it had tried everything. */
  readonly shortfall?: string;
}

const LOAD_POLL_MS = 50;

/**
 * The fixes for the errors in one text. It has one request with the worker at a time, and each is one compilation,
 * so the check of a newer text never waits for more than that.
 */
export class FixSearch extends Store<ReadonlyMap<Diagnostic, Progress>> {
  readonly #client: Pick<JudgeClient, "ask">;
  readonly #code: LooseCode;
  readonly #text: string;
  #waiting: readonly Diagnostic[] = [];
  #running?: AbortController;

  constructor(client: Pick<JudgeClient, "ask">, code: LooseCode, text: string) {
    super(new Map());
    this.#client = client;
    this.#code = code;
    this.#text = text;
  }

  /** These go ahead of any that are waiting. No error is searched twice. */
  ask(diagnostics: readonly Diagnostic[]): void {
    const wanted = diagnostics.filter((each) => !this.get().has(each) || this.#waiting.includes(each));
    this.#waiting = [...new Set([...wanted, ...this.#waiting])];
    for (const each of wanted) this.#report(each, { fixes: [], isDone: false });
    if (!this.#running) void this.#run((this.#running = new AbortController()).signal);
  }

  /** Withdraws the request under way, and forgets every search that has not ended. */
  stop(): void {
    this.#running?.abort();
    this.#running = undefined;
    this.#waiting = [];
    this.set(new Map([...this.get()].filter(([, { isDone }]) => isDone)));
  }

  async #run(signal: AbortSignal): Promise<void> {
    for (let [next] = this.#waiting; next; [next] = this.#waiting) {
      this.#waiting = this.#waiting.slice(1);
      const found = await this.#search(next, signal).catch((error: unknown) => ({
        shortfall: `The search for a fix failed. ${messageOf(error)}`,
      }));
      if (signal.aborted) return;
      this.#report(next, { fixes: this.get().get(next)?.fixes ?? [], ...found, isDone: true });
    }
    this.#running = undefined;
  }

  async #search(diagnostic: Diagnostic, signal: AbortSignal): Promise<Omit<Progress, "isDone">> {
    const [client, code, text] = [this.#client, this.#code, this.#text];
    const answered = async <Value>(step: () => Promise<FixStep<Value>>): Promise<Value> => {
      for (;;) {
        const answer = await step();
        signal.throwIfAborted();
        if (answer.state === "done") return answer.value;
        if (answer.state === "failed") throw new Error(answer.message);
        await new Promise((resolve) => setTimeout(resolve, LOAD_POLL_MS));
      }
    };
    const { fixes, cast, isCut, compilations } = await findFixes(
      await answered(() => client.ask("candidateFixes", code, text, [diagnostic], signal)),
      (candidate) => answered(() => client.ask("confirmFix", code, text, [candidate], signal)),
      { onFixes: (soFar) => this.#report(diagnostic, { fixes: soFar, isDone: false }) },
    );
    const shortfall = isCut ? `No fix was found in ${compilations} tries, so the search stopped.` : undefined;
    return { fixes, cast, shortfall: fixes.length === 0 ? shortfall : undefined };
  }

  #report(diagnostic: Diagnostic, progress: Progress): void {
    this.set(new Map(this.get()).set(diagnostic, progress));
  }
}
