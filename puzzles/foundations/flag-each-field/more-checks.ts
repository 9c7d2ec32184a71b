import { typeTest } from "covary/checks";
import type { Touched } from "./puzzle";

interface Trip {
  leaves: Date;
  stops: string[];
  driver: { name: string };
}

typeTest("any form has a flag for each field, which may be true or false", () => {
  const all: Touched<Trip> = { leaves: true, stops: true, driver: true };
  const none: Touched<Trip> = { leaves: false, stops: false, driver: false };
  const numbered: Touched<{ 1: string; paid: true }> = { 1: true, paid: false };
});

typeTest("a flag is a boolean, and nothing else", () => {
  function read(trip: Touched<Trip>, order: Touched<{ dish: string; portions: number }>) {
    const flags: boolean[] = [trip.leaves, trip.stops, trip.driver, order.dish, order.portions];
  }
});

typeTest("no flag may be missing", () => {
  // @ts-expect-error
  const touched: Touched<Trip> = { stops: true, driver: false };
});

typeTest("no flag is added for a field that the form lacks", () => {
  function read(touched: Touched<Trip>) {
    // @ts-expect-error
    touched.name;
    // @ts-expect-error
    touched.email;
    // @ts-expect-error
    touched.colour;
  }
});

typeTest("a flag can still be set when its field is visited", () => {
  function visit(touched: Touched<Trip>) {
    touched.stops = true;
  }
});
