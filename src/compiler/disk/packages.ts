import ts from "typescript";
import type { Problem } from "../../common/problem";
import { filesAbove, folderOf } from "./paths";

/** A module, its types, a package of global types, a base config or the JSX runtime was not found. */
const NOT_FOUND = [2307, 2580, 2591, 2688, 2792, 2875, 2882, 6053, 7016, 7026];
const SHOWN = 5;

/** If something was not found near `path`, which of the packages that its `package.json` lists are not installed. */
export function missingPackages(path: string, errors: readonly ts.Diagnostic[]): Problem[] {
  const [file] = errors.some(({ code }) => NOT_FOUND.includes(code))
    ? filesAbove(folderOf(path), "package.json")
    : [];
  if (!file) return [];
  const { config } = ts.readConfigFile(file, (name) => ts.sys.readFile(name)) as {
    config?: Record<string, object | undefined>;
  };
  const missing = Object.keys({ ...config?.dependencies, ...config?.devDependencies }).filter(
    (name) => filesAbove(folderOf(file), `node_modules/${name}/package.json`).length === 0,
  );
  const more = missing.length > SHOWN ? ` and ${missing.length - SHOWN} more` : "";
  const message = `lists packages that are not installed: ${missing.slice(0, SHOWN).join(", ")}${more}. Install them, as with "npm install", and run this again.`;
  return missing.length > 0 ? [{ file, message }] : [];
}
