// This is how Java would do it, but now everyone who writes `User<TeamAccount>` must
// name the plan as well. The account's type already says which plan it holds.
import { Account, TeamAccount, type Plan, type TeamPlan } from "./library";

export class User<A extends Account<P>, P extends Plan> {
  constructor(readonly account: A) {}

  currentPlan(): P {
    return this.account.plan;
  }

  /** Moves to another plan, and returns the one that was given up. */
  switchTo(next: P): P {
    const previous = this.account.plan;
    this.account.plan = next;
    return previous;
  }
}

export function freeSeats(owner: User<TeamAccount, TeamPlan>): number {
  return owner.currentPlan().seats - owner.account.members.length;
}
