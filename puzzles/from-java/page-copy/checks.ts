import { assert, assertEqual, runTest, typeTest } from "covary/checks";
import { BasketPage, SearchPage, restore } from "./puzzle";

runTest("a page loads as itself", () => {
  const search = new SearchPage();
  const loaded: SearchPage = search.load();
  const basket: BasketPage = new BasketPage().load();
  assert(loaded === search, "A different page came back.");
  assertEqual([search.state, basket.state], ["open", "open"]);
});

typeTest("a loaded page copies only from its own kind", () => {
  new SearchPage().load().copyFrom(new SearchPage());
  // @ts-expect-error
  new SearchPage().load().copyFrom(new BasketPage());
  // @ts-expect-error
  new BasketPage().load().copyFrom(new SearchPage());
});

runTest("a search is restored from a saved search", () => {
  const [page, saved] = [new SearchPage(), new SearchPage()];
  saved.terms.push("dry", "cider");
  restore(page, saved);
  assertEqual([page.state, page.terms], ["open", ["dry", "cider"]]);
});

runTest("a basket is restored from a saved basket", () => {
  const [page, saved] = [new BasketPage(), new BasketPage()];
  saved.bottles.push("port");
  restore(page, saved);
  assertEqual([page.state, page.bottles], ["open", ["port"]]);
});

runTest("a restored page can change without changing the saved one", () => {
  const [search, savedSearch] = [new SearchPage(), new SearchPage()];
  const [basket, savedBasket] = [new BasketPage(), new BasketPage()];
  restore(search, savedSearch);
  restore(basket, savedBasket);
  search.terms.push("sweet");
  basket.bottles.push("sherry");
  assertEqual([savedSearch.terms, savedBasket.bottles], [[], []]);
});

class MapPage {
  state: "blank" | "open" = "blank";
  town = "";
  calls = { load: 0, copyFrom: 0 };
  load(): this {
    this.calls.load++;
    this.state = "open";
    return this;
  }
  copyFrom = (other: this): void => {
    this.calls.copyFrom++;
    this.town = other.town;
  };
}

runTest("a kind of page that is written later is restored by its own methods", () => {
  const [page, saved] = [new MapPage(), new MapPage()];
  saved.town = "Ludlow";
  restore(page, saved);
  assertEqual([page.state, page.town], ["open", "Ludlow"]);
  assertEqual(page.calls, { load: 1, copyFrom: 1 });
});

typeTest("neither is restored from the other", () => {
  // @ts-expect-error
  restore(new SearchPage(), new BasketPage());
  // @ts-expect-error
  restore(new BasketPage(), new SearchPage());
});

typeTest("pages that only might match are refused too", () => {
  const tabs = [new SearchPage(), new BasketPage()];
  // @ts-expect-error
  restore(tabs[0], tabs[1]);
  // @ts-expect-error
  restore(tabs[0], new BasketPage());
  // @ts-expect-error
  restore(new SearchPage(), tabs[1]);
});

typeTest("and so is a mixed list of another team's pages", () => {
  class RoadMap extends MapPage {
    roads = ["A49"];
  }
  class RailMap extends MapPage {
    stations = ["Ludlow"];
  }
  const tabs = [new RoadMap(), new RailMap()];
  restore(new RoadMap(), new RoadMap());
  // @ts-expect-error
  restore(tabs[0], tabs[1]);
});
