// Teams are safe, but they are a special case. Every other kind of account can still be
// put on a plan that is not its own.
import { Account, TeamAccount, type Plan, type TeamPlan } from "./library";

type Next<A> = A extends TeamAccount
  ? TeamPlan
  : Plan & { classrooms?: number; gigabytes?: number };

export class User<A extends Account<Plan>> {
  constructor(readonly account: A) {}

  currentPlan(): A["plan"] {
    return this.account.plan;
  }

  /** Moves to another plan, and returns the one that was given up. */
  switchTo(next: Next<A>): A["plan"] {
    const previous = this.account.plan;
    this.account.plan = next;
    return previous;
  }
}

export function freeSeats(owner: User<TeamAccount>): number {
  return owner.currentPlan().seats - owner.account.members.length;
}
