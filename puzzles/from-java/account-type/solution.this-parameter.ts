import { Account, TeamAccount, type Plan } from "./library";

export class User<A extends Account<Plan>> {
  constructor(readonly account: A) {}

  currentPlan<P extends Plan>(this: User<Account<P>>): P {
    return this.account.plan;
  }

  /** Moves to another plan, and returns the one that was given up. */
  switchTo<P extends Plan>(this: User<Account<P>>, next: NoInfer<P>): P {
    const previous = this.account.plan;
    this.account.plan = next;
    return previous;
  }
}

export function freeSeats(owner: User<TeamAccount>): number {
  return owner.currentPlan().seats - owner.account.members.length;
}
