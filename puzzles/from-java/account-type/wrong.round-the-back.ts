// Going straight to the account mends `freeSeats`, but the two methods of `User` still
// forget which kind of plan they deal in.
import { Account, TeamAccount, type Plan } from "./library";

export class User<A extends Account<Plan>> {
  constructor(readonly account: A) {}

  currentPlan(): Plan {
    return this.account.plan;
  }

  /** Moves to another plan, and returns the one that was given up. */
  switchTo(next: Plan): Plan {
    const previous = this.account.plan;
    this.account.plan = next;
    return previous;
  }
}

export function freeSeats(owner: User<TeamAccount>): number {
  return owner.account.plan.seats - owner.account.members.length;
}
