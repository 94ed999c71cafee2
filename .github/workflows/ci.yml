name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  checks:
    runs-on: ubuntu-24.04
    # With no Go cache, the interop tests first compile the Collector, Jaeger and VictoriaLogs.
    timeout-minutes: 90
    env:
      # Ubuntu's chromium package is a snap, so the browser tests use the runner's Chrome.
      CHROMIUM: /usr/bin/google-chrome
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
          # A test builds the releases from their commits.
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false
      - uses: actions/setup-go@v6
        with:
          go-version: "1.26"
          # Some modules under interop/ ask for a recent patch release.
          check-latest: true
          cache-dependency-path: interop/*/go.sum
      # Ubuntu's AppArmor profile would keep rsyslogd from reading a test's configuration in a temporary folder.
      - name: Install rsyslog, and unload its AppArmor profile
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq --no-install-recommends rsyslog rsyslog-openssl
          if sudo grep -qs '^rsyslogd ' /sys/kernel/security/apparmor/profiles; then
            sudo apparmor_parser --remove /etc/apparmor.d/usr.sbin.rsyslogd
          fi
      - run: .ci/run
