// Ingenious: a parameter that extends `string` does keep the choices exact.
// But it protects only the place where you put it. Anything else that a
// menu says about a dish is widened as before.
export interface Dish<Choice extends string> {
  readonly pence: number;
  readonly choices: readonly Choice[];
}

export function buildMenu<
  Choice extends string,
  Dishes extends Record<string, Dish<Choice>>,
>(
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
});

function ladles(size: "cup" | "bowl"): number {
  return size === "cup" ? 1 : 2;
}

const soup = lunch.order("soup", "bowl");

export const ticket = `${soup.name}: ${ladles(soup.choice)} ladles`;
