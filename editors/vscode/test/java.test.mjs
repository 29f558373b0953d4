import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { transform } from "esbuild";

const source = await readFile(new URL("../src/java.ts", import.meta.url), "utf8");
const { code } = await transform(source, { loader: "ts", format: "esm" });
const { javaCommand, javaVersion } = await import(`data:text/javascript,${encodeURIComponent(code)}`);

test("the setting beats JAVA_HOME, which beats the PATH", () => {
  assert.equal(javaCommand("set", "home"), join("set", "bin", "java"));
  assert.equal(javaCommand(" ", "home"), join("home", "bin", "java"));
  assert.equal(javaCommand("", undefined), "java");
});

test("the version is read in each of its forms", () => {
  assert.equal(javaVersion('openjdk version "17.0.15" 2025-04-15'), 17);
  assert.equal(javaVersion('Picked up JAVA_TOOL_OPTIONS: -Xmx1g\njava version "25" 2025-09-16 LTS'), 25);
  assert.equal(javaVersion('java version "1.8.0_402"'), 8);
  assert.equal(javaVersion("No Java runtime present"), undefined);
});
