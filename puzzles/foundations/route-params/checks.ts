import { assertEqual, runTest, typeTest } from "covary/checks";
import { route, serve } from "./puzzle";

runTest("the station serves its pages", () => {
  const news: string = serve("/news/18:00");
  assertEqual(news, "The six o'clock news");
  assertEqual(serve("/shows/tides/episodes/7"), "TIDES, episode 07");
  assertEqual(serve("/schedule"), "On air today");
  assertEqual(serve("/schedule/Tomorrow"), "On air tomorrow");
  assertEqual(serve("/archive/1998/june"), "1998 > june");
  assertEqual(serve("/shows/tides"), "Dead air");
});

runTest("every `:name` is a string, however many there are", () => {
  const seat = route("/:hall/:tier/rows/:row/:seat/:ticket", (params) => {
    const { hall, tier, row, seat, ticket } = params;
    const parts: string[] = [hall, tier, row, seat, ticket];
    // @ts-expect-error
    const count: number = row;
    return parts.join(" ");
  });
  const text = seat("/east/circle/rows/F/12/child");
  assertEqual(text, "east circle F 12 child");
});

typeTest("a pattern may be as long as it likes", () => {
  const six = "/a/b/c/d/e/f";
  const pattern = `/:first${six}${six}${six}/:last` as const;
  route(pattern, ({ first, last }) => first.trim() + last.trim());
});

typeTest("a `:name?` may be missing", () => {
  route("/maps/:town/:street?/:door?", ({ town, street, door }) => {
    // @ts-expect-error
    const certain: string = street;
    return town.trim() + (street ?? "").trim() + (door ?? "").trim();
  });
});

typeTest("a `*name` is a list of strings", () => {
  route("/drives/:drive/*trail", ({ drive, trail }) => {
    const parts: readonly string[] = trail;
    // @ts-expect-error
    const whole: string = trail;
    return drive.trim();
  });
});

typeTest("a page gets only what its pattern captures", () => {
  route("/rooms/:room/at/09:30/size/2*3", (params) => {
    // @ts-expect-error
    params.guest;
    // @ts-expect-error
    params.size;
    // @ts-expect-error
    params["30"];
    // @ts-expect-error
    params["3"];
    return params.room;
  });
  // @ts-expect-error
  route(404, () => "Not found");
});

typeTest("one of two patterns promises only what both capture", () => {
  return (pattern: "/:lang/books/:isbn" | "/:lang/films/:title") =>
    route(pattern, (params) => {
      // @ts-expect-error
      const isbn: string = params.isbn;
      return params.lang;
    });
});

typeTest("a pattern known only at run time promises nothing", () => {
  return (pattern: string) =>
    route(pattern, (params) => {
      // @ts-expect-error
      const whole: { id: string } = params;
      // Even if there is an `id`, it may be a string or a list.
      // @ts-expect-error
      const id: string | undefined = params.id;
      // @ts-expect-error
      const ids: readonly string[] | undefined = params.id;
      return "Found";
    });
});
