#!/usr/bin/env node
// The installed command. Like the rest of bin/, it is CommonJS that an old Node can run.
const { existsSync } = require('node:fs');
const { BUILD_STAMPS, onModernNode } = require('./runtime.cjs');

onModernNode(() => {
  const isBuilt = () => Object.values(BUILD_STAMPS).every((stamp) => existsSync(stamp));
  if (!isBuilt()) require('./first-run.cjs').buildInstalledCopy(isBuilt);
  require('./load-bundle.cjs').runBundle();
});
