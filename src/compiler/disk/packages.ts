import ts from "typescript";
import type { Problem } from "../../common/problem";
import { filesAbove, folderOf } from "./paths";

const MODULE_NOT_FOUND = 2307;
/** A module, its types, a package of global types, a base config or the JSX runtime was not found. */
const NOT_FOUND = [MODULE_NOT_FOUND, 2580, 2591, 2688, 2792, 2875, 2882, 6053, 7016, 7026];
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

/** The packages of the same repository that are linked into `node_modules`, and whose types were not found. */
export function unbuiltPackages(errors: readonly ts.DiagnosticWithLocation[]): Problem[] {
  const message =
    'is linked, but an import of it was not found. Build that package, or list it under "references" in tsconfig.json.';
  return errors.flatMap(({ code, file, start }) => {
    const name =
      code === MODULE_NOT_FOUND && /^.((?:@[^/]+\/)?[^./'"][^/'"]*)/.exec(file.text.slice(start))?.[1];
    const [linked] = name ? filesAbove(folderOf(file.fileName), `node_modules/${name}/package.json`) : [];
    const real = linked && ts.sys.realpath?.(linked);
    return real && !real.includes("node_modules") ? { file: folderOf(real), message } : [];
  });
}
