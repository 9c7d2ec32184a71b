import inter from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url";
import mono from "@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2?url";

/** The fonts weigh as much as the rest of the first view, so they are not in the style sheet. */
export function addFonts(): void {
  document.fonts.add(new FontFace("Inter", `url("${inter}")`, { weight: "100 900", display: "swap" }));
  document.fonts.add(
    new FontFace("JetBrains Mono", `url("${mono}")`, { weight: "100 800", display: "swap" }),
  );
}
