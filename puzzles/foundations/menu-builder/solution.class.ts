export interface Dish {
  readonly pence: number;
  readonly choices: readonly string[];
}

class Menu<Dishes extends Record<string, Dish>> {
  constructor(readonly dishes: Dishes) {}

  order<Name extends keyof Dishes>(
    name: Name,
    choice: Dishes[Name]["choices"][number],
  ) {
    return { name, choice, pence: this.dishes[name].pence };
  }
}

export function buildMenu<const Dishes extends Record<string, Dish>>(
  dishes: Dishes,
): Menu<Dishes> {
  return new Menu(dishes);
}

const lunch = buildMenu({
  soup: { pence: 450, choices: ["cup", "bowl"] },
  toastie: { pence: 520, choices: ["white", "brown"] },
});

function ladles(size: "cup" | "bowl"): number {
  return size === "cup" ? 1 : 2;
}

const soup = lunch.order("soup", "bowl");

export const ticket = `${soup.name}: ${ladles(soup.choice)} ladles`;
