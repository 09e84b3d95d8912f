# Each target installs what it needs and is missing: see scripts/with.
# TOOLCHAIN=debian takes Rust from Debian's packages.

WITH := scripts/with
SITE_TOOLS := wasm wasm-bindgen trunk node
PACKAGE_TOOLS := wasm wasm-bindgen wasm-pack node
BROWSER_TOOLS := node-modules chromium
SITE_SOURCES := $(shell find src static scripts/site) scripts/build-site index.html Trunk.toml Cargo.toml Cargo.lock

.PHONY: help serve dist dev package test test-native test-wasm test-browser test-packages verify counts bench lint clean
.NOTPARALLEL:

help: ## List these commands
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "make %-14s %s\n", $$1, $$2 }' Makefile

serve: dist ## Build the page and serve it on loopback (PORT=… chooses the port)
	@$(WITH) node -- node scripts/site/serve.js

dist: dist/.optimised ## Build the static site into dist/

dist/.optimised: $(SITE_SOURCES)
	@$(WITH) $(SITE_TOOLS) wasm-opt -- scripts/build-site --release
	@touch $@

dev: ## Build dist/ quickly, without optimising
	@$(WITH) $(SITE_TOOLS) -- scripts/build-site

package: ## Build the npm package into pkg/
	@$(WITH) $(PACKAGE_TOOLS) -- scripts/build-package

test: test-native test-wasm test-browser test-packages ## Run all four suites below

test-native: ## The Rust tests, with those that run pdflatex, Graphviz and rsvg-convert
	$(WITH) rust renderers -- cargo test --locked --no-fail-fast
	$(WITH) rust renderers -- cargo test --locked --test renderers

test-wasm: ## The engine's tests in WebAssembly
	$(WITH) $(PACKAGE_TOOLS) -- wasm-pack test --node --mode no-install --no-default-features --features js --test wasm

test-browser: dist ## The built site in Chromium and Firefox
	$(WITH) $(BROWSER_TOOLS) firefox -- npx playwright test --project site

test-packages: package dist ## The npm package, the crate and the set-up, as their users get them
	$(WITH) rust $(BROWSER_TOOLS) -- npx playwright test --project packages

verify: ## The long tests, which recount all of the paper's Table 1
	$(WITH) rust -- cargo test --locked --release --test counting -- --ignored

counts: ## Remake the shipped counts, and check them (about an hour of one core; it resumes if interrupted)
	$(WITH) rust -- cargo build --locked --release
	scripts/remake-counts target/release/ordinarium
	$(WITH) rust -- cargo test --locked --test counting known

bench: dist ## The browser and native benchmarks (PEER=… names a counter to compare with)
	$(WITH) rust $(BROWSER_TOOLS) -- npx playwright test --project benchmarks
	$(WITH) rust -- cargo bench --locked --no-fail-fast --bench large_semigroups --bench counting

lint: ## Check formatting, and run clippy, rustdoc, ShellCheck, ESLint and tsc
	$(WITH) wasm cpp node-modules shellcheck -- scripts/lint

clean: ## Remove what was built here (the tools stay in ~/.cache/ordinarium)
	rm -rf target dist pkg node_modules test-results
