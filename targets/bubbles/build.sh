#!/bin/sh
# Builds the host into the folder $1, from Debian's sources and with no network.
set -e
dpkg-query --show --showformat='${source:Upstream-Version}' golang-github-charmbracelet-bubbles-dev >"$1/version"
GO111MODULE=off GOPATH=/usr/share/gocode GOFLAGS= go build -o "$1/host" host.go
