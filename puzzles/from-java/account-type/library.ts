export interface Plan {
  readonly name: string;
}

export interface SoloPlan extends Plan {
  readonly gigabytes: number;
}

export interface TeamPlan extends Plan {
  readonly seats: number;
}

export abstract class Account<P extends Plan> {
  constructor(public plan: P) {}
}

export class SoloAccount extends Account<SoloPlan> {
  recoveryCodes: string[] = [];
}

export class TeamAccount extends Account<TeamPlan> {
  members: string[] = [];
}
