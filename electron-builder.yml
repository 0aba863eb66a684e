appId: app.yieldpoint.desktop
productName: Yieldpoint
directories:
  buildResources: icons
  output: release
files:
  - dist/main
  - '!dist/main/*.bytecode'
  - dist/renderer
  - native/build/yieldpoint.node
  - LICENSE
  # Electron is its own Node, and SQLite comes built.
  - '!node_modules/node-*{,/**}'
  - '!node_modules/better-sqlite3/{deps,src}{,/**}'
asarUnpack:
  - '**/*.node'
# Both addons use Node-API, so the same binaries serve Node and Electron.
npmRebuild: false
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
publish: null

# The solver is compiled for the machine that builds, so each system and processor makes its own installer.
win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
mac:
  target: dmg
  category: public.app-category.productivity
linux:
  target: AppImage
  category: Science;Engineering
  executableName: yieldpoint-desktop
