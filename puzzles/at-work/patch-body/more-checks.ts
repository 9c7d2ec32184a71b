import { assertEqual, propertyTest, some, typeTest } from "covary/checks";
import { rename, type Article, type ArticlePatch, type Optional } from "./puzzle";

interface Account {
  readonly number: number;
  readonly region: string;
  owner: string;
  limit: number;
  closedOn: string | null;
  nickname?: string;
  address: { town: string; postcode: string };
}

type Patch = Optional<Account, "region" | "limit" | "closedOn" | "address">;

typeTest("the named properties may be left out, in any combination", () => {
  const none: Patch = { number: 1, owner: "Ana" };
  const two: Patch = { number: 1, owner: "Ana", limit: 0, closedOn: null };
  function whole(account: Account): Patch {
    return account;
  }
});

typeTest("each named property keeps its own type", () => {
  function read(patch: Patch) {
    const limit: number | undefined = patch.limit;
    const region: string | undefined = patch.region;
    const town: string | undefined = patch.address?.town;
  }
  // @ts-expect-error
  const nulled: Patch = { number: 1, owner: "Ana", limit: null };
  // @ts-expect-error
  const half: Patch = { number: 1, owner: "Ana", address: { town: "Ely" } };
});

typeTest("the other properties stay required or optional, as they were", () => {
  function read(patch: Patch) {
    const owner: string = patch.owner;
    const nickname: string | undefined = patch.nickname;
  }
  const named: Patch = { number: 1, owner: "Ana", nickname: "Savings" };
  // @ts-expect-error
  const ownerless: Patch = { number: 1 };
});

typeTest("every property keeps any `readonly`, and none gains it", () => {
  function change(patch: Patch) {
    patch.owner = "Bo";
    patch.limit = 5;
    // @ts-expect-error
    patch.number = 2;
    // @ts-expect-error
    patch.region = "North";
  }
});

typeTest("any property can be named, or all of them", () => {
  const empty: Optional<Account, keyof Account> = {};
  const already: Optional<{ note?: string }, "note"> = {};
  const numbered: Optional<{ 404: string; 500: string }, 404> = { 500: "Sorry" };
});

typeTest("a name that the type lacks is refused, even beside a good one", () => {
  // @ts-expect-error
  type Mixed = Optional<Account, "limit" | "colour">;
});

typeTest("a patch has the id, the version and whichever fields have changed", () => {
  const bare: ArticlePatch = { id: "a1", version: 1 };
  const full: ArticlePatch = { id: "a1", version: 1, title: "", pinned: false, summary: "" };
  // @ts-expect-error
  const wrong: ArticlePatch = { id: "a1", version: 1, pinned: "yes" };
});

typeTest("an article is as it was", () => {
  function use(article: Article) {
    const fields: [string, number, string, boolean] = [article.id, article.version, article.title, article.pinned];
    const summary: string | undefined = article.summary;
    // @ts-expect-error
    article.id = "a2";
  }
  // @ts-expect-error
  rename({ id: "a1", version: 1 }, "Spring menu");
});

propertyTest(
  "`rename` sends the id, the version and the title, and leaves the article alone",
  { id: some.text(), version: some.integer(0, 99), title: some.text() },
  ({ id, version, title }) => {
    const article = { id, version, title: "Old", pinned: false, summary: "Short" };
    const patch: ArticlePatch = rename(article, title);
    assertEqual(patch, { id, version, title });
    assertEqual(article.title, "Old", "article.title");
  },
);
