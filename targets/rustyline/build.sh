#!/bin/sh
# Builds the host into the folder $1, offline, from the crates that Debian installs.
set -eu
output=$1
crates=/usr/share/cargo/registry
if ! ls -d "$crates"/rustyline-9.* >/dev/null 2>&1; then
  echo "there is no rustyline 9 in $crates" >&2
  exit 1
fi

# Cargo writes beside its manifest, so it works on a copy.
mkdir -p "$output/crate/.cargo"
cp Cargo.toml ./*.rs "$output/crate"
cd "$output/crate"
cat >.cargo/config.toml <<END
[source.crates-io]
replace-with = "debian"
[source.debian]
directory = "$crates"
END

# A cargo that is named by its path gets the compiler beside it, not the one of another toolchain on PATH.
case ${CARGO:=cargo} in /*) PATH=${CARGO%/*}:$PATH ;; esac
RUSTFLAGS="--cap-lints allow" "$CARGO" build --quiet --offline --release --target-dir target
mv target/release/host ..
sed -n '/^name = "rustyline"$/{n;s/.*"\(.*\)"/\1/p;}' Cargo.lock >../version
cd ..
rm -rf crate
