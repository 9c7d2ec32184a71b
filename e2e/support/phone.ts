import { expect } from "./test";

export const PHONE = { width: 390, height: 844 };

/** Nothing on a puzzle's page has to be scrolled sideways on a phone. */
export function expectToFitPhone(page) {
  const widest = () =>
    page
      .locator("html, .story, .verdict-details")
      .evaluateAll((all) => Math.max(...all.map((each) => each.scrollWidth)));
  return expect.poll(widest, page.url()).toBeLessThanOrEqual(PHONE.width);
}
