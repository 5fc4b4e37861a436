// Vite builds the site with these settings.

import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the site live under any path.
  base: "./",
  build: {
    outDir: "../dist/site",
    emptyOutDir: true,
    target: ["safari16.4", "ios16.4", "chrome117", "firefox121"],
    cssCodeSplit: false,
    modulePreload: { polyfill: false },
  },
});
