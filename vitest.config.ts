import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      {
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/services/**"],
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      },
      {
        test: {
          name: "services",
          include: ["test/services/**/*.test.ts"],
          fileParallelism: false,
          globalSetup: "scripts/services/global-setup.mjs",
          testTimeout: 240_000,
          hookTimeout: 240_000,
        },
      },
    ],
  },
});
