# shellcheck shell=bash
# Finds or installs what the scripts need. Sourced by them; tools go into a per-user cache that every clone shares.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${CDS_LAB_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/cds-lab}
TRUNK_VERSION=0.21.14
export PATH="$CACHE/tools/bin:$ROOT/node_modules/.bin:$PATH:$HOME/.cargo/bin"
cd "$ROOT" || exit

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null 2>&1; }

apt_install() {
    has apt-get || fail "please install this yourself, then run the script again: $*"
    local sudo=()
    [ "$(id -u)" = 0 ] || sudo=(sudo)
    say "Installing system packages: $*"
    "${sudo[@]}" apt-get update -qq >&2
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >&2
}

need_rust() {
    has cc || apt_install gcc libc6-dev
    has cargo && return
    has apt-get || fail "Rust is missing: install it with rustup, then run the script again"
    apt_install ca-certificates rustc-web cargo-web rust-web-clippy rustfmt-web
}

# Needs Node, and gives the child a deadline: a blocked download can hang for many minutes.
within_seconds() {
    node -e 'const [seconds, command, ...args] = process.argv.slice(1);
        const run = require("child_process").spawnSync(command, args, { stdio: "inherit", timeout: seconds * 1000 });
        process.exit(run.status ?? 1);' "$@"
}

has_wasm_target() { [ -d "$(rustc --print target-libdir --target wasm32-unknown-unknown)" ]; }

add_wasm_target() {
    has rustup && [ ! -e "$CACHE/rustup-has-no-wasm" ] || return 1
    say "Installing Rust's wasm32-unknown-unknown target with rustup"
    within_seconds 120 rustup target add wasm32-unknown-unknown && return
    # Remembered only where Debian's packages can stand in; elsewhere the next run tries again.
    if has apt-get; then touch "$CACHE/rustup-has-no-wasm"; fi
    return 1
}

# Debian ships the standard library's source, which its own compiler can build for wasm.
use_debian_wasm() {
    has apt-get || fail "rustup could not add the wasm32-unknown-unknown target; check the network and try again"
    say "rustup has no wasm target here, so Debian's Rust compiler will build one"
    if [ ! -x /usr/bin/cargo-clippy ] || [ ! -d /usr/lib/rustlib/src/rust/library ]; then
        apt_install rustc-web cargo-web rust-web-src rust-web-clippy
    fi
    local llvm
    llvm=$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
    has "wasm-ld-$llvm" || apt_install "lld-$llvm"
    # Only these go first on PATH: all of /usr/bin would hide the user's own Node.
    mkdir -p "$CACHE/debian-rust"
    ln -sf /usr/bin/{cargo,rustc,cargo-clippy,clippy-driver} "$CACHE/debian-rust/"
    WASM_ENV=("PATH=$CACHE/debian-rust:$PATH" RUSTC_BOOTSTRAP=1 "CARGO_UNSTABLE_BUILD_STD=std,panic_abort"
        "CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-$llvm" "CARGO_TARGET_DIR=$ROOT/target/debian")
}

# Runs a command with a compiler that can build for the browser. Call need_wasm first.
with_wasm() { env ${WASM_ENV[@]+"${WASM_ENV[@]}"} "$@"; }

need_cargo_tool() {
    local binary=$1 version=$2
    shift 2
    [ "$("$binary" --version 2>/dev/null)" = "$binary $version" ] && return
    say "Installing $binary $version into $CACHE (a few minutes, once)"
    # A debug build of a tool is ready in half the time.
    cargo install --quiet --debug --force --root "$CACHE/tools" "$@"
}

need_node() {
    if ! has node || ! has npm; then apt_install nodejs npm; fi
    [ "$(node -p 'parseInt(process.versions.node)')" -lt 20 ] || return 0
    # Debian 12's Node is too old for the tools, but its npm can fetch a newer one.
    [ "$(uname)" = Linux ] || fail "please install Node 20 or later, then run the script again"
    local package
    package="node-linux-$(node -p process.arch)"
    if [ ! -x "$CACHE/node/node_modules/$package/bin/node" ]; then
        say "Installing Node 22 into $CACHE"
        npm install --silent --prefix "$CACHE/node" "$package@22"
    fi
    export PATH="$CACHE/node/node_modules/$package/bin:$PATH"
}

need_node_tools() {
    need_node
    local folder
    folder="$CACHE/node-$(cksum <scripts/package-lock.json | cut -d' ' -f1)"
    if [ ! -e "$folder/complete" ]; then
        say "Installing wasm-opt, Playwright and the linters into $CACHE"
        mkdir -p "$folder"
        cp scripts/package.json scripts/package-lock.json "$folder"
        (cd "$folder" && npm ci --silent && touch complete)
    fi
    ln -sfn "$folder/node_modules" node_modules
}

need_wasm() {
    need_rust
    need_node_tools
    WASM_ENV=()
    has_wasm_target || add_wasm_target || use_debian_wasm
    local bindgen
    bindgen=$(sed -n '/^name = "wasm-bindgen"$/{n;s/^version = "\(.*\)"/\1/p;}' Cargo.lock)
    need_cargo_tool trunk "$TRUNK_VERSION" --locked "trunk@$TRUNK_VERSION"
    need_cargo_tool wasm-bindgen "$bindgen" "wasm-bindgen-cli@$bindgen" --bin wasm-bindgen
    with_wasm cargo fetch --quiet --locked
}

# Sets CHROMIUM to a browser that Playwright can drive, unless the user has named one.
need_chromium() {
    local name
    for name in "${CHROMIUM:-}" chromium chromium-browser google-chrome \
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
        if [ -n "$name" ] && has "$name"; then
            CHROMIUM=$(command -v "$name")
            export CHROMIUM
            return
        fi
    done
    apt_install chromium fonts-liberation
    export CHROMIUM=/usr/bin/chromium
}

need_firefox() {
    if [ -z "${FIREFOX:-}" ]; then
        has firefox-esr || has firefox || ! has apt-get || apt_install firefox-esr
        FIREFOX=$(command -v firefox-esr || command -v firefox || true)
    fi
    [ -n "$FIREFOX" ] || say "No Firefox found, so its tests are left out; set FIREFOX to run them"
    export FIREFOX
}

# Puts a Python with the benchmark's and linters' packages first on PATH.
need_python() {
    local folder
    folder="$CACHE/python-$(cksum <scripts/requirements.txt | cut -d' ' -f1)"
    if [ ! -e "$folder/complete" ]; then
        python3 -c 'import ensurepip' 2>/dev/null || apt_install python3 python3-venv
        say "Installing NumPy, SciPy and the Python and shell linters into $CACHE"
        python3 -m venv "$folder"
        "$folder/bin/pip" install --quiet --requirement scripts/requirements.txt
        touch "$folder/complete"
    fi
    export PATH="$folder/bin:$PATH"
}

mkdir -p "$CACHE"
