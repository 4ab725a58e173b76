// Bundles the app and the picker into dist/web, each file beside its compressed forms.
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { build } from 'vite';

const root = fileURLToPath(new URL('../web', import.meta.url));
const outDir = fileURLToPath(new URL('../dist/web', import.meta.url));
const common = { root, configFile: false, envDir: false, logLevel: 'warn' };
process.env.NODE_ENV = 'production';

await build({
  ...common,
  // The content security policy allows no data: URLs.
  build: {
    outDir,
    emptyOutDir: true,
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    // "use client" in libraries is for server components, which this app has none of.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
    license: { fileName: 'licenses.txt' },
  },
});
await build({
  ...common,
  publicDir: false,
  build: {
    outDir,
    emptyOutDir: false,
    reportCompressedSize: false,
    lib: { entry: 'picker/index.ts', formats: ['iife'], name: 'validsPicker', fileName: () => 'picker.js' },
  },
});

for (const name of readdirSync(outDir, { recursive: true })) {
  const file = join(outDir, name);
  if (!statSync(file).isFile()) continue;
  const bytes = readFileSync(file);
  writeFileSync(`${file}.gz`, gzipSync(bytes, { level: 9 }));
  writeFileSync(`${file}.br`, brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }));
}
