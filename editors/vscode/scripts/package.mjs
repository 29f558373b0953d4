// Builds pbars.vsix. Maven builds the jar first, unless --jar names one.
import { execSync } from "node:child_process";
import { copyFile } from "node:fs/promises";
import { parseArgs } from "node:util";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

const { jar } = parseArgs({ options: { jar: { type: "string" } } }).values;
if (jar === undefined) {
  execSync("mvn -B -q -Dquick -DskipTests -pl pbars-tools -am package", { cwd: "../..", stdio: "inherit" });
}
await build({
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.js",
  bundle: true,
  platform: "node",
  target: "node18",
  external: ["vscode"],
});
await copyFile(jar ?? "../../pbars-tools/target/pbars.jar", "dist/pbars.jar");
await copyFile("../../LICENSE", "LICENSE");
await createVSIX({ packagePath: "pbars.vsix", dependencies: false, allowMissingRepository: true });
