# Cross-compiles every kernel once, as a release does, and tests those very files on real machines.
name: Platforms

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-24.04
    container: debian:12
    timeout-minutes: 30
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git xz-utils
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
      - uses: mlugg/setup-zig@v2
        with:
          version: 0.15.2
      - run: bin/platforms
      - uses: actions/upload-artifact@v4
        with:
          name: kernels
          path: |
            target/native/*/jar
            target/native/host/openmp-jar
      - uses: actions/upload-artifact@v4
        with:
          name: archive
          path: modules/cli/target/vqhull-*.tar.gz

  test:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        include:
          - { machine: ubuntu-24.04, kernel: host }
          - { machine: ubuntu-24.04-arm, kernel: linux-aarch_64 }
          - { machine: macos-15, kernel: osx-aarch_64 }
          - { machine: macos-15-intel, kernel: osx-x86_64 }
          - { machine: windows-2025, kernel: windows-x86_64 }
    runs-on: ${{ matrix.machine }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - uses: actions/download-artifact@v4
        with:
          name: kernels
          path: target/native
      - uses: actions/download-artifact@v4
        with:
          name: archive
      - name: The command, which must run on the native kernel
        run: |
          mkdir command
          tar xzf vqhull-*.tar.gz -C command --strip-components=1
          launcher=command/bin/vqhull
          if [[ $RUNNER_OS == Windows ]]; then launcher+=.cmd; fi
          "$launcher" info
          "$launcher" generate disk 1000000 -o disk.npy
          "$launcher" disk.npy --backend native >native.txt
          "$launcher" disk.npy --backend scalar | diff native.txt -
      - name: The library's tests, on all three backends
        run: |
          mv "target/native/${{ matrix.kernel }}" kernel
          rm -r target/native/*
          mv kernel target/native/host
          mvn --batch-mode -Dquick -Dnative.skip test

  alpine:
    needs: build
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: kernels
          path: target/native
      - name: The contract, on the musl kernel
        run: |
          rm -r target/native/host
          mv target/native/linux-x86_64-musl target/native/host
          docker run --rm --env CI --volume "$PWD:/vqhull" --workdir /vqhull maven:3-eclipse-temurin-25-alpine \
            mvn --batch-mode -Dquick -Dnative.skip -Dgroups=contract -Dvqhull.test.backends=native test
