/**
 * A plain sentence for each diagnostic code. `{0}`, `{1}` and so on are the quoted names in the compiler's own
 * message, `{n0}` and `{n1}` its numbers, `{list}` what follows its last colon, and `{here}` the code that it marks.
 */
const SENTENCES: Readonly<Record<number, string>> = {
  1005: "The code stops making sense here: a {0} should come next.",
  1338: "`infer` names a part of a pattern, so it belongs after the `extends` of a conditional type.",
  1360: "This is a {0}, which is not good enough for the {1} after `satisfies`.",
  2200: "The two disagree about {0}.",
  2201: "The two disagree about what {0} returns.",
  2302: "A static member exists once for the whole class, while {here} is chosen anew for each instance, so it cannot use it.",
  2304: "Nothing called {0} is in scope here. If it is meant to be a type parameter, something has to declare it in angle brackets.",
  2305: "The checks import {1}, and your file does not export it.",
  2306: "The checks import from your file, and it exports nothing.",
  2313: "The constraint on {0} leads straight back to {0}, so it says nothing.",
  2314: "{0} is not a type until its angle brackets are filled in; it takes {n0}. There are no raw types.",
  2315: "{0} is given type arguments, but it declares no type parameters to receive them.",
  2322: "The value has the type {0}, and the place that it goes to needs {1}.",
  2326: "The two disagree about the type of {0}.",
  2327: "{1} may leave {0} out, and {2} must have it.",
  2328: "The function has to take whatever its callers may pass as {1}, and its parameter {0} does not.",
  2339: "The compiler knows only that the value may be a {1}, and that type does not promise {0}.",
  2341: "{0} is private, so only code inside {1} may use it.",
  2344: "{0} is used as a type argument where only a {1} is allowed.",
  2345: "This argument has the type {0}, and the parameter needs {1}.",
  2349: "This is called like a function, and its type does not promise that it is one.",
  2351: "This is used with `new`, and its type does not promise that it is a constructor.",
  2352: "{0} and {1} have so little in common that the compiler refuses even a cast.",
  2353: "{1} has no place for {0}, so writing it in this object is probably a mistake.",
  2355: "The function promises a result and never returns one.",
  2362: "The left side of this sum is not known to be a number.",
  2363: "The right side of this sum is not known to be a number.",
  2365: "{0} does not work for every {1} and {2}.",
  2366: "Some path through the function ends without returning the promised result.",
  2367: "A {0} can never equal a {1}, so this comparison always comes out the same.",
  2415: "A {0} could not stand in everywhere for a {1}, so it cannot extend it.",
  2416: "Code that holds a {2} may use {0} in ways that {1}'s version does not allow.",
  2417: "The static members of {0} do not fit those of {1}.",
  2420: "{0} says that it is a {1}, but it does not have all that {1} promises.",
  2422: "A class can implement only a type whose members are known now, and {here} is chosen later.",
  2425: "{0} has {1} as a property, so {2} cannot override it with a method.",
  2430: "A {0} could not stand in everywhere for a {1}, so it cannot extend it.",
  2445: "{0} is protected, so only {1} and its subclasses may use it.",
  2456: "{0} is defined as itself, with nothing in between that would let the compiler stop.",
  2488: "This is looped over or spread, and not every {0} can be.",
  2493: "{0} has no element at position {2}.",
  2511: "An abstract class is unfinished, so only its subclasses can be constructed.",
  2515: "{0} is not abstract, so it must supply every member that {1} left open.",
  2526: "`this` means the type of the instance, and there is no instance here.",
  2532: "This may be `undefined`, and it is used as if it could not be.",
  2536: "Nothing says that a {0} is one of the keys of {1}.",
  2537: "{0} has only certain keys, and a {1} could be any other.",
  2538: "A {0} cannot be a key.",
  2540: "{0} is read-only, and this assigns to it.",
  2542: "The elements of {0} are read-only, and this assigns to one.",
  2551: "{1} has no {0}, though it does have {2}.",
  2552: "Nothing called {0} is in scope here, though {1} is.",
  2554: "This call passes the wrong number of arguments: {n1}, where the signature takes {n0}.",
  2555: "This call passes too few arguments: {n1}, where the signature needs at least {n0}.",
  2556: "The compiler cannot tell how many values are spread here, so it cannot match them to the parameters.",
  2558: "This gives the wrong number of type arguments: {n1}, where the declaration takes {n0}.",
  2559: "{0} has none of the properties of {1}, so it is probably not what was meant.",
  2561: "{1} has no place for {0}, though it does have {2}.",
  2564: "{0} has a type but never gets a value. Declaring a type does not make one.",
  2571: "Nothing is known about this value, so nothing can be done with it until it is narrowed.",
  2574: "Only an array or a tuple can be spread into a tuple, and this is not known to be one.",
  2578: "This misuse should be refused, but it compiles.",
  2589: "This type keeps unfolding, and the compiler stopped following it.",
  2612: "Declaring {0} again resets it to `undefined` after {1} has set it.",
  2618: "This has too few elements: {n0}, where the type needs {n1}.",
  2619: "This has too many elements: {n0}, where the type allows {n1}.",
  2620: "The type needs a length of {n0}, and an array could be shorter.",
  2636: "The `in` or `out` here claims that a {0} fits a {1}, and the members say otherwise.",
  2654: "{0} is not abstract, so it must supply every member that {1} left open.",
  2673: "Only code inside {0} may construct it.",
  2674: "Only {0} and its subclasses may construct it.",
  2684: "This method may be called only on a {1}, and here it is called on a {0}.",
  2693: "{0} is a type, and types are gone by the time the code runs. This place needs a value.",
  2698: "Only an object can be spread into an object, and this is not known to be one.",
  2706: "A type parameter without a default cannot come after one that has one.",
  2707: "{0} is given the wrong number of type arguments; it takes from {n0} to {n1}.",
  2719: "Two different types are both called {0} here. One is probably a type parameter that hides the other.",
  2722: "This may be `undefined`, and it is called as if it could not be.",
  2724: "The checks import {1}, and your file exports only {2}.",
  2739: "{0} lacks {list}, which every {1} has.",
  2740: "{0} lacks much of what every {1} has.",
  2741: "{1} lacks {0}, which every {2} has.",
  2744: "A default can use only the type parameters that come before it.",
  2749: "{0} is a value, and this place needs a type. The type of that value is written with `typeof`.",
  2769: "The function has several signatures, and these arguments fit none of them taken alone.",
  2820: "{0} is not one of the values that {1} allows, though {2} is.",
  2849: "This needs more arguments than its callers will pass: {n0}, where they pass {n1}.",
  2862: "The caller's {0} may be narrower than its constraint, so it is safe to read from but not to write to.",
  4104: "{0} may only be read, and as a {1} it could be changed.",
  4113: "This says `override`, and {0} has nothing of that name to override.",
  5075: "The caller chooses {1}, and it may be any narrower kind of {3}. A value of type {0} may not be the kind that was chosen.",
  5082: "The caller chooses {0}, and may choose something that has nothing to do with {1}.",
  7006: "Nothing tells the compiler the type of {0}. Either it needs one written, or whatever this function is passed to does not say what it will pass in.",
  7031: "Nothing tells the compiler the type of {0}.",
  7053: "This key is only known to be a {1}, and {2} does not have a property for every one of those.",
  18013: "{0} belongs to {1} alone.",
  18046: "Nothing is known about {0}, so nothing can be done with it until it has a more exact type.",
  18047: "{0} may be `null`, and it is used as if it could not be.",
  18048: "{0} may be `undefined`, and it is used as if it could not be.",
  18049: "{0} may be `null` or `undefined`, and it is used as if it could not be.",
};

/** Nobody chooses the type `this`, so the sentences about a caller's choice would mislead. */
const ABOUT_THIS: Readonly<Record<number, string>> = {
  5075: "The type `this` is whichever subclass the object belongs to, and a {0} may not be that subclass.",
  5082: "The type `this` is whichever subclass the object belongs to, and a {1} may be something else altogether.",
};

/** The compiler tells two types of one name apart by path: `import("/library").Move` becomes `library.Move`. */
export function withoutPaths(name: string): string {
  return name.replace(/import\("\/(\w+)"\)/g, "$1");
}

/** `parts` is a message cut at its quotes: words at even places, names at odd ones. Names come back in backticks. */
export function plainSentence(code: number, parts: readonly string[], here: string): string | undefined {
  const names = parts.filter((_part, index) => index % 2 === 1).map(withoutPaths);
  const words = parts.filter((_part, index) => index % 2 === 0).join(" ");
  const numbers = words.match(/\d+(-\d+)?/g) ?? [];
  const quoted = (name?: string): string | undefined => name && `\`${name.replaceAll("`", "ˋ")}\``;
  let isComplete = true;
  const chosen = names[code === 5075 ? 1 : 0];
  const template = (chosen === "this" ? ABOUT_THIS[code] : undefined) ?? SENTENCES[code];
  const sentence = template?.replace(
    /(\b[Aa] )?\{(n?)(\w+)\}/g,
    (_slot, article: string | undefined, isNumber: string, key: string) => {
      const list = words.split(": ")[1]?.split(", ").map(quoted).join(", ");
      const value =
        key === "here"
          ? quoted(here)
          : key === "list"
            ? list
            : isNumber
              ? numbers[Number(key)]
              : quoted(names[Number(key)]);
      isComplete &&= value !== undefined;
      return `${article && /^`([AEIO]|[aeio]|un)/.test(value ?? "") ? `${article.trim()}n ` : (article ?? "")}${value}`;
    },
  );
  return isComplete ? sentence : undefined;
}
