# An annex of numbers alone. Use it with: --plugins examples/annexes --annex STRICT
id: STRICT
title: An office's stricter rules
date: 2026-12
source: An example; no real annex
extends: UK
factors: {gamma_M0: 1.05, gamma_M1: 1.1}
