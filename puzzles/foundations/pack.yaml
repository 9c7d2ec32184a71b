format: 1
id: foundations
title: Foundations
description: From your first type parameter to a typed router. Each puzzle is a small program with one thing wrong, and builds on those before it.
audience: I am new to generics
license: MIT
solutions: shown
chapters:
  - title: First steps
    puzzles:
      - echo-back
      - up-next
      - pair-up
      - result-pages
      - boxed-gift
      - undo-history
      - two-way-cache
      - empty-shelf
      - job-outcome
      - needless-parameter
  - title: Constraints
    puzzles:
      - longer-one
      - newest-upload
      - read-field
      - table-columns
      - form-fields
      - seat-upgrade
      - make-one
      - object-pool
  - title: Inference
    puzzles:
      - running-total
      - keep-the-literal
      - traffic-light
      - menu-builder
      - default-locale
      - arrow-list
      - call-me-later
      - typed-selector
      - same-arguments
      - retry-wrapper
  - title: Computing types
    puzzles:
      - flag-each-field
      - form-validators
      - settings-patch
      - text-or-not
      - wire-format
      - drop-the-nulls
      - inbox-filter
      - open-the-box
      - loader-results
      - on-prefix
      - change-events
      - frozen-config
  - title: Variance
    puzzles:
      - look-dont-touch
      - guest-list
      - any-vet
      - parcel-handlers
      - both-ways
      - two-ended-channel
      - stamped-ids
      - mixed-currencies
  - title: Capstones
    puzzles:
      - event-bus
      - pipeline
      - route-params
      - command-dispatch
      - query-builder
