// The rows of virtual time and of idle passes.
import { resolve } from "node:path";
import { pilogic } from "./contenders.js";
import { comparison, interleaved } from "./figures.js";
import { MIXED } from "./mixed.js";
import { newFile, run } from "./processes.js";

/** Launch included. Only the first has a target. */
export async function year() {
  const lines = [];
  for (const example of ["school-bell", "house-lighting", "garden"]) {
    const head = `program: ${resolve(`examples/${example}.yaml`)}\ncycle: 10ms\nzone: Europe/Berlin\n`;
    const timing = (/** @type {string} */ end) => async () => {
      const scenario = newFile("year.yaml", `${head}steps: [{at: ${end}}]\n`);
      const began = performance.now();
      await pilogic("test", scenario);
      return { seconds: (performance.now() - began) / 1000 };
    };
    const [long, short] = await interleaved(5, timing("365d"), timing("0s"));
    const limit = lines.length ? undefined : 5;
    const figures = { own: long("seconds"), base: short("seconds"), unit: "s", baseName: "one scan", limit };
    lines.push(comparison(`A simulated year of \`${example}\` at 10 ms`, figures));
  }
  return lines;
}

export async function pass() {
  const java = ["@deploy/jvm.options", "-cp", "runtime/target/pilogic.jar", "tools/bench/Passes.java"];
  const time = async (/** @type {string} */ program) => JSON.parse(await run("java", ...java, program));
  const [mixed, house] = [await time(MIXED), await time("examples/house-lighting.yaml")];
  const idle = ({ idle, steady }) => ({ own: idle, base: steady, unit: "ns", baseName: "running every block" });
  const publishing = { own: mixed.publishing, unit: "ns" };
  return [
    comparison("Publishing a scan's values", { ...publishing, base: mixed.scan, baseName: "the scan", limit: 1 }),
    comparison("The same", { ...publishing, base: mixed.copying, baseName: "copying every cell" }),
    comparison("Scanning and publishing with steady inputs", idle(mixed)),
    comparison("The same for `house-lighting`", idle(house)),
  ];
}
