#!/usr/bin/env node
// The installed command. Like the rest of bin/, it is CommonJS that an old Node can run.
const { existsSync } = require('node:fs');
const { join } = require('node:path');
const { BUILD_STAMPS, ROOT, onModernNode } = require('./runtime.cjs');

onModernNode(() => {
  const isBuilt = () => Object.values(BUILD_STAMPS).every((stamp) => existsSync(stamp));
  if (!isBuilt()) require('./first-run.cjs').buildInstalledCopy(isBuilt);
  require(join(ROOT, 'dist', 'main', 'cli.js'));
});
