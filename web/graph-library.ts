/** Bundled apart from the rest of the console. */
export { default as dagre } from "@dagrejs/dagre";
export { default as cytoscape } from "cytoscape";
