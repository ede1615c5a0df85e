name: Page

# Started by hand. In the repository's settings, the source of Pages must be "GitHub Actions".
on: workflow_dispatch

concurrency: page

permissions:
  contents: read

jobs:
  checks:
    uses: ./.github/workflows/ci.yml
  build:
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      # Every path in the build is relative, so it works under the repository's name.
      - name: Build the page
        run: |
          pnpm=$(node -p 'require("./package.json").packageManager')
          npx --yes "$pnpm" install --frozen-lockfile --ignore-scripts
          npx --yes "$pnpm" exec turbo run build --filter=@tmtb/web
      - uses: actions/upload-pages-artifact@v3
        with:
          path: apps/web/dist
  publish:
    needs: [checks, build]
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
