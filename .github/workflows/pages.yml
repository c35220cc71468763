# Publishes the site. In a fork, enable Actions, set Settings → Pages → Source to "GitHub Actions", and run this.
name: Publish to GitHub Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions: {}

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    permissions:
      contents: read
      pages: read
    env:
      # The release that CDS Lab is tested with. The runner's own changes every six weeks.
      RUSTUP_TOOLCHAIN: 1.95.0
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      # First, so that a fork whose Pages are off fails before the long build.
      - id: pages
        uses: actions/configure-pages@v6
      - uses: actions/cache@v6
        with:
          path: ~/.cache/cds-lab
          key: tools-${{ runner.os }}-${{ hashFiles('Cargo.lock', 'scripts/package-lock.json', 'scripts/lib/setup/rust.sh') }}
          restore-keys: tools-${{ runner.os }}-
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --target wasm32-unknown-unknown
      - run: cargo test --locked
      - run: scripts/build
        env:
          CDS_LAB_URL: ${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  deploy:
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
