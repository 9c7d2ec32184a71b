import { expect, test } from "vitest";
import { judge, puzzleWith } from "../../testing/judge";
import { amongAnimals } from "../../testing/rule-settings";
import { testRule } from "../../testing/rule-tables";
import { widenedWrite } from "./widened-write";

testRule(widenedWrite, {
  within: amongAnimals,
  valid: {
    reading: "const all: Animal[] = dogs; return all.map(({ name }) => name);",
    "writing what fits": "const all: Animal[] = dogs; all.push(dog); all[0] = dog;",
    "writing what fits, under a wider name":
      "const all: Animal[] = dogs; const one: Animal = dog; all.push(one);",
    "writing a literal that fits":
      "const tags: { on: ['a' | 'b'] }[] = []; const all: { on: string[] }[] = tags; all.push({ on: ['a'] }); return tags;",
    "a shared property": "const one: Animal = dog; one.name = cat.name;",
    "looking something up":
      "const sizes = ['s', 'm'] as const; const all: readonly string[] = sizes; return [sizes, all.includes(cat.name)];",
    "asking a set":
      "const set = new Set([dog]); const all: Set<Animal> = set; return [set, all.has(cat), all.delete(cat)];",
    "asking one's own class":
      "const pen = new Pen<Dog>(); const all: Pen<Animal> = pen; return [pen, all.has(cat)];",
    "a new array": "const all: Animal[] = [dog]; all.push(cat); all[0] = cat;",
    "a copy":
      "const a: Animal[] = [...dogs]; const b: Animal[] = dogs.slice(); a.push(cat); b.push(cat); b[0] = cat;",
    "a copy from one's own class": "const all: Pen<Animal> = new Pen<Dog>().copy(); all.admit(cat);",
    "a copy that is used for nothing else":
      "const copy = dogs.slice(); const all: Animal[] = copy; all.push(cat);",
    "a copy made before the write": "let all: Animal[] = dogs; if (flag) { all = [...all]; all.push(cat); }",
    "a copy that may have been made":
      "let all: Animal[] = dogs; for (const one of [cat]) { if (all === dogs) all = [...all]; all.push(one); }",
    "an alias on another branch": "let all: Animal[] = []; if (flag) { all = dogs; } else { all.push(cat); }",
    "an alias in another case":
      "let all: Animal[] = []; switch (flag) { case true: all = dogs; break; default: all.push(cat); }",
    "replacing what a new object holds":
      "const zoo: { star: Animal; all: Animal[] } = { star: dog, all: dogs }; zoo.star = cat; zoo.all = [cat];",
    "a part that was replaced":
      "const zoo: { all: Animal[] } = { all: dogs }; zoo.all = [...zoo.all]; zoo.all.push(cat);",
    "a new object inside another":
      "const zoo: { best: { star: Animal } } = { best: { star: dog } }; zoo.best.star = cat;",
    "a new map": "const all: Map<string, Animal> = new Map<string, Dog>(); all.set('a', cat);",
    "a helper that reorders":
      "function swap(all: Animal[]) { const first = all[0]; [all[0], all[1]] = [all[1], first]; } swap(dogs);",
    "a helper that rotates":
      "function turn(all: Animal[]) { const last = all.pop(); if (last) all.unshift(last); } turn(dogs);",
    "a helper that moves between lists":
      "function move(from: Animal[], to: Animal[]) { for (const one of from) to.push(one); to.push(...from.filter(Boolean)); } move([dog], dogs);",
    "a helper with a callback":
      "function move(from: Animal[], to: Animal[]) { from.forEach((one) => to.push(one)); } move([dog], dogs);",
    "a helper whose values cannot be followed":
      "function move(from: Set<Animal>, to: Animal[]) { from.forEach((one) => to.push(one)); } move(new Set([dog]), dogs);",
    "a helper that is used with two types":
      "function add(to: unknown[], one: unknown) { to.push(one); } add(dogs, dog); add(items, item);",
    "a generic helper":
      "function fill<U>(to: U[], make: (at: number) => U | null) { const one = make(0); if (one) to.push(one); } fill(dogs, () => dog);",
    "a function that takes more than it must":
      "const greet: (one: Dog) => string = (one: Animal) => one.name; return greet({ name: 'a', bark: () => '' });",
    "a method given what it asks for":
      "const vet: Vet<Animal> = { treat(one: Dog) { one.bark(); } }; vet.treat(dog);",
    "a union narrowed to the other member":
      "const one: Dog | Cat = flag ? dog : cat; if ('lives' in one) one.lives = 9;",
    "a helper that tests a tag":
      "function clear(cell: { on: 1; value: string } | { on: 2; value: number }) { if (cell.on === 1) cell.value = ''; else cell.value = 0; } return (cell: { on: 1; value: string }) => clear(cell);",
    "a helper that tests for null":
      "function add(to: unknown[], one: unknown) { if (one !== null) to.push(one); } return (one: T | null) => add(items, one);",
    "an alias that a test has ruled out":
      "class Loud { value = ''; loud = true; } const box = { value: 1 }; const open: { value: unknown } = box; if (open instanceof Loud) open.value = 'a'; return box;",
    "an immutable list":
      "class List<U> { constructor(readonly all: readonly U[]) {} with(one: U): List<U> { return new List([...this.all, one]); } } const some = new List(dogs); const all: List<Animal> = some; return [some, all.with(cat)];",
    "a sorted copy put back":
      "const zoo = { dogs }; const open: { dogs: Animal[] } = zoo; const sorted = [...open.dogs].sort(); open.dogs = sorted; return zoo;",
    "a sorted copy put back by a helper":
      "function sort(zoo: { all: Animal[] }) { zoo.all = [...zoo.all].sort(); } return (zoo: { all: Dog[] }) => sort(zoo);",
    "an element updated by a spread": "const all: Animal[] = dogs; all[0] = { ...all[0], name: 'Rex' };",
    "a list that is filled and then handed on":
      "const out: T[] = []; items.forEach((one) => out.push(one)); const padded: (T | null)[] = out; padded.push(null); return padded;",
    "a row that was added later":
      "const rows: Animal[][] = [dogs]; rows.push([]); rows[1].push(cat); rows[rows.length - 1].push(cat);",
    "a table of handlers":
      "const walker = { treat(one: Dog) { one.bark(); } }; const vets: Vet<Animal>[] = [walker]; return (one: Animal) => vets.forEach((vet) => 'bark' in one && vet.treat(one));",
    "a partial patch of a fluent class":
      "class Counter { n = 0; constructor(from: Partial<Counter>) { Object.assign(this, from); } up() { this.n++; return this; } } return Counter;",
    "a patch with a new collection":
      "const state = { seen: new Set<T>(), next: Promise.resolve<1 | 2>(1) }; Object.assign(state, { seen: new Set(), next: Promise.resolve(2) }); return state;",
    "a patch that a later one corrects":
      "const state = { at: 1 }; Object.assign(state, { at: 'noon' }, { at: 12 }); return state;",
    "a patch for a setter that takes more":
      "class Dial { get at(): number { return 1; } set at(to: number | string) {} } const dial = new Dial(); Object.assign(dial, { at: '3' }); return dial;",
    "a borrowed method that is given what fits, or only looks":
      "Array.prototype.push.apply(items, [item]); Array.prototype.push.apply(items, items); return Array.prototype.includes.call(items, other);",
    "a table whose methods all take the value":
      "const own = { feed: (one: Dog) => one.name, walk: (one: Dog) => one.bark() }; const table: { feed(one: Animal): string; walk(one: Animal): string } = own; return (job: 'feed' | 'walk') => table[job](dog);",
    "a getter's copy":
      "const zoo = { get dogs() { return [...dogs]; } }; const all: Animal[] = zoo.dogs; all.push(cat);",
    "a method that only removes":
      "class Bag<U> { all = new Set<U>(); remove(one: U): void { this.all.delete(one); } } const bag = new Bag<Dog>(); const open: Bag<Animal> = bag; open.remove(cat); return bag;",
    "a key that is computed":
      "const copy = { ...dog }; const open: Record<string, unknown> = copy; open[cat.name] = other; return copy;",
    "Object.assign with what fits":
      "const state: { step: 'a' | 'b'; at?: { x: 1 } } = { step: 'a' }; const patch: Partial<typeof state> = {}; Object.assign(state, { step: 'b', at: { x: 1 }, more: 1 }, patch); return state;",
    "Object.assign into a new object": "return Object.assign({ name: 1 }, cat);",
    "a helper with a fallback":
      "function add(to: unknown[], one: unknown, spare: unknown) { to.push(one ?? spare); } return (one: T | null) => add(items, one, item);",
    "a helper that makes what fits":
      "function on(lamp: { state: string }) { lamp.state = 'on'; } return (lamp: { state: 'on' | 'off' }) => on(lamp);",
    "a helper that builds on what it is given":
      "function add(to: Animal[], one: Animal) { to.push({ ...one }); } add(dogs, dog);",
    "a helper that leaves early":
      "function add(to: unknown[], one: unknown) { if (one === null) return; to.push(one); } return (one: T | null) => add(items, one);",
    "an element of a copy": "const all: Animal[] = [...dogs]; all[0] = cat;",
    "an element of a helper's copy":
      "const view = (all: Dog[]): Animal[] => { return [...all]; }; view(dogs)[0] = cat;",
    "an element of a copy that a field keeps":
      "class Zoo { all: Animal[]; constructor(from: Dog[]) { this.all = [...from]; } add() { this.all.push(cat); this.all[0] = cat; } } return Zoo;",
    "a copy handed to a helper":
      "function set(all: Animal[]) { all[0] = cat; } set([...dogs]); set([dog]); set(dogs.slice()); set(Array.from(dogs)); set(dogs.map((d) => d));",
    "a property of a copy":
      "const box = { value: item }; const open: { value: unknown } = { ...box }; open.value = other; return box;",
    "a row of a copied table":
      "const rows: Dog[][] = [dogs]; const all: Animal[][] = [...rows]; all.push([cat]); all[0] = [cat]; return rows;",
    "a new collection from a helper":
      "function reset(s: { seen: Set<unknown> }) { s.seen = new Set(); } const s = { seen: new Set(items) }; reset(s); return s;",
    "a field that a test has narrowed":
      "class A { take(a: Dog) { a.bark(); } a = 1 } class B { take(a: Cat) { dogs.length = a.lives; } b = 1 } return (z: { pen: A | B }) => { if (z.pen instanceof A) z.pen.take(dog); };",
    "an element that a guard has found":
      "class A { take(a: Dog) { a.bark(); } a = 1 } class B { take(a: Cat) { dogs.length = a.lives; } b = 1 } return (pens: (A | B)[]) => { pens.filter((p) => p instanceof A).forEach((p) => p.take(dog)); const p = pens[0]; if (p instanceof A) p.take(dog); const q = pens.find((p) => p instanceof A); q?.take(dog); };",
    "a handler under a generic key":
      "return <E extends Record<string, unknown>>(ls: { [K in keyof E]?: ((p: E[K]) => void)[] }) => <K extends keyof E>(k: K, p: E[K]) => { ls[k]?.forEach((f) => f(p)); };",
    "one of a function's overloads":
      "return (over: { (a: string): void; (a: number): void }) => { const f: (a: string) => void = over; f('x'); };",
    "a sorted copy that is used for nothing else":
      "const copy = [...dogs]; const all: Animal[] = copy.sort(); all.push(cat); return all;",
    "a copy on either branch":
      "const none: Dog[] = []; const all: Animal[] = flag ? [cat] : [...none]; all.push(cat);",
    "a new node that is handed on twice":
      "interface N { v: T; next: N | null } const all: N[] = []; const node = { v: item, next: null }; all.push(node); const head: N = node; head.next = { v: item, next: null }; return all;",
    "a value that is made with a function of the file":
      "const all: Animal[] = dogs; all.push(Object.assign({}, all[0], { name: visit.name }));",
    "a copy that was counted":
      "const names = dogs.map((d) => d.name); if (names.length === 0) return []; const cells: (string | number)[] = names; cells.push(names.length); return cells;",
    "a copy that was looped over":
      "const copy = [...dogs]; for (const d of copy) d.bark(); const all: Animal[] = copy; all.push(cat); return all;",
    "a list that a helper has filled":
      "function fill(to: Dog[]) { to.push(dog); } function build(): Dog[] { const out: Dog[] = []; fill(out); return out; } const all: Animal[] = build(); all.push(cat); return all;",
    "a list that is returned early or late":
      "function build(): Dog[] { const out: Dog[] = []; if (flag) return out; out.push(dog); return out; } const all: Animal[] = build(); all.push(cat); return all;",
    "a rest parameter":
      "function pad(...all: T[]) { const out: (T | null)[] = all; out.push(null); return out; } return pad(item);",
    "a question to a type in braces":
      "type S<U> = { has(x: U): boolean }; const s: S<Dog> = new Set(dogs); const w: S<Animal> = s; return w.has(cat);",
  },
  invalid: {
    "into a list that is then read under another type":
      "const out: T[] = []; const all: unknown[] = out; all.push(other); const r: (T | null)[] = out; return r;",
    "at an index of a helper's result":
      "const view = (all: Dog[]): Animal[] => { return all; }; view(dogs)[0] = cat;",
    "a value chosen by a look at the list":
      "const all: unknown[] = items; all.push(all.length ? other : other);",
    "through an alias that is one on some runs": "const all: unknown[] = flag ? items : []; all.push(other);",
    "through what `sort` gives back": "const all: unknown[] = items.sort(); all.push(other);",
    "by a helper's rest parameter":
      "function add(to: unknown[], ...more: unknown[]) { to.push(...more); } add(items, other);",
    "into every list of a table":
      "const holders: unknown[][] = [items]; holders.forEach((h) => h.push(other));",
    "into a row that a copied table shares":
      "const rows: T[][] = [items]; const all: unknown[][] = [...rows]; all[0].push(other); return rows;",
    "into a part that a copied object shares":
      "const z = { items }; const c: { items: unknown[] } = { ...z }; c.items.push(other);",
    "into a list that a map holds":
      "const m = new Map<string, T[]>(); const all: unknown[] | undefined = m.get('a'); all?.push(other); return m;",
    "by Object.assign, from a constant":
      "const patch = { value: other }; const box = { value: item }; Object.assign(box, patch); return box;",
    "pushed through an alias": "const all: Animal[] = dogs; all.push(cat);",
    "into an array of T": "const all: unknown[] = items; all.unshift(other);",
    "by a method borrowed from the prototype": "Array.prototype.push.call(items, other);",
    "to a table of methods, under a key that may be either":
      "const own = { dog: (one: Dog) => one.bark(), cat: (one: Cat) => `${one.lives}` }; const table: { dog(one: Animal): string; cat(one: Animal): string } = own; return (kind: 'dog' | 'cat', one: Dog | Cat) => table[kind](one);",
    "at an index": "const all: Animal[] = dogs; all[all.length] = cat;",
    "spread in": "const all: Animal[] = dogs; all.splice(0, 0, ...[cat]);",
    "by destructuring": "const all: Animal[] = dogs; [all[0]] = [cat];",
    "through a cast that is harmless alone": "(dogs as Animal[]).push(cat);",
    "through two aliases": "const all: Animal[] = dogs; const things: unknown[] = all; things.push(cat);",
    "through an alias that is assigned later": "let all: Animal[] = []; all = dogs; all.push(cat);",
    "through an alias inside an object": "const zoo: { all: Animal[] } = { all: dogs }; zoo.all.push(cat);",
    "through a destructured alias": "const { all }: { all: Animal[] } = { all: dogs }; all.push(cat);",
    "through a loop's variable": "for (const list of [dogs]) { const all: Animal[] = list; all.push(cat); }",
    "through an optional alias": "const all: Animal[] | undefined = flag ? dogs : undefined; all?.push(cat);",
    "through a field":
      "class Zoo { own: Dog[] = []; #all: Animal[] = this.own; add() { this.#all.push(cat); } } return Zoo;",
    "through a generic class's field":
      "class Zoo<U> { own: U[] = []; all: unknown[]; constructor() { this.all = this.own; } add() { this.all.push(cat); } } return Zoo;",
    "by a helper": "function add(to: Animal[], one: Animal) { to.push(one); } add(dogs, cat);",
    "by a helper that makes the value": "function add(to: Animal[]) { to.push({ name: 'Tom' }); } add(dogs);",
    "by a helper that writes a constant":
      "function blank(one: { name: string | null }) { one.name = null; } blank(dog);",
    "by a generic helper": "const add = <U>(to: U[], one: U) => to.push(one); add<unknown>(items, other);",
    "by a helper's helper":
      "const put = (to: unknown[], one: unknown) => to.push(one); const add = (to: Animal[]) => put(to, cat); add(dogs);",
    "through a helper's result": "const widen = <U>(list: U[]): unknown[] => list; widen(items).push(other);",
    "into a property":
      "const box = { value: item }; const open: { value: unknown } = box; open.value = other; return box;",
    "into a record":
      "const byId: Record<string, T> = {}; const open: Record<string, unknown> = byId; open.a ??= other; return byId;",
    "into a map":
      "const map = new Map<string, T>(); const open: Map<string, unknown> = map; open.set('a', other); return map;",
    "into a set": "const set = new Set<T>(); const open: Set<unknown> = set; open.add(other); return set;",
    "to a class's method": "const pen = new Pen<Dog>(); const any: Pen<Animal> = pen; any.admit(cat);",
    "to a function in a method's place":
      "const walk = (one: Dog) => void one.bark(); const vet: Vet<Animal> = { treat: walk }; vet.treat(cat);",
    "to a method that asks for more":
      "const vet: Vet<Animal> = { treat(one: Dog) { one.bark(); } }; vet.treat(cat);",
    "to a function with a method's type":
      "const keep: Vet<unknown>['treat'] = (one: T) => void items.push(one); keep(other);",
    "through a callback's parameter": "[dogs].forEach((all: Animal[]) => all.push(cat));",
    "by way of apply": "const all: Animal[] = dogs; all.push.apply(all, [cat]);",
    "to a method that hands it straight back":
      "class Same<U> { of(one: U): U { return one; } } const same: { of(one: unknown): T } = new Same<T>(); return same.of(other);",
    "by way of call": "const all: Animal[] = dogs; all.push.call(all, cat);",
    "by Object.assign": "const box = { value: item }; Object.assign(box, { value: other }); return box;",
    "by Object.assign, into an array": "Object.assign(items, [other]);",
    "by a helper that chooses between equals":
      "function add(to: unknown[], one: unknown) { to.push(one ?? one); } add(items, other);",
    "by a helper with a test of something else":
      "function add(to: unknown[], one: unknown) { if (flag) console.log(1); to.push(one); } add(items, other);",
    "by a helper whose parameter has become `any`":
      "const add = <U>(all: U[], one: U) => void all.push(one); add(items, Object(other));",
    "from the callback of `findLastIndex`": "[dogs].findLastIndex((all: Animal[]) => all.push(cat));",
  },
});

test("the message names the original and both types, and the mark is on the write", async () => {
  const code = amongAnimals("const all: Animal[] = dogs;\nall.push(cat);");
  const { hatches } = await judge.judge(puzzleWith(""), code);
  expect(hatches).toMatchObject([
    { kind: "assertion", isDisguised: true, place: { line: 14, column: 1, endColumn: 14 } },
  ]);
  expect(hatches[0].message).toContain("`dogs.push` takes only `Dog`, and is handed `Cat`.");
  expect((await judge.judge(puzzleWith("", { allow: ["assertion"] }), code)).hatches).toEqual([]);
});
