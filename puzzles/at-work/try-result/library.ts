export interface Receipt {
  reference: string;
}

/** A stand-in for the payment library. */
export async function charge(pence: number): Promise<Receipt> {
  if (pence <= 0) throw new RangeError("Nothing to pay");
  if (pence > 50_000) throw "card_declined";
  return { reference: `R-${pence}` };
}
