// The types are right, but this rewrites the old plan instead of leaving it. Every
// other account that shares that plan is switched too.
import { Account, TeamAccount, type Plan } from "./library";

export class User<A extends Account<Plan>> {
  constructor(readonly account: A) {}

  currentPlan(): A["plan"] {
    return this.account.plan;
  }

  /** Moves to another plan, and returns the one that was given up. */
  switchTo(next: A["plan"]): A["plan"] {
    const previous = { ...this.account.plan };
    Object.assign(this.account.plan, next);
    return previous;
  }
}

export function freeSeats(owner: User<TeamAccount>): number {
  return owner.currentPlan().seats - owner.account.members.length;
}
