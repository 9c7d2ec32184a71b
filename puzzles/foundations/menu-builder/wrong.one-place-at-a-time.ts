// This keeps the choices and the station, because you have led `Word` to
// each of them. The price is still widened, and a note of another shape is
// refused. Ask for the whole menu to be kept at once.
export interface Dish {
  readonly pence: number;
  readonly choices: readonly string[];
}

export function buildMenu<
  Word extends string,
  Dishes extends Record<
    string,
    { pence: number; choices: readonly Word[]; kitchen?: { station: Word } }
  >,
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
