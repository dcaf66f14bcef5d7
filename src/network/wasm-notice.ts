import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";

const KEY = "offtake:wasm-notice-given";
const NOTICE =
  "The native ONNX runtime is missing, so Offtake runs on WebAssembly, 3 to 6 times slower. To get it, on glibc " +
  "Linux, Windows or an Apple silicon Mac, run: ONNXRUNTIME_NODE_INSTALL=skip npm install onnxruntime-node";

/** The flag that says the notice was given. Threads that start after this call share it. */
export function shareWasmNotice(): Int32Array {
  if (!getEnvironmentData(KEY)) setEnvironmentData(KEY, new Int32Array(new SharedArrayBuffer(4)));
  return getEnvironmentData(KEY) as Int32Array;
}

/** Once in a process, however many threads load the model. */
export function giveWasmNotice(): void {
  if (Atomics.exchange(shareWasmNotice(), 0, 1) === 0) process.stderr.write(`offtake: ${NOTICE}\n`);
}
