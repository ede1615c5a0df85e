packages:
  - packages/*
  - apps/*

# esbuild's binary comes in an optional dependency; its install script is not needed.
allowBuilds:
  esbuild: false

# The root's own tools are not here: npm reads its manifest to install from git, and has no catalogs.
catalog:
  '@arethetypeswrong/core': 0.18.5
  '@preact/signals': 2.11.4
  '@types/d3-array': 3.2.2
  '@types/d3-contour': 3.0.6
  '@types/d3-geo': 3.1.1
  '@types/d3-hierarchy': 3.1.7
  '@types/d3-random': 3.0.4
  '@types/leaflet': 1.9.23
  '@types/lineclip': 2.0.0
  '@types/papaparse': 5.5.3
  '@types/sql.js': 1.16.1
  assemblyscript: 0.28.20
  comlink: 4.4.2
  commander: 14.0.3
  csv-parse: 7.0.3
  d3-array: 3.2.5
  d3-contour: 4.0.3
  d3-geo: 3.1.2
  d3-hierarchy: 3.1.2
  d3-random: 3.0.2
  esbuild: 0.27.7
  fast-check: 4.11.1
  fflate: 0.8.4
  fit-file-parser: 6.2.8
  flatbush: 4.7.0
  flatqueue: 3.1.0
  geographiclib-geodesic: 2.2.0
  geos-wasm: 3.1.1
  highs: 1.15.4
  hyparquet: 1.33.0
  hyparquet-compressors: 1.1.2
  hyparquet-writer: 0.17.0
  iconv-lite: 0.7.3
  jsts: 2.12.1
  leaflet: 1.9.4
  leven: 4.1.0
  lineclip: 2.0.0
  pako: 3.0.3
  papaparse: 5.7.2
  playwright-core: 1.66.1
  polyclip-ts: 0.16.8
  preact: 11.3.0
  proj4: 2.23.0
  publint: 0.3.25
  puppeteer-core: 24.43.1
  read-excel-file: 9.3.17
  robust-predicates: 3.0.3
  saxes: 6.0.0
  sql.js: 1.17.0
  tinypool: 2.2.0
  topojson-client: 3.1.0
  vite: 8.4.4
  vitest: 4.1.12
  world-atlas: 2.0.2
