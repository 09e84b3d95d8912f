import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { run, test } from "./run.js";

const checkout = resolve(".");
const version = /^version = "(.*)"/m.exec(readFileSync("Cargo.toml", "utf8"))?.[1];
// One folder for all these builds, so that the dependencies are compiled once.
const target = resolve("target/consumers");

function unpack(folder: string, ...options: string[]): string {
  run(checkout, "cargo", "package", "--locked", "--allow-dirty", "--target-dir", target, ...options);
  run(folder, "tar", "-xzf", join(target, "package", `ordinarium-${version}.crate`));
  return join(folder, `ordinarium-${version}`);
}

function expectWorkingInstall(cargo: string, folder: string, ...source: string[]) {
  run(folder, cargo, "install", "--debug", "--locked", "--target-dir", target, "--root", "installed", ...source);
  expect(run(folder, "ls", "installed/bin")).toBe("ordinarium\n");
  const ordinarium = join(folder, "installed/bin/ordinarium");
  expect(JSON.parse(run(folder, ordinarium, "info", "6,9,20", "--json"))).toMatchObject({ genus: 22, frobenius: 43 });
  expect(run(folder, ordinarium, "count", "6", "--format", "csv")).toBe("g,r,count\n6,0,1\n6,1,12\n6,2,9\n6,3,1\n");
}

test("the crate passes cargo package, and the package installs the one command", ({ folder }) => {
  expectWorkingInstall("cargo", folder, "--path", unpack(folder));
});

test("the last commit installs from a file:// git address", ({ folder }) => {
  // Debian 12's cargo-web fails on every git source, with "invalid version 0 on git_proxy_options".
  const cargos = run(folder, "bash", "-c", "type -aP cargo").trim().split("\n");
  const cargo = cargos.find((path) => realpathSync(path) !== "/usr/bin/cargo") ?? "cargo";
  test.skip(cargo === "cargo" && existsSync("/usr/share/doc/cargo-web"), "The only cargo here cannot read git.");

  const commit = run(checkout, "git", "rev-parse", "HEAD").trim();
  // A repository of its own, because cargo cannot fetch from a shallow or detached checkout.
  run(checkout, "git", "archive", "--output", join(folder, "commit.tar"), commit);
  const repository = join(folder, "repository");
  mkdirSync(repository);
  run(repository, "tar", "-xf", "../commit.tar");
  run(repository, "git", "init", "--quiet");
  run(repository, "git", "add", "--all");
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"];
  run(repository, "git", ...identity, "commit", "--quiet", "--message", commit);
  expectWorkingInstall(cargo, folder, "--git", pathToFileURL(repository).href, "ordinarium");
});

test("a program that wants only the library gets neither Yew nor clap", ({ folder }) => {
  const program = join(folder, "program");
  mkdirSync(join(program, "src"), { recursive: true });
  writeFileSync(
    join(program, "Cargo.toml"),
    `[package]
name = "program"
edition = "2024"

[dependencies]
ordinarium = { path = ${JSON.stringify(unpack(folder, "--no-verify"))}, default-features = false }

[profile.dev]
debug = false
`,
  );
  writeFileSync(
    join(program, "src/main.rs"),
    `fn main() {
    let semigroup = ordinarium::Semigroup::from_generators(&[4, 5]).unwrap();
    println!("{}", semigroup.ordinarize());
}`,
  );
  expect(run(program, "cargo", "run", "--target-dir", target)).toBe("⟨5, 8, 9, 11, 12⟩\n");
  const dependencies = run(program, "cargo", "tree", "--prefix", "none");
  expect(dependencies).toMatch(/^ordinarium /m);
  expect(dependencies).not.toMatch(/^(yew|clap|rayon|wasm-bindgen)/m);
});
