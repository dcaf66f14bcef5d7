import { cpSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { DockerfileParser } from "dockerfile-ast";
import { run, whileServing } from "./commands.mjs";
import { checkConsole, checkExtract } from "./try-install.mjs";

/** @import { Copy, Env, From, Instruction } from "dockerfile-ast" */

/** @param {Instruction} instruction */
const words = (instruction) => instruction.getArguments().map((argument) => argument.getValue());
/** @type {(instruction: Instruction) => string[]} */
const jsonList = (instruction) => JSON.parse(words(instruction).join(" ").replace(/^CMD /, ""));

/**
 * @param {Copy} instruction
 * @param {string} context
 * @param {Map<string | null, string>} stages The root of each stage, by its name.
 * @param {string} folder
 */
function copy(instruction, context, stages, folder) {
  const from = instruction
    .getFlags()
    .find((flag) => flag.getName() === "from")
    ?.getValue();
  const [target, ...sources] = words(instruction).reverse();
  for (const source of sources.map((path) => join(from ? /** @type {string} */ (stages.get(from)) : context, path))) {
    const isInto = target.endsWith("/") && statSync(source).isFile();
    cpSync(source, join(folder, target, isInto ? basename(source) : ""), { recursive: true, verbatimSymlinks: true });
  }
}

/**
 * Carries out the Dockerfile's steps with no engine: each stage gets a clean folder as its root, and this machine's
 * Node stands in for the base image. That tries the files, the commands and the health check, but not the image.
 * @param {string} context
 * @param {string} scratch
 */
export async function tryDockerfile(context, scratch) {
  /** @type {Map<string | null, string>} */
  const stages = new Map();
  /** @type {Record<string, Instruction>} */
  const last = {};
  let [root, folder] = [scratch, scratch];
  /** @type {NodeJS.ProcessEnv} */
  let env = {};
  for (const instruction of DockerfileParser.parse(
    readFileSync(join(context, "Dockerfile"), "utf8"),
  ).getInstructions()) {
    const keyword = instruction.getKeyword();
    last[keyword] = instruction;
    if (keyword === "FROM") {
      [root, env] = [join(scratch, `stage-${stages.size}`), {}];
      stages.set(/** @type {From} */ (instruction).getBuildStage(), root);
    } else if (keyword === "WORKDIR") {
      folder = join(root, words(instruction)[0]);
      mkdirSync(folder, { recursive: true });
    } else if (keyword === "ENV") {
      for (const setting of /** @type {Env} */ (instruction).getProperties())
        env[setting.getName()] = setting.getValue()?.replace(/^\//, `${root}/`);
    } else if (keyword === "COPY") copy(/** @type {Copy} */ (instruction), context, stages, folder);
    else if (keyword === "RUN") run(["sh", "-c", words(instruction).join(" ")], folder, env);
  }
  const offtake = jsonList(last.ENTRYPOINT);
  const said = checkExtract(offtake, folder);
  if (said) throw new Error(`The image's program complains: ${said}`);
  await whileServing([...offtake, ...jsonList(last.CMD)], folder, env, async (url, settings) => {
    run(jsonList(last.HEALTHCHECK), folder, settings);
    await checkConsole(url);
  });
  return "native runtime";
}
