import { defineConfig } from 'vite';

// The library and the command line carry their dependencies, so the installed package needs none.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist',
    // This build runs first and empties the folder, so that nothing stale is ever packed.
    emptyOutDir: true,
    license: { fileName: 'licenses.txt' },
    rolldownOptions: {
      input: { index: 'src/engine/index.ts', cli: 'src/cli/main.ts' },
      output: { chunkFileNames: 'lib/[name].js' },
    },
  },
});
