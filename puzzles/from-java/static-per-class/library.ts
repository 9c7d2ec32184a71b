let issued = 0;

/** Returns a number that has not been handed out before. */
export function nextId(): number {
  issued += 1;
  return issued;
}
