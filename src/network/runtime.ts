import { readFile } from "node:fs/promises";
import type { InferenceSession, Tensor } from "onnxruntime-common";
import { messageOf, OfftakeError } from "../errors.js";
import { giveWasmNotice } from "./wasm-notice.js";

interface OnnxPackage {
  InferenceSession: typeof InferenceSession;
  Tensor: typeof Tensor;
  listSupportedBackends?: () => { name: string }[];
}

export interface Runtime {
  readonly Tensor: typeof Tensor;
  open(path: string): Promise<InferenceSession>;
}

// The name is a parameter so that the build doesn't need the optional package.
async function importPackage(name: string): Promise<OnnxPackage> {
  process.env.ORT_DISABLE_TELEMETRY = "1";
  const loaded = await import(name);
  return loaded.default ?? loaded;
}

async function importWasm(): Promise<OnnxPackage> {
  const onnx = await import("onnxruntime-web");
  onnx.env.wasm.numThreads = 1;
  return onnx;
}

/** Loads onnxruntime-node, or its WebAssembly twin where that is missing or `provider` is "wasm". */
export async function loadRuntime(provider = "cpu"): Promise<Runtime> {
  const native = provider === "wasm" ? undefined : await importPackage("onnxruntime-node").catch(() => undefined);
  const offered = [...(native?.listSupportedBackends?.().map(({ name }) => name) ?? ["cpu"]), "wasm"];
  if (!offered.includes(provider)) {
    throw new OfftakeError(
      `The execution provider "${provider}" is missing here: choose one of ${offered.join(", ")}.`,
    );
  }
  if (!native && provider !== "wasm") giveWasmNotice();
  const onnx = native ?? (await importWasm());
  const options: InferenceSession.SessionOptions = {
    executionProviders: [native ? provider : "wasm"],
    intraOpNumThreads: 1,
    interOpNumThreads: 1,
    // Every sentence has another shape, so a plan of memory would be made for each and never reused.
    enableMemPattern: false,
    logSeverityLevel: 4,
  };
  return {
    Tensor: onnx.Tensor,
    async open(path) {
      try {
        if (native) return await onnx.InferenceSession.create(path, options);
        return await onnx.InferenceSession.create(await readFile(path), options);
      } catch (error) {
        const cause = messageOf(error).replace(/\s+/g, " ").trim();
        throw new OfftakeError(`Can't load ${path} with the execution provider "${provider}": ${cause}`);
      }
    },
  };
}
