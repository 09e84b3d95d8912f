// The set-up's choices, against stand-ins: the PATH holds no real rustup, cargo, apt-get or sudo.

import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "@playwright/test";

const BASIC_PROGRAMS = ["bash", "cat", "dirname", "env", "ln", "mkdir", "sed", "sort", "touch"];

/** A machine with nothing but a shell and the given stand-ins, each of which records its calls. */
function machine(standIns: Record<string, string>) {
  const home = test.info().outputPath("home");
  const bin = join(home, "bin");
  const log = join(home, "calls");
  mkdirSync(bin, { recursive: true });
  for (const name of BASIC_PROGRAMS) {
    symlinkSync(execFileSync("bash", ["-c", `type -P ${name}`], { encoding: "utf8" }).trim(), join(bin, name));
  }
  for (const [name, script] of Object.entries({ cc: "", ...standIns })) {
    writeFileSync(join(bin, name), `#!/bin/sh\necho "${name} $*" >>"${log}"\n${script}\n`, { mode: 0o755 });
  }
  return {
    install(path: string) {
      mkdirSync(dirname(join(home, path)), { recursive: true });
      writeFileSync(join(home, path), "");
    },
    need: (...needs: string[]) => spawnSync("scripts/with", needs, { env: { HOME: home, PATH: bin }, encoding: "utf8" }),
    calls: (name: string) =>
      (existsSync(log) ? readFileSync(log, "utf8") : "").split("\n").filter((line) => line.startsWith(`${name} `)),
  };
}

const rustc = (version: string) => `case $1 in --version) echo "rustc ${version} (stand-in)" ;; *) echo "$HOME/wasm" ;; esac`;
const rustup = `[ "$1" != target ] || { mkdir -p "$HOME/wasm" && touch "$HOME/wasm/libstd-0.rlib"; }`;

test("an installed WebAssembly target is used in silence", () => {
  const { install, need, calls } = machine({ rustc: rustc("1.100.0"), rustup });
  install("wasm/libstd-0.rlib");
  expect(need("wasm")).toMatchObject({ status: 0, stderr: "" });
  expect(calls("rustup")).toEqual([]);
});

test("rustup adds a missing target, once, and says how long it takes", () => {
  const { need, calls } = machine({ rustc: rustc("1.95.0"), rustup });
  expect(need("wasm")).toMatchObject({ status: 0, stderr: expect.stringMatching(/with rustup \(under a minute\)/) });
  expect(need("wasm")).toMatchObject({ status: 0, stderr: "" });
  expect(calls("rustup")).toEqual(["rustup target add wasm32-unknown-unknown"]);
});

test("a native build asks for no WebAssembly target", () => {
  const { need, calls } = machine({ rustc: rustc("1.95.0"), rustup });
  expect(need("rust").status).toBe(0);
  expect(calls("rustup")).toEqual([]);
});

test("a Rust that is too old gets a current one beside it", () => {
  const { need, calls } = machine({ rustc: rustc("1.63.0"), rustup });
  expect(need("rust", "--", "bash", "-c", "echo $RUSTUP_TOOLCHAIN").stdout).toBe("stable\n");
  expect(calls("rustup")).toEqual(["rustup toolchain install stable --no-self-update"]);
});

test("a machine with no way to Rust is told where to get it", () => {
  expect(machine({}).need("wasm")).toMatchObject({ status: 1, stderr: expect.stringContaining("https://rustup.rs") });
});

test("a tool that fits is kept, and one that does not is built into the cache", () => {
  const { need, calls } = machine({
    rustc: rustc("1.95.0"),
    cargo: "",
    trunk: "echo trunk 0.22.1",
    "wasm-bindgen": "echo wasm-bindgen 0.2.99",
  });
  expect(need("trunk", "wasm-bindgen").status).toBe(0);
  const locked = /name = "wasm-bindgen"\nversion = "(.*)"/.exec(readFileSync("Cargo.lock", "utf8"))?.[1];
  expect(calls("cargo")).toEqual([expect.stringContaining(`.cache/ordinarium/tools wasm-bindgen-cli@${locked}`)]);
});

test("a user who is not root installs through sudo, with one update", () => {
  const { need, calls } = machine({ id: "echo 1000", sudo: "", "apt-get": "" });
  expect(need("renderers").status).toBe(0);
  expect(calls("apt-get")).toEqual([]);
  expect(calls("sudo").filter((call) => call.includes("update"))).toHaveLength(1);
  expect(calls("sudo")).toContainEqual(expect.stringMatching(/apt-get install .* graphviz$/));
});

test("a Mac installs through Homebrew", () => {
  const { need, calls } = machine({ brew: "" });
  expect(need("shellcheck").status).toBe(0);
  expect(calls("brew")).toEqual(["brew install shellcheck"]);
});
