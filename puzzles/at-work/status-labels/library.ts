export type Status = "pending" | "paid" | "shipped" | "refunded";

export interface Order {
  number: number;
  status: Status;
}
