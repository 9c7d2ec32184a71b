export interface Task {
  readonly owner: string;
}

export interface Inspection extends Task {
  readonly passed: boolean;
}

export interface Repair extends Task {
  readonly hours: number;
}
