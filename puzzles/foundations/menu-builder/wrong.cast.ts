// The cast quiets the kitchen, but `order` still takes any string. Order a
// bucket of soup, and it compiles and gets two ladles.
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
});

function ladles(size: "cup" | "bowl"): number {
  return size === "cup" ? 1 : 2;
}

const soup = lunch.order("soup", "bowl");

const size = soup.choice as "cup" | "bowl";

export const ticket = `${soup.name}: ${ladles(size)} ladles`;
