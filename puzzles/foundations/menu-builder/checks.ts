import { assertEqual, runTest, typeTest } from "covary/checks";
import { buildMenu, ticket } from "./puzzle";

const breakfast = buildMenu({
  eggs: { pence: 380, choices: ["fried", "poached", "scrambled"] },
  tea: { pence: 190, choices: ["mug", "pot"] },
});

runTest("the kitchen gets its ticket", () => {
  assertEqual(ticket, "soup: 2 ladles");
});

runTest("an order from a new menu has one of that dish's choices", () => {
  const tea = breakfast.order("tea", "pot");
  const choice: "mug" | "pot" = tea.choice;
  assertEqual([tea.name, choice, tea.pence], ["tea", "pot", 190]);
});

typeTest("nobody can order poached tea", () => {
  breakfast.order("eggs", "poached");
  // @ts-expect-error
  breakfast.order("tea", "poached");
});

typeTest("nobody can order what is not on the menu", () => {
  // @ts-expect-error
  breakfast.order("eggs", "boiled");
  // @ts-expect-error
  breakfast.order("kippers", "fried");
});

runTest("whatever else a menu says about a dish is kept exactly", () => {
  const puddings = buildMenu({
    crumble: {
      pence: 410,
      choices: ["custard", "cream"],
      kitchen: { station: "oven" },
    },
  });
  const station: "oven" = puddings.dishes.crumble.kitchen.station;
  const pence: 410 = puddings.dishes.crumble.pence;
  assertEqual([station, pence], ["oven", 410]);
});

typeTest("a dish may carry any kind of note for the kitchen", () => {
  function special<Note>(kitchen: Note): Note {
    const pie = { pence: 600, choices: ["hot", "cold"], kitchen };
    return buildMenu({ pie }).dishes.pie.kitchen;
  }
});

typeTest("every dish needs a price", () => {
  // @ts-expect-error
  buildMenu({ water: { choices: ["still", "sparkling"] } });
});

runTest("choices chalked up on the day can be any strings", () => {
  const today: string[] = "lemon,ginger".split(",");
  const counter = buildMenu({ cake: { pence: 300, choices: today } });
  assertEqual(counter.order("cake", today[1]).choice, "ginger");
});
