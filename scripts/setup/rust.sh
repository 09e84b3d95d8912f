# shellcheck shell=bash
# Rust, its WebAssembly target, and the tools that come from crates.io.

wasm_target=wasm32-unknown-unknown
oldest_rust=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
debian_bin=${cache:?}/debian-rust/bin

need_rust() {
    [[ -z ${rust_chosen:-} ]] || return 0
    rust_chosen=yes
    need_linker
    case ${TOOLCHAIN:-} in
        debian) use_debian_rust ;;
        '') choose_rust ;;
        *) fail "TOOLCHAIN may be 'debian' or unset, not '$TOOLCHAIN'." ;;
    esac
}

need_linker() {
    has cc && return
    has apt-get || fail "Rust needs a C compiler to link. On macOS, run: xcode-select --install"
    install_system "a C compiler" "about a minute" build-essential gcc
}

choose_rust() {
    if [[ -x $debian_bin/rustc ]] && ! has_wasm_target; then
        # An earlier run had to fall back to Debian's. Keeping to it spares a rebuild.
        use_debian_rust
    elif at_least rustc "$oldest_rust"; then
        return
    elif has rustup; then
        say "Installing a current Rust with rustup, beside your default (about a minute)"
        rustup toolchain install stable --no-self-update
        export RUSTUP_TOOLCHAIN=stable
    elif has apt-get; then
        use_debian_rust
    else
        fail "Ordinarium needs Rust $oldest_rust or later. Install it from https://rustup.rs, then run this again."
    fi
}

has_wasm_target() {
    local folder
    folder=$(rustc --print target-libdir --target $wasm_target 2>/dev/null) &&
        compgen -G "$folder/libstd-*.rlib" >/dev/null
}

need_wasm() {
    need_rust
    if [[ -z ${debian_rust:-} ]]; then
        has_wasm_target && return
        if has rustup; then
            say "Adding Rust's WebAssembly target with rustup (under a minute)"
            rustup target add $wasm_target && has_wasm_target && return
            say "rustup could not add it, so Debian's Rust is tried"
        fi
        use_debian_rust
    fi
    build_debian_wasm_library
}

use_debian_rust() {
    local tool
    if [[ ! -e /usr/bin/rust-lld ]] || ! at_least /usr/bin/rustc "$oldest_rust"; then
        has apt-get || fail "This Rust has no $wasm_target target. Install Rust from https://rustup.rs, then run this again."
        say "Installing Debian's Rust (about a minute)"
        apt_install rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy rustfmt-web ||
            fail "This system has no rustc-web package, as Debian 12 has. Install Rust from https://rustup.rs, then run this again."
        # rust-lld is a link to an LLD that those packages do not pull in.
        apt_install "$(basename "$(readlink /usr/bin/rust-lld)")"
    fi
    # Links to Rust's programs alone, so that the rest of /usr/bin keeps its place on PATH.
    mkdir -p "$debian_bin"
    for tool in cargo rustc rustdoc cargo-clippy clippy-driver cargo-fmt rustfmt; do
        [[ -L $debian_bin/$tool ]] || ln -s "/usr/bin/$tool" "$debian_bin/$tool"
    done
    export PATH=$debian_bin:$PATH
    debian_rust=yes
}

# Debian's current Rust ships the source of the standard library, but no WebAssembly build of it.
build_debian_wasm_library() {
    local folder work
    folder=$(rustc --print target-libdir --target $wasm_target)
    [[ $(cat "$folder/built-by" 2>/dev/null) != "$(rustc --version)" ]] || return 0
    say "Building Rust's standard library for WebAssembly (about a minute, once)"
    work=$(mktemp -d)
    (
        trap 'rm -rf "$work"' EXIT
        cd "$work" || exit
        cargo init --quiet --lib --vcs none --name empty
        RUSTC_BOOTSTRAP=1 RUSTFLAGS='-Zforce-unstable-if-unmarked -Cembed-bitcode=yes' \
            cargo build --release --target $wasm_target --target-dir out -Zbuild-std=std,panic_abort,test
        rm out/$wasm_target/release/deps/libempty-*
        rustc --version >built-by
        as_root rm -rf "$folder"
        as_root mkdir -p "$folder"
        as_root cp out/$wasm_target/release/deps/lib*.{rlib,rmeta} built-by "$folder"
    )
}

# install_crate CRATE@VERSION DURATION [CARGO OPTIONS…]
# An unoptimised build takes a fraction of the time, and these tools run for seconds.
install_crate() {
    need_rust
    say "Building $1 into ${tools:?} ($2, once)"
    CARGO_PROFILE_DEV_DEBUG=false cargo install --debug --force --root "$tools" "$1" "${@:3}"
}

# The command must be of the very version that the library in Cargo.lock is.
need_wasm_bindgen() {
    local locked
    locked=$(sed -n '/^name = "wasm-bindgen"$/{n;s/^version = "\(.*\)"/\1/p;}' Cargo.lock)
    [[ $(version_of wasm-bindgen) == "$locked" ]] || install_crate "wasm-bindgen-cli@$locked" "about 3 minutes"
}

need_trunk() {
    at_least trunk 0.21.14 || install_crate trunk@0.21.14 "about 7 minutes" --locked
}

need_wasm_pack() {
    at_least wasm-pack 0.13 || install_crate wasm-pack@0.15.1 "about 2 minutes" --locked
}
