format: 1
id: foundations
title: Foundations
description: From your first type parameter to a typed router. Each puzzle is a small program with one thing wrong, and builds on those before it.
audience: New to generics? Start here
license: MIT
chapters:
  - title: First steps
    puzzles: [up-next, result-pages, undo-history, two-way-cache, job-outcome, needless-parameter]
  - title: Constraints
    puzzles: [newest-upload, table-columns, form-fields, seat-upgrade, object-pool]
  - title: Inference
    puzzles: [running-total, traffic-light, menu-builder, default-locale, typed-selector, retry-wrapper]
  - title: Computing types
    puzzles: [form-validators, settings-patch, wire-format, inbox-filter, loader-results, change-events, frozen-config]
  - title: Variance
    puzzles: [guest-list, parcel-handlers, two-ended-channel, mixed-currencies]
  - title: Capstones
    puzzles: [event-bus, pipeline, route-params, command-dispatch, query-builder]
