// A method's own `P` is chosen afresh by each caller, and nothing here ties it to the
// account. The body cannot promise that the plan it holds is the one they asked for.
import { Account, TeamAccount, type Plan } from "./library";

export class User<A extends Account<Plan>> {
  constructor(readonly account: A) {}

  currentPlan<P extends Plan>(): P {
    return this.account.plan;
  }

  /** Moves to another plan, and returns the one that was given up. */
  switchTo<P extends Plan>(next: P): P {
    const previous = this.account.plan;
    this.account.plan = next;
    return previous;
  }
}

export function freeSeats(owner: User<TeamAccount>): number {
  return owner.currentPlan().seats - owner.account.members.length;
}
