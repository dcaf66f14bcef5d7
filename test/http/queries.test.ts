import { httpContract } from "./contract.js";

httpContract();
