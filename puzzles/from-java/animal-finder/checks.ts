import { assert, assertEqual, runTest, typeTest } from "covary/checks";
import { Animal, Dog, Wolf, type Canine, type Kind } from "./library";
import { Finder, Register } from "./puzzle";

class Jackal extends Animal implements Canine {
  nocturnal = true;

  call(): string {
    return "yip";
  }
}

class Goat extends Animal {
  horns = 2;
}

const dog = new Dog("17");
const residents: Animal[] = [new Dog("4"), dog, new Wolf("23"), new Jackal("31")];

runTest("one register serves a dog finder and a wolf finder", () => {
  const register = new Register(residents);
  const dogs = new Finder<Dog>(register, Dog);
  const wolves = new Finder<Wolf>(register, Wolf);
  assert(dogs.find("17") === dog, "Expected the dog that was registered.");
  assertEqual(dogs.find("4")?.tricks, ["sit"]);
  assertEqual(wolves.find("23")?.territory, "north wood");
});

runTest("a wolf's tag, or an unknown one, finds no dog", () => {
  const dogs = new Finder<Dog>(new Register(residents), Dog);
  assertEqual(dogs.find("23"), undefined);
  assertEqual(dogs.find("99"), undefined);
});

runTest("a collie is a dog too", () => {
  class Collie extends Dog {}
  const collie = new Collie("8");
  const dogs = new Finder<Dog>(new Register([collie]), Dog);
  assert(dogs.find("8") === collie, "Expected the collie.");
});

runTest("a new species needs no new code", () => {
  const jackals = new Finder<Jackal>(new Register(residents), Jackal);
  assertEqual(jackals.find("31")?.nocturnal, true);
  assertEqual(jackals.find("17"), undefined);
});

typeTest("nor does any canine after that", () => {
  return <T extends Animal & Canine>(kind: Kind<T>): T | undefined =>
    new Finder<T>(new Register(residents), kind).find("50");
});

typeTest("a dog finder promises a dog or nothing", () => {
  const dogs = new Finder<Dog>(new Register(residents), Dog);
  const found: Dog | undefined = dogs.find("17");
  // @ts-expect-error
  dogs.find("17")?.territory;
  // @ts-expect-error
  dogs.find("17").tricks;
});

typeTest("neither finder nor repository passes a dog off as a wolf", () => {
  // @ts-expect-error
  new Finder<Wolf>(new Register(residents), Dog);

  type FirstArgument = ConstructorParameters<typeof Finder<Dog>>[0];
  return (repository: FirstArgument): Wolf | undefined => {
    // @ts-expect-error
    return repository.findByTag("17", Dog);
  };
});

typeTest("finders are for canines only", () => {
  // @ts-expect-error
  new Finder<Goat>(new Register(residents), Goat);
});
