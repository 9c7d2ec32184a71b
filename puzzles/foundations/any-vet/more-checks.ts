import { assertEqual, propertyTest, some, typeTest } from "covary/checks";
import type { Animal, Cat } from "./library";
import { checkUp, type Vet } from "./puzzle";

const tabby: Cat = { name: "Tabby", lives: 4 };

typeTest("every vet who can treat any cat is accepted", () => {
  function rota(a: Vet<Cat>, b: Vet<Animal>, c: Vet<{ lives: number }>, d: Vet<unknown>) {
    const notes: string[] = [checkUp(tabby, a), checkUp(tabby, b), checkUp(tabby, c), checkUp(tabby, d)];
  }
});

typeTest("a vet who cannot treat every cat is refused", () => {
  // @ts-expect-error
  checkUp(tabby, (dog: { name: string; breed: string }) => dog.breed);
  // @ts-expect-error
  checkUp(tabby, (stray: Cat & { found: string }) => stray.found);
});

typeTest("the patient still has to be a cat", () => {
  const rabbit: Animal = { name: "Clover" };
  // @ts-expect-error
  checkUp(rabbit, (animal: Animal) => animal.name);
});

typeTest("a vet still takes one kind of patient, and gives a string", () => {
  const vet: Vet<Date> = (patient) => patient.toISOString();
  // @ts-expect-error
  const silent: Vet<Cat> = () => undefined;
});

typeTest("a check-up still needs a vet, whose report is a string", () => {
  // @ts-expect-error
  checkUp(tabby);
  // @ts-expect-error
  checkUp(tabby, (cat: Cat) => cat.lives);
});

propertyTest(
  "the vet sees the cat once, and the vet's report comes back",
  { name: some.text(), lives: some.integer(1, 9), report: some.text() },
  ({ name, lives, report }) => {
    const seen: Cat[] = [];
    const vet = (cat: Cat) => {
      seen.push(cat);
      return report;
    };
    assertEqual(checkUp({ name, lives }, vet), report, "checkUp({ name, lives }, vet)");
    assertEqual(seen, [{ name, lives }], "seen");
  },
);
