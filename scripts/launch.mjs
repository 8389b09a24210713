// What the npm scripts run: installs and builds as needed, then starts `permbench ARGS`,
// or with `--script FILE` one of the repository's own scripts, or with `--build` nothing.
import { getReady, importSource } from "./build/ready.mjs";

try {
  await getReady();
} catch (error) {
  console.error(`permbench: cannot build: ${error instanceof Error ? error.message : error}`);
  process.exit(2);
}

const [first, script] = process.argv.slice(2);
if (first === "--script") {
  process.argv.splice(2, 2);
  await importSource(script);
} else if (first !== "--build") {
  // npm starts scripts in the package's folder; paths mean the folder where the user typed them.
  const isOwnScript = process.env.npm_package_name === "permbench";
  if (isOwnScript && process.env.INIT_CWD && process.env.npm_lifecycle_event !== "test") {
    process.chdir(process.env.INIT_CWD);
  }
  await import(new URL("../dist/cli.js", import.meta.url).href);
}
