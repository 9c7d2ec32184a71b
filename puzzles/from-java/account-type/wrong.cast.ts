// The cast quietens one caller. Every other caller needs its own, and `switchTo` will
// still put a team on a solo plan, after which this cast is false.
import { Account, TeamAccount, type Plan, type TeamPlan } from "./library";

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
  return (owner.currentPlan() as TeamPlan).seats - owner.account.members.length;
}
