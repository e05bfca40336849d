import { execFileSync } from "node:child_process";

/** The tests, their threads and their processes all run what is in dist/. */
export default function build() {
  // The runner says that it is a test, which would give a build for developers.
  const { NODE_ENV: _, ...env } = process.env;
  execFileSync(process.execPath, ["scripts/build.js", "--no-types"], { stdio: "inherit", env });
}
