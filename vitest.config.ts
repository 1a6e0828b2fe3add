import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { include: ['{src,test}/**/*.test.{ts,tsx}'], testTimeout: 120_000 } });
