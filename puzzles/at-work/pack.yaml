format: 1
id: at-work
title: Generics at work
description: The problems that come up every week in application code, with the real React and zod. It shows when a cast is right, too. Take the chapters in any order.
audience: I write TypeScript or React
license: MIT
solutions: shown
chapters:
  - title: Types from what you have
    puzzles: [roles-from-array, status-labels, checked-config, patch-body, omit-from-union, keys-of-kind]
  - title: One honest cast
    puzzles: [typed-keys, pick-fields, group-rows, map-values, checked-email]
  - title: Guards and overloads
    puzzles: [drop-missing, one-of, events-of-kind, must-exist, one-or-many, with-fallback]
  - title: Async and the network
    puzzles: [fetch-and-parse, endpoint-table, schema-handler, try-result, debounced, every-page]
  - title: React components and hooks
    puzzles: [hook-pair, list-props, required-context, select-value, keep-it-generic, column-cells, as-prop]
