// The ferry company's services. The first server is always busy.

export async function forecast(
  attempt: number,
  port: string,
): Promise<{ windKnots: number }> {
  if (attempt === 1) throw new Error("Server busy");
  return { windKnots: port === "Lerwick" ? 48 : 12 };
}

export async function reserve(
  attempt: number,
  port: string,
  seats: number,
  extras?: { bicycles: boolean },
): Promise<string> {
  if (attempt === 1) throw new Error("Server busy");
  return `${seats} to ${port}${extras?.bicycles ? ", with bicycles" : ""}`;
}
