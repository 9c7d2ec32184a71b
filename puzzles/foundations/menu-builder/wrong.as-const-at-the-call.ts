// This is the right type, asked for in the wrong place. Lunch is exact, but
// whoever writes the breakfast menu has to remember `as const` too, and
// nothing tells them when they forget.
export interface Dish {
  readonly pence: number;
  readonly choices: readonly string[];
}

export function buildMenu<Dishes extends Record<string, Dish>>(
  dishes: Dishes,
) {
  return {
    dishes,
    order<Name extends keyof Dishes>(
      name: Name,
      choice: Dishes[Name]["choices"][number],
    ) {
      return { name, choice, pence: dishes[name].pence };
    },
  };
}

const lunch = buildMenu({
  soup: { pence: 450, choices: ["cup", "bowl"] },
  toastie: { pence: 520, choices: ["white", "brown"] },
} as const);

function ladles(size: "cup" | "bowl"): number {
  return size === "cup" ? 1 : 2;
}

const soup = lunch.order("soup", "bowl");

export const ticket = `${soup.name}: ${ladles(soup.choice)} ladles`;
