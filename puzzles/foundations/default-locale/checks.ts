import { assertEqual, runTest, typeTest } from "covary/checks";
import { greet, negotiator } from "./puzzle";

runTest("visitors are greeted in the first language that suits", () => {
  assertEqual(greet(["br", "cy", "en-GB"]), "Croeso");
  assertEqual(greet(["en-GB", "cy"]), "Welcome");
  assertEqual(greet(["gd"]), "Fàilte");
});

runTest("everyone else is greeted in English", () => {
  const greeting: string = greet(["ja"]);
  assertEqual(greeting, "Welcome");
  assertEqual(greet([]), "Welcome");
});

runTest("the site has not gained a fourth language", () => {
  assertEqual(greet(["en-UK", "cy"]), "Croeso");
});

typeTest("a fallback that is not on the list is refused", () => {
  // @ts-expect-error
  negotiator(["de", "fr", "it"], "en");
  // @ts-expect-error
  negotiator(["pt-BR", "es"], "pt");
});

typeTest("a fallback that could be any string is refused", () => {
  return (fromSettings: string) => {
    // @ts-expect-error
    negotiator(["de", "fr", "it"], fromSettings);
  };
});

runTest("any supported locale can be the fallback", () => {
  const supported: string[] = "nl,fy,pap".split(",");
  for (const fallback of supported) {
    assertEqual(negotiator(supported, fallback)(["en"]), fallback);
  }
});

runTest("the answer is one of the supported locales", () => {
  const choose = negotiator(["de", "fr", "it"], "fr");
  const chosen: "de" | "fr" | "it" = choose(["en"]);
  assertEqual(chosen, "fr");
  assertEqual(choose(["en", "it", "de"]), "it");
});

typeTest("the answer is not always the fallback", () => {
  const choose = negotiator(["fi", "sv"], "fi");
  // @ts-expect-error
  const chosen: "fi" = choose(["sv"]);
});
