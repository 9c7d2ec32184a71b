/** A snippet as a link. Its texts are packed as a shared attempt's is, and carry that format's version. */
import lzString from "lz-string";
import { MAX_FILE_BYTES } from "../../pack/limits";
import { decodeAttempt, encodeAttempt } from "../../progress/share";
import { isOptions, SWITCHES, WITH_DOM, type Snippet } from "./snippet";

const DAMAGED = "The link is cut short or damaged. Ask for it again.";

export function playHref({ code, library, options }: Snippet): string {
  const query = new URLSearchParams({ code: encodeAttempt(code) });
  if (library !== undefined) query.set("library", encodeAttempt(library));
  if (Object.keys(options).length > 0) query.set("options", encodeAttempt(JSON.stringify(options)));
  return `#/.play?${query.toString()}`;
}

/** The snippet in a link of ours or of the TypeScript Playground, or nothing if the link holds no code. */
export function snippetIn(link: string): Snippet | undefined {
  const [address = "", hash = ""] = link.trim().split("#");
  if (hash.startsWith("code/")) return fromTypeScriptPlayground(hash.slice("code/".length), address);
  const query = new URLSearchParams(hash.split("?")[1]);
  const [code, library, options] = ["code", "library", "options"].map((name) => {
    const token = query.get(name);
    return token === null ? undefined : decodeAttempt(token);
  });
  if (code === undefined) return undefined;
  const parsed: unknown = JSON.parse(options ?? "{}");
  if (!isOptions(parsed)) throw new Error(DAMAGED);
  return { code, library, options: parsed };
}

function fromTypeScriptPlayground(packed: string, address: string): Snippet {
  let code: string | null = null;
  try {
    if (packed.length <= MAX_FILE_BYTES)
      code = lzString.decompressFromEncodedURIComponent(decodeURIComponent(packed));
  } catch {
    // Whatever is wrong with it, the remedy is the same.
  }
  if (!code) throw new Error(DAMAGED);
  if (code.length > MAX_FILE_BYTES) throw new Error("The code is larger than the limit of 256 KB.");
  const switches = [...new URLSearchParams(address.split("?")[1])]
    .filter(([name]) => Object.hasOwn(SWITCHES, name) || /^(strict[A-Z]\w+|noImplicitAny)$/.test(name))
    .map(([name, value]) => [name, value === "true"] as const);
  return { code: code.replace(/\r\n?/g, "\n"), options: { lib: WITH_DOM, ...Object.fromEntries(switches) } };
}
