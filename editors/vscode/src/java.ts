import { join } from "node:path";

/** The `java` of the first home that is set, or else the one on the PATH. */
export function javaCommand(...homes: (string | undefined)[]): string {
  const home = homes.map((one) => one?.trim()).find((one) => one);
  return home ? join(home, "bin", "java") : "java";
}

/** The major version in what `java -version` prints. Java 8 calls itself 1.8. */
export function javaVersion(output: string): number | undefined {
  const major = /\bversion "(?:1\.)?(\d+)/.exec(output)?.[1];
  return major === undefined ? undefined : Number(major);
}
