import { Account, TeamAccount, type Plan } from "./library";

type PlanOf<A> = A extends Account<infer P> ? P : never;

export class User<A extends Account<Plan>> {
  constructor(readonly account: A & Account<PlanOf<A>>) {}

  currentPlan(): PlanOf<A> {
    return this.account.plan;
  }

  /** Moves to another plan, and returns the one that was given up. */
  switchTo(next: PlanOf<A>): PlanOf<A> {
    const previous = this.account.plan;
    this.account.plan = next;
    return previous;
  }
}

export function freeSeats(owner: User<TeamAccount>): number {
  return owner.currentPlan().seats - owner.account.members.length;
}
