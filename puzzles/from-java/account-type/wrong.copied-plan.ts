// The types are right, but the user keeps its own note of the plan. Change the plan on
// the account and the two disagree.
import { Account, TeamAccount, type Plan } from "./library";

export class User<A extends Account<Plan>> {
  private plan: A["plan"];

  constructor(readonly account: A) {
    this.plan = account.plan;
  }

  currentPlan(): A["plan"] {
    return this.plan;
  }

  /** Moves to another plan, and returns the one that was given up. */
  switchTo(next: A["plan"]): A["plan"] {
    const previous = this.account.plan;
    this.account.plan = next;
    this.plan = next;
    return previous;
  }
}

export function freeSeats(owner: User<TeamAccount>): number {
  return owner.currentPlan().seats - owner.account.members.length;
}
