/** Validates the manifest that the built command writes against SCORM 1.2's schemas, in the folder that is given. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { validateXML, type XMLValidationResult } from "xmllint-wasm";
import { writeFiles } from "../src/cli/output";
import { listZip } from "../src/pack/unzip";
import { MANIFEST_FILE } from "../src/scorm/manifest";
import { sampleWith } from "../src/testing/packs";

const SCHEMAS = ["imscp_rootv1p1p2.xsd", "adlcp_rootv1p2.xsd", "ims_xml.xsd"];
const BOTH_NAMESPACES = `<schema xmlns="http://www.w3.org/2001/XMLSchema">
  <import namespace="http://www.imsproject.org/xsd/imscp_rootv1p1p2" schemaLocation="imscp_rootv1p1p2.xsd"/>
  <import namespace="http://www.adlnet.org/xsd/adlcp_rootv1p2" schemaLocation="adlcp_rootv1p2.xsd"/>
</schema>`;

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

/** The manifest for a pack whose id and title are hard to write in XML. */
async function awkwardManifest(): Promise<string | undefined> {
  const retitled = (text: string): string =>
    text
      .replace("id: sample", "id: 1 Größe")
      .replace("Sample pack", `Q&A \uFFFF\uFFFE <${"long ".repeat(50)}>`);
  const folder = mkdtempSync(join(tmpdir(), "covary-scorm-"));
  try {
    writeFiles(folder, sampleWith({ "pack.yaml": retitled }));
    const zip = join(folder, "out.zip");
    execFileSync(process.execPath, ["dist/cli/covary.js", "scorm", folder, "--out", zip]);
    const files = await listZip(zip, new Blob([readFileSync(zip)]));
    return await (await files.find(({ path }) => path === MANIFEST_FILE)?.read())?.text();
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const [, , schemaFolder = ""] = process.argv;
if (!SCHEMAS.every((name) => existsSync(join(schemaFolder, name))))
  fail(`Name a folder that has ${SCHEMAS.join(", ")}. .ci/run shows how to fetch them.`);
const preload = SCHEMAS.map((fileName) => ({
  fileName,
  contents: readFileSync(join(schemaFolder, fileName), "utf8"),
}));
const validate = (xml: string): Promise<XMLValidationResult> =>
  validateXML({ xml, schema: BOTH_NAMESPACES, preload });

const manifest = (await awkwardManifest()) ?? fail(`The package has no ${MANIFEST_FILE}.`);
const { valid, rawOutput } = await validate(manifest);
if (!valid) fail(`The manifest is not valid SCORM 1.2:\n${rawOutput}`);
if ((await validate(manifest.replace('"sco"', '"other"'))).valid)
  fail("The schemas accept a manifest that was broken on purpose, so they prove nothing.");
console.log("The manifest is valid SCORM 1.2.");
